package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.deploy.local.RunningStack;

/** A page as someone has it who has no JavaScript. Far quicker than a browser. */
public record Tab(Connection.Response answer, Document page) {
  public static Tab open(String path, String language) throws IOException {
    return open(Stack.url(), path, language);
  }

  /** On the page that follows signing in. */
  public static Tab signedIn(RunningStack stack, DemoAccount account, String language)
      throws IOException {
    Tab form = open(stack.url(), "/sign-in", language);
    // A browser counts the loopback as secure, and Java does not.
    form.page.connection().cookieStore().getCookies().forEach(cookie -> cookie.setSecure(false));
    return form.types("username", account.username())
        .types("password", stack.demoPassword())
        .presses("#kc-login");
  }

  public static Tab signedIn(DemoAccount account) throws IOException {
    return signedIn(Stack.running(), account, "en");
  }

  /** Another page in the same browser, by its whole address. */
  public Tab opens(String address) throws IOException {
    return of(page.connection().newRequest(address));
  }

  public static Tab open(String site, String path, String language) throws IOException {
    return of(
        Jsoup.newSession()
            .header("Accept-Language", language)
            .ignoreHttpErrors(true)
            .ignoreContentType(true)
            .maxBodySize(0)
            .timeout(120_000)
            .newRequest(site + path));
  }

  public Tab types(String name, String text) {
    Element control = page.expectFirst("[name='" + name + "']");
    if (control.is("select")) {
      control.select("option").removeAttr("selected");
      control.expectFirst("option[value='" + text + "']").attr("selected", true);
    } else {
      control.val(text);
    }
    return this;
  }

  /** Sends the form of the first button that the selector finds. */
  public Tab presses(String button) throws IOException {
    return of(sending(button));
  }

  public Tab uploads(String name, byte[] content) throws IOException {
    Element input = page.expectFirst("input[type=file]");
    // Jsoup would send it as an empty text.
    input.attr("disabled", true);
    return of(
        sending("form[enctype] button")
            .header("Content-Type", "multipart/form-data")
            .data(input.attr("name"), name, new ByteArrayInputStream(content)));
  }

  /** The text of the page, which must have this status. */
  public String says(int status) {
    String text = page.select("main").text();
    assertThat(answer.statusCode())
        .as("%s: %s", answer.url(), page.select("h1, .govuk-error-summary").text())
        .isEqualTo(status);
    assertThat(text).doesNotContain("NOT_FOUND", "Text[");
    return text;
  }

  private Connection sending(String selector) {
    Element button = page.expectFirst(selector);
    FormElement form =
        (FormElement)
            (button.hasAttr("form")
                ? page.getElementById(button.attr("form"))
                : button.closest("form"));
    Connection request = form.submit();
    // Jsoup would keep that of the request before.
    request.request().removeHeader("Content-Type");
    if (button.hasAttr("name")) {
      request.data(button.attr("name"), button.val());
    }
    return button.hasAttr("formaction") ? request.url(button.absUrl("formaction")) : request;
  }

  private static Tab of(Connection request) throws IOException {
    Connection.Response answer = request.execute().readFully();
    return new Tab(
        answer,
        String.valueOf(answer.contentType()).startsWith("text/html")
            ? answer.parse()
            : new Document(""));
  }
}
