package org.ratedocket.application.time;

import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.KeptWords;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.domain.text.Text;

/**
 * What a deadline or a notice is about.
 *
 * @param zone where its days end
 * @param company the name of the company that files; empty for a determination
 * @param filing null while none has been started
 * @param reference null before the first submission
 */
public record Topic(
    Subject subject,
    ZoneId zone,
    String company,
    @Nullable UUID filing,
    @Nullable String reference) {

  public static Topic of(Filing filing, FilingType type, String company) {
    Submission submission = filing.submission();
    return new Topic(
        filing.subject(),
        type.zone(),
        filing.subject().isDetermination() ? "" : company,
        filing.id(),
        submission == null ? null : submission.reference());
  }

  public static Topic unstarted(Subject subject, FilingType type, String company) {
    return new Topic(subject, type.zone(), company, null, null);
  }

  /** The company, the type and the period, and whatever else tells it from others. */
  public Text title(Catalogue catalogue) {
    Object type =
        catalogue
            .findFilingType(subject.type())
            .<Object>map(FilingType::title)
            .orElse(subject.type());
    List<Object> parts =
        Stream.of(KeptWords.of(company), type, subject.period().shown(), subject.matter())
            .filter(part -> !"".equals(part))
            .toList();
    return reference == null
        ? Labels.TIME.text("asTyped", parts)
        : Labels.TIME.text("withReference", parts, reference);
  }
}
