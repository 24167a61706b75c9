package org.ratedocket.application.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.reference.Drawn;
import org.ratedocket.application.wording.Addressee;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.filing.Draw;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Codes;

/** Recomputes one sealed record with this release's calculators. It needs no database. */
public record Replayer(Catalogue catalogue) {
  /** The versions of datasets that filings name. */
  @FunctionalInterface
  public interface NamedData {
    /** All the rows of that version; empty if no version has that number and that hash. */
    Optional<List<Map<String, Entry>>> rows(Drawn drawn);
  }

  /** What has been found so far. */
  private static final class Notes {
    private final List<String> words = new ArrayList<>();
    private final List<Difference> differences = new ArrayList<>();
    private Agreement gravest = Agreement.SAME;

    void add(Agreement agreement, String note) {
      words.add(note);
      gravest = agreement.compareTo(gravest) > 0 ? agreement : gravest;
    }
  }

  public Replayed version(Version version, NamedData data) {
    Notes notes = new Notes();
    version.drawn().forEach(drawn -> checkDrawn(version, drawn, data, notes));
    return replay(
        version,
        Replayed.Part.VERSION,
        version.report(),
        notes,
        calculator ->
            Facts.of(version.report())
                .against(
                    Facts.of(
                        Reporter.brief(calculator.calculate(version.entries()), Wording.ENGLISH))));
  }

  /** Applies the decision's adjustments anew to the version that it decides. */
  public Replayed allowance(Version version, Allowance allowance) {
    return replay(
        version,
        Replayed.Part.DECISION,
        allowance.report(),
        new Notes(),
        calculator ->
            Facts.of(allowance).against(Facts.of(allowance.replay(calculator, version.entries()))));
  }

  private Replayed replay(
      Version version,
      Replayed.Part part,
      Report sealed,
      Notes notes,
      Function<Calculator, List<Difference>> compare) {
    // An appeal's calculator belongs to no regime.
    Calculator calculator =
        catalogue
            .findCalculator(sealed.calculator())
            .or(() -> catalogue.findFilingType(version.type()).map(FilingType::calculator))
            .filter(found -> found.id().equals(sealed.calculator()))
            .orElse(null);
    if (calculator == null) {
      notes.add(Agreement.NOT_REPLAYABLE, Labels.say("noCalculator", sealed.title()));
    } else {
      List<String> lacking = AsSealed.lacking(calculator, version.entries(), sealed);
      lacking.forEach(gone -> notes.add(Agreement.NOT_REPLAYABLE, gone));
      if (lacking.isEmpty()) {
        recompute(AsSealed.underItsRules(calculator, sealed), sealed.revision(), compare, notes);
      }
    }
    return new Replayed(
        version.filing(),
        version.reference(),
        version.number(),
        part,
        notes.gravest,
        sealed.revision(),
        calculator == null ? null : calculator.revision(),
        List.copyOf(notes.words),
        List.copyOf(notes.differences));
  }

  private static void recompute(
      Calculator calculator,
      int sealed,
      Function<Calculator, List<Difference>> compare,
      Notes notes) {
    int now = calculator.revision();
    Agreement ifOther =
        now > sealed
            ? Agreement.CORRECTED
            : now < sealed ? Agreement.NOT_REPLAYABLE : Agreement.FAULT;
    String why = Labels.say("why." + Codes.of(ifOther), sealed, now);
    try {
      if (notes.differences.addAll(Addressee.RECORD.gets(() -> compare.apply(calculator)))) {
        notes.add(ifOther, why);
      }
    } catch (Refusal refusal) {
      notes.add(ifOther, why);
      refusal.faults().forEach(fault -> notes.add(ifOther, Labels.say("refused", fault.cause())));
    } catch (RuntimeException e) {
      // One calculator's defect must not end the replay of every other filing.
      notes.add(Agreement.FAULT, Labels.say("failed", e.toString()));
    }
  }

  private void checkDrawn(Version version, Drawn drawn, NamedData data, Notes notes) {
    Optional<List<Map<String, Entry>>> all =
        drawn.version() == 0 ? Optional.of(List.of()) : data.rows(drawn);
    Optional<Draw> draw =
        catalogue
            .findFilingType(version.type())
            .flatMap(type -> type.draw(drawn.input()))
            .filter(found -> found.dataset().id().equals(drawn.dataset()));
    if (all.isEmpty()) {
      notes.add(Agreement.FAULT, Labels.say("noData", drawn.title(), drawn.version()));
    } else if (draw.isEmpty()) {
      notes.add(Agreement.NOT_REPLAYABLE, Labels.say("noDraw", drawn.title()));
    } else {
      try {
        List<Map<String, Entry>> rows =
            draw.get()
                .fill(
                    drawn.excerpt().from(draw.get().dataset(), all.get()),
                    new SourceCell.Release(drawn.title(), drawn.version()));
        if (notes.differences.addAll(
            Facts.of(drawn, version.entries().rows(drawn.input()))
                .against(Facts.of(drawn, rows)))) {
          notes.add(Agreement.FAULT, Labels.say("otherData", drawn.title(), drawn.version()));
        }
      } catch (RuntimeException e) {
        // The dataset's columns are no longer those under which the rows were kept.
        notes.add(
            Agreement.NOT_REPLAYABLE, Labels.say("unreadableData", drawn.title(), drawn.version()));
      }
    }
  }
}
