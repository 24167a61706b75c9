package org.ratedocket.domain.billing;

import static org.ratedocket.domain.billing.Billing.TERMS;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/**
 * One file of flights on its way to being billed. It is read, then priced in chunks; held flights
 * are corrected and priced again; then it is issued, or at any time before that cancelled. What is
 * still held when it is issued goes on to a run that follows it.
 *
 * @param basis the number of the reference data that flights are now priced by, from 1
 * @param remarks what was left out of the file, and the calculator's warnings, in words
 * @param trouble why it has stopped; null unless it has
 */
public record Run(
    UUID id,
    int number,
    Origin origin,
    Status status,
    FileLayout layout,
    int basis,
    Tally tally,
    List<String> remarks,
    @Nullable Trouble trouble) {
  private static final int MOST_REMARKS = 50;

  /** How far a run has come. */
  public enum Status {
    READING,
    PRICING,
    STOPPED,
    READY,
    ISSUED,
    CANCELLED;

    public Text label() {
      return TERMS.text("status." + Codes.of(this));
    }

    public boolean isWorking() {
      return this == READING || this == PRICING;
    }

    public boolean isOpen() {
      return this != ISSUED && this != CANCELLED;
    }
  }

  /**
   * What a run is of, and who began it.
   *
   * @param follows the issued run whose held flights these are
   */
  public record Origin(
      String regime,
      YearMonth month,
      String sha256,
      Person by,
      Instant at,
      @Nullable UUID follows) {}

  /** What a person must settle before a run can go on. */
  public record Trouble(List<String> causes, List<Question> questions) {}

  /** Something that the file leaves open, such as the order of day and month. */
  public record Question(String key, String text, List<Option> options) {}

  /** One answer to a question. */
  public record Option(String value, String label) {}

  public static Run of(UUID id, int number, Origin origin, String fileName) {
    return new Run(
        id,
        number,
        origin,
        Status.READING,
        new FileLayout(fileName, null, Map.of()),
        1,
        Tally.waiting(0),
        List.of(),
        null);
  }

  public Run read(FileLayout found, int rows) {
    return new Run(
        id, number, origin, Status.PRICING, found, basis, Tally.waiting(rows), remarks, null);
  }

  /** It is ready as soon as no flight waits. */
  public Run counting(Tally now) {
    return new Run(
        id,
        number,
        origin,
        now.waiting() == 0 ? Status.READY : Status.PRICING,
        layout,
        basis,
        now,
        remarks,
        null);
  }

  public Run remarking(Collection<String> more) {
    List<String> all =
        Stream.concat(remarks.stream(), more.stream()).distinct().limit(MOST_REMARKS).toList();
    return new Run(id, number, origin, status, layout, basis, tally, all, trouble);
  }

  public Run onBasis(int next) {
    return new Run(id, number, origin, status, layout, next, tally, remarks, trouble);
  }

  public Run stopped(Trouble why) {
    return new Run(id, number, origin, Status.STOPPED, layout, basis, tally, remarks, why);
  }

  public Run resumed() {
    require(Status.STOPPED);
    return becoming(tally.rows() == 0 ? Status.READING : Status.PRICING);
  }

  public Run issued() {
    require(Status.READY);
    if (tally.priced() + tally.exempt() == 0) {
      throw new Declined(Declined.Ground.CONFLICT, TERMS.text("nothingToIssue"));
    }
    return becoming(Status.ISSUED);
  }

  public Run cancelled() {
    if (!status.isOpen()) {
      throw notNow();
    }
    return becoming(Status.CANCELLED);
  }

  /** Declines unless the run stands so. */
  public void require(Status needed) {
    if (status != needed) {
      throw notNow();
    }
  }

  private Declined notNow() {
    return new Declined(Declined.Ground.CONFLICT, TERMS.text("notNow", status.label()));
  }

  private Run becoming(Status next) {
    return new Run(id, number, origin, next, layout, basis, tally, remarks, null);
  }
}
