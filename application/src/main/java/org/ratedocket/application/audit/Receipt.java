package org.ratedocket.application.audit;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.history.Head;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.text.Text;

/**
 * The authority's signed word that it took a submission, or made a decision.
 *
 * @param number among the filing's receipts, from 1
 * @param action "submit" or "decide"
 * @param status the code of the status that the act gave the filing
 * @param decisionSha256 null for a submission
 * @param attachments those of the version
 * @param head the act's own event, in the stream that the company and the authority share
 */
public record Receipt(
    String kind,
    int format,
    UUID filing,
    int number,
    String reference,
    String title,
    String period,
    String organisation,
    String organisationName,
    String action,
    String status,
    Person by,
    Instant at,
    int version,
    String versionSha256,
    @Nullable String decisionSha256,
    List<FileHash> attachments,
    Head head) {
  public static final String KIND = "receipt";

  /** Each version has one receipt, and the decision's follows the last. */
  static int number(Action action, int version) {
    return action == Action.DECIDE ? version + 1 : version;
  }

  public Text label() {
    return Labels.text("receipt." + action, version);
  }

  public String fileName() {
    return reference + "-receipt-" + number + ".json";
  }
}
