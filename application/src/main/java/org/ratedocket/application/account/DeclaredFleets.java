package org.ratedocket.application.account;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Follower;
import org.ratedocket.application.history.Act;
import org.ratedocket.domain.account.FleetDeclaration;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.CaseFile;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.form.Refusal;

/** Keeps in the register the weights of those fleet declarations whose approval is in force. */
public final class DeclaredFleets implements Follower {
  private final Books books;
  private final Supplier<Archive> archive;

  /** The archive holds its followers, so it can be had only later. */
  public DeclaredFleets(Books books, Supplier<Archive> archive) {
    this.books = books;
    this.archive = archive;
  }

  @Override
  public void follow(Occurrence occurrence) {
    if (!FleetDeclaration.is(occurrence.type())) {
      return;
    }
    Subject subject = occurrence.filing().subject();
    Action action = occurrence.action();
    if (action == Action.START && !books.belongsTo(subject.organisation(), subject.matter())) {
      throw new Refusal(Place.of("matter"), Labels.text("notOwnOperator", subject.matter()));
    } else if ((action == Action.DECIDE || action == Action.MARK)
        && occurrence.filing().status().isApproved()) {
      register(occurrence);
    }
  }

  private void register(Occurrence occurrence) {
    Filing filing = occurrence.filing();
    boolean inForce = filing.isInForce();
    if (occurrence.action() == Action.MARK && inForce == wasInForce(filing)) {
      return;
    }
    books.history().lock(Operators.REGISTER);
    Operator before = books.operators().find(filing.subject().matter()).orElseThrow();
    Precedent approved = archive.get().precedent(filing);
    String regime = books.catalogue().regimeOf(filing.subject()).id();
    books
        .operators()
        .save(
            inForce
                ? before.declaring(FleetDeclaration.weights(regime, approved))
                : before.withoutWeightsOf(approved.reference()));
    Act act = occurrence.event().act();
    books
        .history()
        .append(
            Operators.stream(before.code()),
            new Act(
                inForce ? "declare" : "undeclare",
                act.by(),
                act.role(),
                act.at(),
                Map.of("regime", regime, "reference", approved.reference())));
  }

  /** Before the mark that has just been put on its file. */
  private static boolean wasInForce(Filing filing) {
    List<Paper> papers = filing.caseFile().papers();
    return new CaseFile(papers.subList(0, papers.size() - 1)).standing().isInForce();
  }
}
