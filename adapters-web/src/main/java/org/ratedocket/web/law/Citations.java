package org.ratedocket.web.law;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Cited;
import org.ratedocket.application.law.Library;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Link;

/** Leads a citation to its article, for the template tag {@code cite}. */
@Named
@RequestScoped
public class Citations {
  private final Visitor visitor;
  private final Library library;
  private @Nullable Function<Cited, Optional<Library.Found>> finder;

  Citations(Visitor visitor, Library library) {
    this.visitor = visitor;
    this.library = library;
  }

  /**
   * Takes a {@link Cited} or a {@link Citation}. It leads nowhere unless the visitor can read it.
   */
  public Link link(Object citation) {
    Cited cited =
        citation instanceof Cited worded ? worded : Cited.of((Citation) citation, Wording.READER);
    if (!visitor.isSignedIn()) {
      return new Link(cited.text(), null);
    }
    if (finder == null) {
      finder = library.finder(visitor.caller());
    }
    return new Link(cited.text(), finder.apply(cited).map(Addresses::of).orElse(null));
  }
}
