package org.ratedocket.deploy.operation;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.persistence.backup.TableCopy;

/** The settings of an installation on external servers. */
record Environment(Map<String, String> variables) {
  static final String DATABASE = "QUARKUS_DATASOURCE_JDBC_URL";
  static final String ROLE = "QUARKUS_DATASOURCE_USERNAME";
  static final String PASSWORD = "QUARKUS_DATASOURCE_PASSWORD";
  static final String OWNER = "QUARKUS_FLYWAY_USERNAME";
  static final String OWNER_PASSWORD = "QUARKUS_FLYWAY_PASSWORD";
  static final String KEYCLOAK = "RATEDOCKET_KEYCLOAK_URL";
  static final String KEYCLOAK_SECRET = "RATEDOCKET_KEYCLOAK_SECRET";
  static final String DIRECTORY_SECRET = "RATEDOCKET_KEYCLOAK_DIRECTORY_SECRET";
  static final String WITHOUT_TLS = "RATEDOCKET_DATABASE_WITHOUT_TLS";
  static final String KEYS = "RATEDOCKET_KEYS_FOLDER";

  /** Empty if it is not set. */
  String get(String name) {
    return variables.getOrDefault(name, "");
  }

  void require(Faults faults, String... names) {
    Stream.of(names)
        .filter(name -> get(name).isBlank())
        .forEach(
            name ->
                faults.add(null, Terminal.text("unset", name, Terminal.text("meaning." + name))));
  }

  /** Refuses unless all that a backup or a restore needs is set. */
  TableCopy tables() {
    Faults faults = new Faults();
    require(faults, DATABASE, ROLE, OWNER, OWNER_PASSWORD, KEYS);
    faults.refuseIfAny();
    return new TableCopy(get(DATABASE), get(OWNER), get(OWNER_PASSWORD));
  }

  Path keys() {
    return Path.of(get(KEYS));
  }

  /** Without the values, some of which are secret. */
  @Override
  public String toString() {
    return variables.keySet().toString();
  }
}
