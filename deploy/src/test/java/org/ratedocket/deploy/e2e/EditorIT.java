package org.ratedocket.deploy.e2e;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ratedocket.application.storage.Upload;

/** What can happen while a draft is filled in. Each test discards its draft. */
class EditorIT {
  private static final String SERVICES = "/sections/services";
  private static final String BENEFITS = "/sections/benefits";
  private Actor filer;
  private String filing;

  @BeforeEach
  void startADraft() {
    filer = Actor.signedIn(POST_FILER);
    filing = filer.starts("si-postal-claim", "2022");
  }

  @AfterEach
  void discardIt() {
    filer
        .opens(filing)
        .presses("Discard this draft")
        .presses("Discard the draft")
        .sees("The draft is discarded.")
        .close();
  }

  @Test
  void startingTheSamePeriodAgainLeadsToTheSameDraft() {
    assertThat(filer.starts("si-postal-claim", "2022")).isEqualTo(filing);
    filer.sees("no new one was started");
    filer
        .opens("/filings/new?type=si-postal-claim")
        .types("Period", "last year")
        .presses("Start")
        .sees("is not a year")
        .finds("Period", "last year")
        .checks("start-refused");
  }

  @Test
  void theSecondToSaveAFieldIsToldAndKeepsTheirTyping() {
    Actor second = new Actor(filer.page().context().newPage()).opens(filing + BENEFITS);
    filer.opens(filing + BENEFITS).types("Reasonable profit", "111").presses("Save and go");
    second
        .types("Reasonable profit", "222")
        .types("mail for the blind", "5")
        .presses("Save and go");
    second
        .sees("Not saved", "Post filer changed the same part", "Saved meanwhile: 111.00 EUR")
        .finds("Reasonable profit", "222")
        .checks("editor-conflict");
    filer
        .opens(filing + BENEFITS)
        .finds("Reasonable profit", "111")
        .finds("mail for the blind", "");
    second.presses("Save and go");
    filer
        .opens(filing + BENEFITS)
        .finds("Reasonable profit", "222")
        .finds("mail for the blind", "5");
  }

  @Test
  void twoPeopleCanSaveDifferentFieldsOfOnePage() {
    Actor second = new Actor(filer.page().context().newPage()).opens(filing + BENEFITS);
    filer.opens(filing + BENEFITS).types("Reasonable profit", "111").presses("Save and go");
    second.types("mail for the blind", "5").presses("Save and go").doesNotSee("Not saved");
    filer
        .opens(filing + BENEFITS)
        .finds("Reasonable profit", "111")
        .finds("mail for the blind", "5");
  }

  @Test
  void theSecondToSaveATableSeesBothAndLosesNoRow() {
    Actor second = new Actor(filer.page().context().newPage()).opens(filing + SERVICES);
    row(filer.opens(filing + SERVICES), 1, "Letters").presses("Save and go");
    row(row(second, 1, "Parcels"), 2, "Telegrams").presses("Save and go");
    second
        .sees("Not saved", "Saved meanwhile")
        .finds("Service, row 1", "Parcels")
        .finds("Service, row 2", "Telegrams")
        .checks("editor-table-conflict");
    second.finds("Service, row 3", "Letters").presses("Save and go");
    filer
        .opens(filing + SERVICES)
        .finds("Service, row 2", "Telegrams")
        .finds("Service, row 3", "Letters")
        .finds("Service, row 4", "");
  }

  @Test
  void rowsAreAddedAndRemovedAndFiguresOpenedWithoutJavaScript() {
    try (Actor plain = new Actor(Browser.signInWithoutJavaScript(POST_FILER))) {
      row(row(plain.opens(filing + SERVICES), 1, "Letters"), 2, "Parcels")
          .presses("Save and add a row");
      row(plain, 3, "Telegrams").presses("Remove Universal services, row 2");
      plain
          .finds("Service, row 1", "Letters")
          .finds("Service, row 2", "Telegrams")
          .finds("Service, row 3", "");
      plain.page().getByLabel("Service, row 1").press("Enter");
      plain.ticks("There are none").presses("Save and continue").ticks("There are none");
      plain
          .types("Reasonable profit", "0")
          .types("mail for the blind", "0")
          .presses("Save and go")
          .presses("See the results");
      plain
          .unfolds("Net cost with the obligation")
          .unfolds("Net cost (Telegrams)")
          .presses("Show how this was calculated");
      plain.sees("30.00 EUR − 10.00 EUR");
    }
  }

  @Test
  void aLongTableIsUploadedThenEditedPageByPage() {
    String rows =
        IntStream.rangeClosed(1, 120)
            .mapToObj(n -> "Service %d;%d,50;1".formatted(n, n))
            .collect(joining("\r\n"));
    filer.opens(filing + SERVICES).presses("Upload or paste rows").checks("import-upload");
    filer.picksFile("stroški.csv", "Storitev;Cost;Revenue\r\n" + rows).presses("Show the preview");
    filer
        .sees("The file does not settle this")
        .doesNotSee("Confirm the import")
        .checks("import-question");
    filer.page().locator("select").first().selectOption(new SelectOption().setIndex(1));
    filer
        .presses("Read the file with these answers")
        .sees("Rows 1 to 10 of 120")
        .checks("import-preview")
        .presses("Confirm the import");

    filer
        .checks("editor-long-table")
        .presses("Edit the rows")
        .presses("Page 2")
        .types("Cost (EUR), row 60", "x")
        .presses("Page 3");
    filer
        .sees("row 60, Cost")
        .finds("Service, row 120", "Service 120")
        .presses("Universal services, row 60");
    filer
        .checks("editor-table-page")
        .types("Cost (EUR), row 60", "7")
        .presses("Remove Universal services, row 51");
    filer
        .sees("Rows 51 to 100 of 119")
        .finds("Cost (EUR), row 59", "7")
        .finds("Service, row 51", "Service 52");

    filer.opens(filing + "/evidence").presses("Remove stroški.csv").sees("It stays attached");
    JsonNode draft = Stack.as(POST_FILER).get("/api/v1" + filing + "/draft").as(JsonNode.class);
    assertThat(draft.at("/inputs/services/118/cost").asText()).isEqualTo("120.50");
  }

  @Test
  void aFaultyImportListsEachCellAndChangesNothing() {
    row(filer.opens(filing + SERVICES), 1, "Letters").presses("Upload or paste rows");
    filer
        .types("Or paste rows", "Service\tCost\tRevenue\nParcels\tmuch\t2\nTelegrams\t3\t-4\n")
        .presses("Show the preview");
    filer
        .sees("cannot be imported", "“much”", "cannot be negative")
        .doesNotSee("Confirm the import")
        .checks("import-faults");
    filer.opens(filing + SERVICES).finds("Service, row 1", "Letters");
  }

  @Test
  void aFileOverTheLimitIsTurnedAwayBeforeItIsSent() {
    filer.opens(filing + "/evidence").picksFile("big.txt", "x".repeat(Upload.MOST_BYTES + 1));
    assertThat(filer.page().locator("#file").evaluate("input => input.validationMessage"))
        .isEqualTo("This file is over the size limit. Choose a smaller one.");
    Walk.attach(filer, "small.txt");
  }

  @Test
  void theDraftComesBackFromItsWorkbook() {
    row(filer.opens(filing + SERVICES), 1, "Letters").presses("Save and go");
    Page page = filer.page();
    Download workbook = page.waitForDownload(() -> page.getByText("Download this draft").click());
    filer
        .opens(filing + SERVICES)
        .types("Service, row 1", "Changed")
        .presses("Save and go")
        .presses("Upload a filled workbook");
    page.setInputFiles("#file", workbook.path());
    filer
        .presses("Show the preview")
        .sees("This replaces what the draft now has for: Universal services.")
        .checks("import-workbook");
    filer.presses("Confirm the import").opens(filing + SERVICES).finds("Service, row 1", "Letters");
  }

  @Test
  void aSignatoryCannotSubmitWhatChangedAfterTheyCheckedIt() {
    row(filer.opens(filing + SERVICES), 1, "Letters").presses("Save and continue");
    filer.ticks("There are none").presses("Save and continue").ticks("There are none");
    filer
        .types("Reasonable profit", "1")
        .types("mail for the blind", "1")
        .presses("Save and go")
        .presses("Evidence");
    Walk.attach(filer, "report.txt");
    try (Actor signatory = Actor.signedIn(POST_SIGNATORY)) {
      signatory.opens(filing + "/check");
      filer.opens(filing + BENEFITS).types("Reasonable profit", "999").presses("Save and go");
      signatory
          .presses("Submit")
          .sees("has changed since you opened it", "Post filer")
          .checks("submit-overtaken");
    }
    filer.opens(filing).sees("Not yet submitted");
  }

  private static Actor row(Actor person, int number, String service) {
    return person
        .types("Service, row " + number, service)
        .types("Cost (EUR), row " + number, "30")
        .types("Revenue (EUR), row " + number, "10");
  }
}
