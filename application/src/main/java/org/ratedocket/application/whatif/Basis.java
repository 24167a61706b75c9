package org.ratedocket.application.whatif;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.filing.Comparing;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Version;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.form.Entries;

/**
 * The figures of a filing from which a what-if starts.
 *
 * @param code {@code draft}, {@code allowed} or the number of a version
 * @param sealed the results as they were sealed; null for a draft
 */
public record Basis(FilingView filing, String code, Entries entries, @Nullable Report sealed) {
  public static final String DRAFT = "draft";

  /**
   * Reads through the docket, which decides what the caller may see. No code takes the usual one.
   */
  public static Basis of(Docket docket, Caller caller, UUID id, String wanted) {
    FilingView view = docket.filing(caller, id);
    List<String> codes = codes(view);
    String code = wanted.isEmpty() && !codes.isEmpty() ? codes.get(0) : wanted;
    if (!codes.contains(code)) {
      throw new Declined(
          Declined.Ground.NOT_FOUND,
          codes.isEmpty()
              ? Levers.LABELS.text("noFigures")
              : Levers.LABELS.text("noSuchBasis", wanted, codes));
    } else if (code.equals(DRAFT)) {
      return new Basis(view, code, docket.draft(caller, id).entries(), null);
    } else if (code.equals(Comparing.ALLOWED)) {
      Allowance allowance = requireNonNull(docket.decision(caller, id).decision().allowance());
      return new Basis(view, code, allowance.entries(), allowance.report());
    }
    Version version = docket.version(caller, id, Integer.parseInt(code)).version();
    return new Basis(view, code, version.entries(), version.report());
  }

  /** The most recent figures first. */
  public static List<String> codes(FilingView view) {
    List<String> codes = new ArrayList<>();
    if (!view.type().procedure().isAppeal()) {
      view.versions().forEach(number -> codes.add(0, number.toString()));
      if (view.filing().status() == Status.APPROVED_WITH_ADJUSTMENTS) {
        codes.add(0, Comparing.ALLOWED);
      } else if (view.showsDraft()) {
        codes.add(0, DRAFT);
      }
    }
    return codes;
  }

  public Calculator calculator() {
    return filing.type().calculator();
  }

  /** A what-if runs today's code on both sides, which may no longer give what was sealed. */
  public boolean isUnderOtherCode() {
    return sealed != null && sealed.revision() != calculator().revision();
  }
}
