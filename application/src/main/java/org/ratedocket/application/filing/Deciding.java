package org.ratedocket.application.filing;

import java.util.HashMap;
import java.util.Map;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Statement;

/** Seals an approver's statement as the filing's decision. */
record Deciding(Archive archive) {

  Clerk.Done decide(Filing filing, FilingType type, Statement statement) {
    Versions.Sealed sealed = new Annals(archive).version(filing, filing.versions());
    Filing decided = filing.receive(statement);
    Decision decision =
        new Decision(
            filing.id(),
            sealed.version().reference(),
            filing.versions(),
            sealed.sha256(),
            decided.status(),
            statement);
    Map<String, String> details = new HashMap<>(Details.of(filing, statement));
    details.put("sha256", archive.decisions().seal(decision));
    return new Clerk.Done(decided, details);
  }
}
