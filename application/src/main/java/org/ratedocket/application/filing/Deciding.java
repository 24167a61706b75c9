package org.ratedocket.application.filing;

import java.util.HashMap;
import java.util.Map;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.domain.filing.Status;

/** Seals an approver's statement as the filing's decision, with what it allows. */
record Deciding(Archive archive) {
  Clerk.Done decide(Filing filing, FilingType type, Statement statement) {
    Versions.Sealed sealed = new Annals(archive).version(filing, filing.versions());
    Allowance allowance =
        filing.receive(statement).status() == Status.APPROVED_WITH_ADJUSTMENTS
            ? Allowance.calculate(
                type.calculator(), sealed.version().entries(), filing.adjustments())
            : null;
    Statement made =
        allowance == null ? statement : statement.allowing(allowance.report().brief().orElse(null));
    Filing decided = filing.receive(made);
    Decision decision =
        new Decision(
            filing.id(),
            sealed.version().reference(),
            filing.versions(),
            sealed.sha256(),
            decided.status(),
            made,
            allowance);
    Map<String, String> details = new HashMap<>(Details.of(filing, made));
    details.put("sha256", archive.decisions().seal(decision));
    return new Clerk.Done(decided, details);
  }
}
