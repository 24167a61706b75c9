package org.ratedocket.application.audit;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.filing.Annals;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.history.History;
import org.ratedocket.application.signing.Hashes;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.text.Codes;

/**
 * Logs downloads and refused access. Each filing has a stream for them apart from its own, so its
 * revision does not move; the rest goes to a stream for each person. No lock is shared by all.
 */
public record AccessLog(
    Transactions transactions, History history, Holdings holdings, Clock clock) {
  private static final int LONGEST = 500;
  private static final List<Role> FOREMOST =
      List.of(Role.AUDITOR, Role.APPROVER, Role.ANALYST, Role.SIGNATORY, Role.FILER, Role.ADMIN);

  /** For a file of a filing, such as its dossier. The history keeps its name and its hash. */
  public void downloaded(Caller caller, UUID filing, String name, String sha256) {
    log(stream(filing), caller, "download", Map.of("file", name, "sha256", sha256));
  }

  public void downloaded(Caller caller, UUID filing, Upload file) {
    downloaded(caller, filing, file.name(), Hashes.sha256(file.content()));
  }

  /**
   * Call it once the refused act's own transaction has ended. What does not exist was not refused.
   *
   * @param request its method and path
   * @param filing the one that the request names, if any
   */
  public void declined(Caller caller, Declined declined, String request, @Nullable UUID filing) {
    Declined.Ground ground = declined.ground();
    if (ground == Declined.Ground.CONFLICT) {
      return;
    }
    Optional<UUID> existing =
        Optional.ofNullable(filing)
            .filter(
                id -> transactions.run(() -> holdings.hashAt(Annals.shared(id), 1)).isPresent());
    if (ground == Declined.Ground.FORBIDDEN || existing.isPresent()) {
      Map<String, String> details =
          Map.of(
              "request",
              plain(request),
              "ground",
              Codes.of(ground),
              "reason",
              plain(Wording.ENGLISH.say(declined.reason())));
      log(existing.map(AccessLog::stream).orElse(stream(caller)), caller, "refuse", details);
    }
  }

  void exported(Caller caller, String search) {
    log(stream(caller), caller, "export", Map.of("search", plain(search)));
  }

  void checked(Caller caller, int discrepancies) {
    log(stream(caller), caller, "check", Map.of("discrepancies", Integer.toString(discrepancies)));
  }

  private void log(String stream, Caller caller, String action, Map<String, String> details) {
    Role role = FOREMOST.stream().filter(caller::has).findFirst().orElse(Role.NONE);
    transactions.run(
        () -> {
          history.lock(stream);
          return history.append(
              stream, new Act(action, caller.person(), role, clock.instant(), details));
        });
  }

  private static String stream(UUID filing) {
    return "access/" + Annals.shared(filing);
  }

  private static String stream(Caller caller) {
    return "access/person/" + caller.person().id();
  }

  /** The caller chose this text, and it is kept for ever. */
  private static String plain(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST)).replaceAll("\\p{C}", "?");
  }
}
