package org.ratedocket.deploy.local;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.ratedocket.deploy.local.Secrets.Secret;

/** The way in to a stack that is ready, whichever process runs it. */
public final class RunningStack {
  private final Ports ports;
  private final Secrets secrets;

  private RunningStack(Ports ports, Secrets secrets) {
    this.ports = ports;
    this.secrets = secrets;
  }

  /** The stack on this data folder; fails with a plain message if none is ready. */
  public static RunningStack on(Path folder) throws IOException {
    DataFolder data = new DataFolder(folder);
    if (!data.isReady()) {
      throw new StackFailure("token.notRunning", data.path());
    }
    return new RunningStack(Ports.read(data), Secrets.read(data));
  }

  /** The app's address, with no slash at the end. */
  public String url() {
    return ports.appUrl();
  }

  public String keycloakUrl() {
    return ports.keycloakUrl();
  }

  /** The password of every demo account. */
  public String demoPassword() {
    return secrets.get(Secret.DEMO);
  }

  /** A new bearer token for the API, valid for an hour. */
  public String token(DemoAccount account) throws IOException {
    return Http.token(
        keycloakUrl() + Realm.PATH, Realm.TOKEN_CLIENT, account.username(), demoPassword());
  }

  /** A new connection to the app's database, as the role that owns its tables. */
  public Connection database() throws SQLException {
    return DriverManager.getConnection(
        ports.jdbcUrl(Databases.APP), Databases.OWNER, secrets.get(Secret.OWNER_DATABASE));
  }
}
