package org.ratedocket.web.letter;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.ratedocket.web.page.Pages;

/** Who sends the letters. */
@Named
@Singleton
public class Letterhead {
  private final String authority;

  Letterhead(
      @ConfigProperty(name = "ratedocket.authority.name") Optional<String> name,
      @ConfigProperty(name = "ratedocket.demo") boolean demo) {
    this.authority =
        name.orElseGet(() -> Pages.word(demo ? "letterDemoAuthority" : "letterAuthority"));
  }

  public String authority() {
    return authority;
  }
}
