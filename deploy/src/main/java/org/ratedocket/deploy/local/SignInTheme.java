package org.ratedocket.deploy.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.ratedocket.application.wording.Language;

/** Keycloak's login theme in our look. It goes in the data folder, as Keycloak's own is shared. */
final class SignInTheme {
  private static final List<String> FILES =
      List.of("theme.properties", "template.ftl", "login.ftl", "resources/sign-in.css");

  private SignInTheme() {}

  /** Gives the folder of themes. */
  static Path install(DataFolder data) throws IOException {
    Path themes = data.runtime().resolve("themes");
    Path login = themes.resolve("ratedocket/login");
    for (String file : FILES) {
      copy("theme/login/" + file, login.resolve(file));
    }
    for (Language language : Language.values()) {
      String file = "messages/messages_" + language.tag() + ".properties";
      copy("theme/login/" + file, login.resolve(file));
    }
    copy("/META-INF/resources/assets/mark.svg", login.resolve("resources/mark.svg"));
    return themes;
  }

  private static void copy(String resource, Path to) throws IOException {
    try (InputStream in =
        requireNonNull(SignInTheme.class.getResourceAsStream(resource), resource)) {
      PrivateFiles.folder(requireNonNull(to.getParent()));
      PrivateFiles.write(to, new String(in.readAllBytes(), UTF_8));
    }
  }
}
