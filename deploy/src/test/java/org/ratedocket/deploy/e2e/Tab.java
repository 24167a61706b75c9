package org.ratedocket.deploy.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/**
 * A page as someone has it who has neither signed in nor JavaScript. Far quicker than a browser.
 */
record Tab(Connection.Response answer, Document page) {
  static Tab open(String path, String language) throws IOException {
    return of(
        Jsoup.newSession()
            .header("Accept-Language", language)
            .ignoreHttpErrors(true)
            .ignoreContentType(true)
            .maxBodySize(0)
            .timeout(120_000)
            .newRequest(Stack.url() + path));
  }

  Tab types(String name, String text) {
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
  Tab presses(String button) throws IOException {
    return of(sending(button));
  }

  Tab uploads(String name, byte[] content) throws IOException {
    page.expectFirst("#file").remove();
    return of(
        sending("form[enctype] button")
            .header("Content-Type", "multipart/form-data")
            .data("file", name, new ByteArrayInputStream(content)));
  }

  /** The text of the page, which must have this status. */
  String says(int status) {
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
        answer, answer.contentType().startsWith("text/html") ? answer.parse() : new Document(""));
  }
}
