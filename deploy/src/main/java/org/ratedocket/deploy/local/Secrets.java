package org.ratedocket.deploy.local;

import java.io.IOException;
import java.nio.file.Files;
import java.security.SecureRandom;
import java.util.List;
import java.util.Map;

/** The passwords of one data folder, generated at its first start. */
final class Secrets {
  enum Secret {
    POSTGRES("postgres.superuser.password"),
    APP_DATABASE("postgres.ratedocket.password"),
    OWNER_DATABASE("postgres.ratedocket_owner.password"),
    KEYCLOAK_DATABASE("postgres.keycloak.password"),
    KEYCLOAK_ADMIN("keycloak.admin.password"),
    CLIENT("keycloak.client.secret"),
    DIRECTORY("keycloak.directory.secret"),
    DEMO("demo.password");

    private final String key;

    Secret(String key) {
      this.key = key;
    }
  }

  // No look-alikes: people type the demo password.
  private static final String ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789";

  private final DataFolder data;
  private final Map<String, String> values;

  private Secrets(DataFolder data) throws IOException {
    this.data = data;
    this.values = PrivateFiles.read(data.secrets());
  }

  static Secrets read(DataFolder data) throws IOException {
    return new Secrets(data);
  }

  static Secrets readOrGenerate(DataFolder data) throws IOException {
    Secrets secrets = new Secrets(data);
    // Keycloak is told of its clients' secrets, so one that was deleted can be made anew.
    List<Secret> wanted =
        Files.exists(data.secrets())
            ? List.of(Secret.CLIENT, Secret.DIRECTORY)
            : Files.exists(data.cluster()) ? List.of() : List.of(Secret.values());
    List<Secret> missing =
        wanted.stream().filter(secret -> !secrets.values.containsKey(secret.key)).toList();
    if (!missing.isEmpty()) {
      SecureRandom random = new SecureRandom();
      for (Secret secret : missing) {
        StringBuilder password = new StringBuilder();
        random
            .ints(secret == Secret.DEMO ? 10 : 40, 0, ALPHABET.length())
            .forEach(i -> password.append(ALPHABET.charAt(i)));
        secrets.values.put(secret.key, password.toString());
      }
      PrivateFiles.write(data.secrets(), secrets.values);
    }
    return secrets;
  }

  String get(Secret secret) {
    String value = values.get(secret.key);
    if (value == null) {
      throw new StackFailure("data.secretMissing", secret.key, data.secrets());
    }
    return value;
  }
}
