package org.ratedocket.application.notice;

import org.ratedocket.application.wording.Language;
import org.ratedocket.domain.filing.Person;

/** Mail is written in the language in which its recipient last read the pages. */
public interface MailLanguages {
  void remember(Person reader, Language language);

  /** The installation's own, for someone who has never signed in. */
  Language of(Person recipient);
}
