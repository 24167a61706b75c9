package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;

import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ratedocket.deploy.e2e.api.DeadlinesIT;

/** Extensions, notices and holiday calendars in the browser. */
class DeadlinePagesIT {
  @AfterEach
  void forgetTheExtension() throws SQLException {
    DeadlinesIT.forgetExtensions(2200);
  }

  @Test
  void anAnalystExtendsADeadlineAndTheCompanyIsTold() {
    try (Actor analyst = Actor.signedIn(ANALYST)) {
      analyst
          .opens("/deadlines")
          .checks("deadlines-staff")
          .opens("/extensions/new?organisation=post&type=si-postal-claim&period=2200")
          .sees("The present deadline is the end of 30 June 2201, Ljubljana time")
          .types("New deadline", "1 June 2201")
          .types("Reasons", "The <b>audit</b> is late")
          .presses("Extend the deadline")
          .sees("must be after the present one")
          .finds("Reasons", "The <b>audit</b> is late")
          .checks("extension-refused")
          .types("New deadline", "31 July 2201")
          .presses("Extend the deadline")
          .sees("the company has been told", "Instead of 30 June 2201")
          .checks("extensions");
    }
    try (Actor filer = Actor.signedIn(POST_FILER)) {
      filer
          .opens("/notices?unread=true")
          .sees("Deadline extended", "the end of 31 July 2201", "The <b>audit</b> is late")
          .checks("notices");
      filer
          .presses("Mark as read")
          .doesNotSee("31 July 2201")
          .presses("All")
          .presses("Mark as unread");
      filer.presses("Deadline extended");
      assertThat(filer.page().url()).doesNotContain("/notices");
      filer.opens("/notices?unread=true").doesNotSee("31 July 2201");
      filer
          .opens("/notices")
          .presses("Mark all as read")
          .presses("Unread")
          .sees("You have read all your notices");
      filer.opens("/deadlines").sees("31 July 2201", "Extended").checks("deadlines-company");
      assertThat(
              filer
                  .page()
                  .waitForDownload(() -> filer.presses("Download for your calendar"))
                  .path())
          .content()
          .contains("DTSTART;VALUE=DATE:22010731");
    }
  }

  @Test
  void anAdministratorAmendsACalendar() {
    try (Actor admin = Actor.signedIn(ADMIN)) {
      admin
          .opens("/calendars")
          .checks("calendars")
          .presses("Slovenia")
          .types("Year", "2200")
          .presses("Show year")
          .sees("Prešeren Day");
      admin
          .enters(admin.page().locator("#day"), "24/12/2200")
          .types("Name", "Office closed")
          .presses("Add a holiday")
          .sees("There is a problem");
      admin
          .enters(admin.page().locator("#day"), "24 December 2200")
          .presses("Add a holiday")
          .presses("Remove 25 June")
          .sees("Office closed", "Removed: a working day", "Holiday added")
          .checks("calendar");
      admin
          .presses("Restore 25 June")
          .presses("Remove 24 December")
          .doesNotSee("Removed: a working day", "Added");
    }
  }
}
