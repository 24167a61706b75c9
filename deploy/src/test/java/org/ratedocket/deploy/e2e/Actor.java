package org.ratedocket.deploy.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.net.URI;
import java.util.regex.Pattern;
import org.ratedocket.deploy.local.DemoAccount;

/** Someone at a browser, who finds things by the words on the page. */
record Actor(Page page) implements AutoCloseable {
  private static final double PATIENCE_MS = 30_000;

  static Actor signedIn(DemoAccount account) {
    return new Actor(Browser.signIn(account));
  }

  Actor opens(String path) {
    page.navigate(path);
    return this;
  }

  /** Presses the first link or button whose words start so, and waits for the next page. */
  Actor presses(String words) {
    Pattern start = Pattern.compile("^\\s*" + words.replaceAll("[.()+?]", "\\\\$0"));
    Locator link = page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(start));
    link.or(page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(start)))
        .first()
        .click();
    page.waitForLoadState();
    return this;
  }

  Actor types(String label, String text) {
    return enters(page.getByLabel(label).first(), text);
  }

  Actor enters(Locator control, String text) {
    if (control.evaluate("element => element.tagName").equals("SELECT")) {
      control.selectOption(text);
    } else {
      control.fill(text);
    }
    return this;
  }

  Actor ticks(String label) {
    page.getByLabel(label).first().check();
    return this;
  }

  Actor picksFile(String name, String content) {
    return picksFile(name, content.getBytes(UTF_8));
  }

  Actor picksFile(String name, byte[] content) {
    page.setInputFiles("#file", new FilePayload(name, "application/octet-stream", content));
    return this;
  }

  /** Opens the first closed figure that has these words. */
  Actor unfolds(String words) {
    page.locator("details:not([open]) > summary:visible")
        .filter(new Locator.FilterOptions().setHasText(words))
        .first()
        .click();
    return this;
  }

  /** Only what is visible counts, so a folded explanation does not. */
  Actor sees(String... texts) {
    for (String text : texts) {
      PlaywrightAssertions.assertThat(page.locator("main"))
          .containsText(
              text,
              new LocatorAssertions.ContainsTextOptions()
                  .setUseInnerText(true)
                  .setTimeout(PATIENCE_MS));
    }
    return this;
  }

  Actor doesNotSee(String... texts) {
    assertThat(page.locator("main").textContent()).doesNotContain(texts);
    return this;
  }

  Actor finds(String label, String value) {
    assertThat(page.getByLabel(label).first().inputValue()).as(label).isEqualTo(value);
    return this;
  }

  /** Runs axe, and saves the screenshots under this name. */
  Actor checks(String name) {
    Browser.check(page, name);
    return this;
  }

  /** Starts a filing, and gives its address. */
  String starts(String type, String period) {
    opens("/filings/new")
        .types("Type of filing", type)
        .presses("Continue")
        .types("Period", period)
        .presses("Start")
        .sees("Not yet submitted");
    return URI.create(page.url()).getPath();
  }

  @Override
  public void close() {
    page.close();
  }
}
