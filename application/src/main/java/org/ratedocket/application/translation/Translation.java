package org.ratedocket.application.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.KeptWords;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.filing.Decision;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.replay.AsSealed;
import org.ratedocket.application.wording.Language;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Finding;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Submission;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.text.Texts;

/**
 * Shows what was sealed in English to a reader of another language. The sealed entries are
 * calculated again for the words alone, and only if every step comes out as sealed are those words
 * used. What this gives is for showing: it has no hash and is never stored.
 */
public record Translation(FilingType type) {
  private static final Texts LABELS = Texts.beside(Translation.class);
  private static final Wording WORDING = Wording.READER;

  public static boolean isNeeded() {
    return WORDING.language() != Language.ENGLISH;
  }

  public Version of(Version sealed) {
    return !isNeeded()
        ? sealed
        : new Version(
            sealed.filing(),
            sealed.reference(),
            sealed.number(),
            sealed.type(),
            WORDING.say(type.title()),
            sealed.organisation(),
            KeptWords.say(sealed.organisationName()),
            sealed.period(),
            sealed.matter(),
            sealed.submittedBy(),
            sealed.submittedAt(),
            sealed.entries(),
            sealed.attachments(),
            of(sealed.report(), sealed.entries()),
            sealed.referenceData(),
            sealed.supplied() == null
                ? null
                : sealed.origins().stream()
                    .map(new Origins(type.calculator().form())::reworded)
                    .toList());
  }

  private Report of(Report sealed, Entries entries) {
    return again(sealed, calculator -> Reporter.explained(calculator.calculate(entries), WORDING))
        .filter(worded -> Reworded.agree(sealed, worded))
        .map(worded -> Reworded.report(sealed, worded, worded.findings()))
        .orElseGet(() -> inEnglish(sealed));
  }

  /** {@code filed} are the entries of the version that it decides. */
  public Decision of(Decision sealed, Entries filed) {
    Allowance allowance = sealed.allowance();
    return allowance == null
        ? sealed
        : new Decision(
            sealed.filing(),
            sealed.reference(),
            sealed.version(),
            sealed.versionSha256(),
            sealed.outcome(),
            sealed.statement(),
            of(allowance, filed));
  }

  public Allowance of(Allowance sealed, Entries filed) {
    if (!isNeeded()) {
      return sealed;
    }
    Optional<Allowance> worded =
        again(sealed.report(), calculator -> sealed.replay(calculator, filed))
            .filter(again -> Reworded.agree(sealed, again));
    return new Allowance(
        sealed.entries(),
        worded
            .map(Allowance::report)
            .map(words -> Reworded.report(sealed.report(), words, words.findings()))
            .orElseGet(() -> inEnglish(sealed.report())),
        Reworded.adjustments(sealed, worded.orElse(sealed)));
  }

  /** Lists show many of these, so nothing is calculated: the result is known by its label. */
  public Submission.Headline of(Submission.Headline sealed) {
    if (!isNeeded()) {
      return sealed;
    }
    Field<?> field =
        type.calculator().headline() instanceof Field<?> main
                && Wording.ENGLISH.say(main.label()).equals(sealed.label())
            ? main
            : null;
    String unit = WORDING.unit(sealed.unit());
    String number = sealed.shown().replaceFirst("\u00a0.*", "");
    String shown =
        field != null && field.unit().isEmpty()
            ? WORDING.say(field.shown(sealed.value()))
            : number.matches("−?[\\d,.]+") && (field != null || !unit.isEmpty())
                ? Wording.withUnit(Reworded.number(number), unit)
                : sealed.shown();
    return new Submission.Headline(
        field == null ? sealed.label() : WORDING.say(field.label()), shown, sealed.value(), unit);
  }

  private <T> Optional<T> again(Report sealed, Function<Calculator, T> calculation) {
    try {
      return Optional.of(calculation.apply(AsSealed.underItsRules(type.calculator(), sealed)));
    } catch (RuntimeException e) {
      // Whatever has become of the calculator, the sealed record can still be shown.
      return Optional.empty();
    }
  }

  /** With the reader's number marks, and a first finding that says why the words are English. */
  private static Report inEnglish(Report sealed) {
    List<Report.Remark> findings = new ArrayList<>();
    findings.add(
        new Report.Remark(
            Finding.Severity.NOTE,
            "shownAsSealed",
            WORDING.say(LABELS.text("shownAsSealed")),
            null,
            null,
            null));
    findings.addAll(sealed.findings());
    return Reworded.report(sealed, sealed, findings);
  }
}
