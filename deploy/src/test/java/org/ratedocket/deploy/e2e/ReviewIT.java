package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ratedocket.deploy.e2e.api.TestFiling;

/** Questions, notes and an appeal, as people meet them. */
@ExtendWith(TestFiling.Closer.class)
class ReviewIT {
  @Test
  void aFilingIsAssignedAndAQuestionAnsweredWhileTheNotesStayInside() {
    String filing = TestFiling.claim("submitted").path("");
    try (Actor analyst = Actor.signedIn(ANALYST);
        Actor approver = Actor.signedIn(APPROVER);
        Actor filer = Actor.signedIn(POST_FILER)) {
      approver
          .opens(filing)
          .presses("Assign")
          .ticks("Analyst")
          .checks("assign")
          .presses("Assign")
          .sees("Assigned.");

      analyst
          .opens(filing)
          .checks("review-overview")
          .presses("Ask a question")
          .types("About", "services.cost")
          .types("Row", "99")
          .types("Question", "Why did this cost rise?")
          .presses("Send the question");
      analyst
          .sees("Give the day.", "Give the number of one of them")
          .finds("Question", "Why did this cost rise?")
          .checks("question-refused");
      analyst
          .types("Row", "2")
          .types("Answer due by", "2299-01-31")
          .presses("Send the question")
          .sees(
              "Question 1: Universal services, row 2, Cost",
              "Awaiting an answer",
              "end of day in Ljubljana");
      analyst
          .presses("Notes and reports")
          .presses("Add a note")
          .types("Note", "Between us: it looks padded.")
          .presses("Add the note")
          .sees("Between us")
          .checks("notes");

      filer
          .opens(filing)
          .doesNotSee("Notes and reports")
          .presses("A question awaits")
          .presses("Answer")
          .types("Your answer", "Fuel rose.\nSee the <b>ledger</b>.")
          .picksFile("ledger.txt", "Made up.")
          .checks("answer");
      filer
          .presses("Send the answer")
          .sees("Answered", "See the <b>ledger</b>.", "ledger.txt")
          .checks("correspondence");
      filer.presses("History").sees("Answer").doesNotSee("Between us", "Internal note");
      assertThat(filer.page().navigate(filing + "/notes").status()).isEqualTo(404);

      analyst
          .opens(filing)
          .doesNotSee("A question awaits")
          .presses("Propose a decision")
          .ticks("Approve")
          .presses("Add a condition")
          .types("Condition 1", "Report on fuel.")
          .types("To be met by", "2299-06-30");
      analyst.page().fill("#reasons", "The answer explains it.");
      analyst
          .presses("Propose a decision")
          .sees("Answer yes or no")
          .checks("propose-with-condition")
          .ticks("Yes")
          .types("Reasons for the finding", "Heavy.")
          .presses("Propose a decision")
          .sees("Report on fuel.", "30 June 2299");
    }
  }

  @Test
  void anAppealSuspendsItsDecisionAndVariesIt() {
    String filing = TestFiling.claim("approved").path("");
    try (Actor filer = Actor.signedIn(POST_FILER);
        Actor signatory = Actor.signedIn(POST_SIGNATORY);
        Actor analyst = Actor.signedIn(ANALYST);
        Actor approver = Actor.signedIn(APPROVER)) {
      filer
          .opens(filing)
          .presses("Appeal against this decision")
          .sees("Appeal against RD-")
          .checks("appeal-tasks");
      String appeal = URI.create(filer.page().url()).getPath();
      filer
          .presses("Arguments")
          .types("Point contested, row 1", "Profit")
          .types("Argument, row 1", "The rate is too low.\n\nIt ignores risk.")
          .types("Point contested, row 2", "Hearing")
          .types("Argument, row 2", "We were not heard.")
          .checks("appeal-arguments");
      filer
          .presses("Save and continue")
          .types("Remedy sought", "Allow more profit.")
          .types("Suspension requested", "true")
          .presses("Save and continue");
      signatory
          .opens(appeal + "/check")
          .checks("appeal-check")
          .presses("Submit")
          .sees("Argument 2: Hearing");

      approver
          .opens(appeal)
          .presses("Suspend the decision")
          .types("Reasons", "Payment is due soon.")
          .presses("Suspend the decision")
          .opens(filing)
          .sees("Suspended");
      analyst
          .opens(appeal)
          .presses("Take for review")
          .presses("Open an evidence period")
          .types("What evidence is sought", "The rate.")
          .types("Last day for evidence", "2299-01-31")
          .presses("Open the period");
      analyst.opens(appeal).sees("No decision can be proposed until").checks("appeal-in-review");
      filer
          .opens(appeal)
          .presses("Give evidence")
          .types("What the evidence shows", "A bank's rate.")
          .ticks("We have no more evidence")
          .presses("Send the evidence")
          .sees("Closed");

      analyst
          .opens(appeal)
          .presses("Propose a decision")
          .types("Reasons for the ruling on argument 1", "Risk counts.")
          .types("Reasons for the ruling on argument 2", "It was heard.")
          .ticks("Vary the decision");
      analyst.page().check("[name=rulings-1-outcome][value=partlyRevoked]");
      analyst.page().check("[name=rulings-2-outcome][value=upheld]");
      analyst.page().fill("#reasons", "The profit is to be worked out again.");
      analyst.checks("appeal-propose").presses("Propose a decision");
      approver
          .opens(appeal)
          .presses("Decide")
          .presses("Record the decision")
          .sees("Argument 1: Decision partly revoked", "Argument 2: Decision upheld")
          .checks("appeal-ruled");

      filer
          .opens(filing)
          .sees("Varied on appeal", "Decision: Approved")
          .doesNotSee("Suspended")
          .checks("decision-varied");
    }
  }
}
