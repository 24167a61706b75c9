package org.ratedocket.web.notice;

import io.vertx.core.Context;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.ratedocket.application.notice.MailLanguages;
import org.ratedocket.application.wording.Addressee;
import org.ratedocket.web.http.Visitor;

/** Notes the language of each page that someone is shown, for their mail. */
public class ReadersLanguage {
  private final Visitor visitor;
  private final MailLanguages languages;

  ReadersLanguage(Visitor visitor, MailLanguages languages) {
    this.visitor = visitor;
    this.languages = languages;
  }

  @ServerResponseFilter
  void note(ContainerResponseContext response) {
    Addressee reader = Addressee.current();
    if (response.getStatus() == 200
        && !reader.program()
        && MediaType.TEXT_HTML_TYPE.isCompatible(response.getMediaType())
        && !Context.isOnEventLoopThread()
        && visitor.isSignedIn()) {
      languages.remember(visitor.caller().person(), reader.language());
    }
  }
}
