package org.ratedocket.application.filing;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Period;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.text.Text;

/**
 * A filing as one caller may see it.
 *
 * @param author whether its drafts are theirs to see
 * @param versions the numbers of those that they may read
 * @param today in the regime's time zone
 * @param deadline for filing, as extended; null where the law sets none
 * @param decisionDue null where the law sets no time to decide in
 * @param actions what they can do now
 * @param hindrances why they cannot do something that their role and its status would allow
 */
public record FilingView(
    Filing filing,
    FilingType type,
    String organisationName,
    Side side,
    boolean author,
    List<Integer> versions,
    LocalDate today,
    @Nullable LocalDate deadline,
    @Nullable LocalDate decisionDue,
    Set<Action> actions,
    Set<Text> hindrances) {

  public UUID id() {
    return filing.id();
  }

  public Period period() {
    return filing.subject().period();
  }

  /** Its type and period, and its matter if it has one. */
  public Text title() {
    return title(type, filing.subject());
  }

  public static Text title(FilingType type, Subject subject) {
    String key =
        subject.against() != null
            ? "titleOfAppeal"
            : subject.matter().isEmpty() ? "title" : "titleWithMatter";
    return Labels.FILING.text(key, type.title(), subject.period().shown(), subject.matter());
  }

  public boolean allows(Action action) {
    return actions.contains(action);
  }

  public boolean showsDraft() {
    return author && filing.status().hasDraft();
  }
}
