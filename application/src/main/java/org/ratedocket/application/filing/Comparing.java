package org.ratedocket.application.filing;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.comparison.Compared;
import org.ratedocket.domain.comparison.FileChange;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.Rational;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Unreadable;
import org.ratedocket.domain.text.Texts;

/** Compares a filing's versions with each other, and with the period before. */
public final class Comparing {
  /** Names the filing before this one: its allowed figures if it was approved, else its claim. */
  public static final String PREVIOUS = "previous";

  /** Names this filing's figures in a decision that approves it with adjustments. */
  public static final String ALLOWED = "allowed";

  /** In percent. It is a reading aid, and no law sets it. */
  public static final Rational USUAL_THRESHOLD = Rational.of(10);

  private static final Texts LABELS = Texts.beside(Compared.class);

  /** What differs between two sides. */
  public record Differences(
      Comparand from, Comparand to, Compared inputs, Compared results, List<FileChange> files) {}

  private final Archive archive;
  private final Clerk clerk;

  public Comparing(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.clerk = new Clerk(archive, catalogue, clock);
  }

  /** The side to compare when none is named: the latest version. */
  public static String usualTo(FilingView view) {
    return Integer.toString(view.filing().versions());
  }

  /** The side to compare it with: the version before, or without one the period before. */
  public static String usualFrom(FilingView view, String to) {
    return view.versions().stream()
        .filter(number -> Integer.toString(number + 1).equals(to))
        .map(Object::toString)
        .findFirst()
        .orElse(PREVIOUS);
  }

  /** Refuses anything but a percentage that is not negative. Blank is the usual one. */
  public static Rational threshold(String typed) {
    try {
      return typed.isBlank()
          ? USUAL_THRESHOLD
          : Amount.in(Unit.PERCENT).read(typed.strip()).value();
    } catch (Unreadable e) {
      throw new Refusal(Place.of("threshold"), e.reason());
    }
  }

  /** Why a comparison with the period before is empty, whether it is missing or only hidden. */
  public static Declined noPrevious() {
    return new Declined(Declined.Ground.NOT_FOUND, LABELS.text("noPrevious"));
  }

  /**
   * Each side is the number of a version, {@link #ALLOWED} or {@link #PREVIOUS}.
   *
   * @return empty if a side is the period before, and the caller may see no filing for one
   */
  public Optional<Differences> compare(Caller caller, UUID id, String from, String to) {
    List<Comparand> sides =
        archive
            .transactions()
            .run(
                () -> {
                  Access access = clerk.access(caller, id);
                  return Stream.of(side(access, "from", from), side(access, "to", to))
                      .flatMap(Optional::stream)
                      .map(Comparand::translated)
                      .toList();
                });
    if (sides.size() < 2) {
      return Optional.empty();
    }
    Comparand before = sides.get(0);
    Comparand after = sides.get(1);
    return Optional.of(
        new Differences(
            before,
            after,
            Compared.inputs(
                after.filing().type().calculator().form(), before.entries(), after.entries()),
            Compared.results(before.report(), after.report()),
            FileChange.between(before.version().attachments(), after.version().attachments())));
  }

  private Optional<Comparand> side(Access access, String name, String code) {
    Subject subject = access.filing().subject();
    if (code.equals(PREVIOUS)) {
      return archive
          .filings()
          .before(subject)
          .filter(earlier -> subject.against() == null)
          .map(earlier -> clerk.access(access.caller(), earlier))
          .filter(Access::maySee)
          .map(this::asItStands);
    } else if (code.equals(ALLOWED)) {
      if (!access.filing().status().isApproved()) {
        throw new Declined(Declined.Ground.NOT_FOUND, LABELS.text("notApproved"));
      }
      return Optional.of(asItStands(access));
    } else if (!code.matches("\\d{1,9}")) {
      throw new Refusal(Place.of(name), LABELS.text("sideNeeded", code, ALLOWED, PREVIOUS));
    }
    return Optional.of(
        new Comparand(
            clerk.view(access), clerk.version(access, Integer.parseInt(code)).version(), null));
  }

  /** Adjustments count only once a decision has sealed them. */
  private Comparand asItStands(Access access) {
    Filing filing = access.filing();
    return new Comparand(
        clerk.view(access),
        clerk.version(access, filing.versions()).version(),
        filing.status() == Status.APPROVED_WITH_ADJUSTMENTS
            ? new Annals(archive).decision(filing).decision().allowance()
            : null);
  }
}
