package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratedocket.deploy.local.DemoAccount;

/**
 * People at a real browser. Each page has its own cookies and takes paths relative to the app, as
 * in {@code page.navigate("/filings")}. Closing a page closes its context.
 */
public final class Browser {
  private static final int DESKTOP = 1280;
  private static final int PHONE = 375;
  private static final int HEIGHT = 800;
  private static final Set<BrowserContext> WITHOUT_JAVASCRIPT = new HashSet<>();

  private static final Map<DemoAccount, List<Cookie>> SESSIONS = new EnumMap<>(DemoAccount.class);

  private Browser() {}

  /** A blank page for someone who has not signed in. */
  public static Page anonymous() {
    return open(true);
  }

  /** The same, in a browser that asks for this language. */
  public static Page anonymous(String locale) {
    return open(true, locale);
  }

  /**
   * Opens the home page, signed in. Each account goes through Keycloak's form once, as it is slow.
   */
  public static Page signIn(DemoAccount account) {
    Page page = open(true);
    page.context().addCookies(SESSIONS.getOrDefault(account, List.of()));
    page.navigate("/sign-in");
    if (!page.url().startsWith(Stack.url() + "/")) {
      submitSignInForm(page, account);
    }
    SESSIONS.put(account, page.context().cookies());
    return page;
  }

  public static Page signInWithoutJavaScript(DemoAccount account) {
    Page page = open(false);
    page.navigate("/sign-in");
    submitSignInForm(page, account);
    return page;
  }

  /**
   * Fails if the page breaks WCAG 2.2 AA or is wider than a phone. Axe is a script, so the page
   * must have JavaScript on. With {@code -Dratedocket.screenshots=true} the page is saved to
   * target/screenshots at both widths.
   */
  public static void check(Page page, String name) {
    assertThat(WITHOUT_JAVASCRIPT).as("axe needs JavaScript").doesNotContain(page.context());
    page.waitForLoadState();
    screenshot(page, name + "-desktop");
    page.setViewportSize(PHONE, HEIGHT);
    screenshot(page, name + "-phone");
    Number width = (Number) page.evaluate("document.documentElement.scrollWidth");
    page.setViewportSize(DESKTOP, HEIGHT);

    assertThat(Axe.violations(page))
        .as("accessibility faults of %s (%s)", name, page.url())
        .isEmpty();
    assertThat(width.intValue())
        .as("width of %s (%s) on a phone", name, page.url())
        .isLessThanOrEqualTo(PHONE);
  }

  /** Fills in and sends Keycloak's form, which the page is showing. */
  static void submitSignInForm(Page page, DemoAccount account) {
    page.fill("#username", account.username());
    page.fill("#password", Stack.running().demoPassword());
    page.click("#kc-login");
    page.waitForURL(url -> url.startsWith(Stack.url() + "/"));
  }

  private static Page open(boolean javaScript) {
    return open(javaScript, "en-GB");
  }

  private static Page open(boolean javaScript, String locale) {
    BrowserContext context =
        Chromium.get()
            .newContext(
                new NewContextOptions()
                    .setBaseURL(Stack.url())
                    .setLocale(locale)
                    .setViewportSize(DESKTOP, HEIGHT)
                    .setJavaScriptEnabled(javaScript));
    if (!javaScript) {
      WITHOUT_JAVASCRIPT.add(context);
    }
    Page page = context.newPage();
    page.onClose(closed -> context.close());
    return page;
  }

  private static void screenshot(Page page, String name) {
    if (!Boolean.getBoolean("ratedocket.screenshots")) {
      return;
    }
    Path file = Stack.PROJECT.resolve("deploy/target/screenshots/" + name + ".png");
    page.screenshot(new Page.ScreenshotOptions().setPath(file).setFullPage(true));
  }
}
