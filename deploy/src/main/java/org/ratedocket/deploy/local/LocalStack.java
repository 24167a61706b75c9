package org.ratedocket.deploy.local;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** PostgreSQL, Keycloak and the app, started and stopped together on one data folder. */
public final class LocalStack implements AutoCloseable {
  private final Home home;
  private final DataFolder data;
  private final Consumer<String> progress;
  private final Children children;
  private @Nullable FileChannel lock;

  /** Takes the folder of a built project, the data folder, and a listener for progress. */
  public LocalStack(Path project, Path data, Consumer<String> progress) {
    this.home = new Home(project);
    this.data = new DataFolder(data);
    this.progress = progress;
    this.children = new Children(this.data);
  }

  /** Returns once all is ready. Close the stack even if this fails. */
  public RunningStack start(int port, boolean demo) throws IOException, SQLException {
    takeFolder();
    if (children.endOrphans()) {
      progress.accept(Messages.text("up.orphans"));
    }
    Ports ports = Ports.choose(data, port);
    Secrets secrets = Secrets.readOrGenerate(data);
    App app = new App(home, data);
    Cache cache = new Cache(home, children, progress);
    Postgres postgres = new Postgres(cache, children);
    Keycloak keycloak = new Keycloak(cache, children);

    progress.accept(Messages.text("up.postgres"));
    Databases databases = new Databases(ports, secrets);
    children.await(postgres.start(data, secrets, ports), databases::answer);
    databases.create();

    // The app needs Keycloak only when someone signs in, so the two start side by side.
    progress.accept(Messages.text("up.servers"));
    Child keycloakServer =
        keycloak.start(secrets, ports, SignInTheme.install(data), Realm.installBlocklist(data));
    Child appServer = app.start(children, secrets, ports, demo);
    Realm realm = new Realm(ports, secrets);
    children.await(keycloakServer, () -> Http.answers(ports.keycloakUrl() + "/realms/master"));
    if (!databases.realmNote().equals(realm.fingerprint())) {
      progress.accept(Messages.text("up.realm"));
      realm.apply();
      databases.noteRealm(realm.fingerprint());
    }
    children.await(appServer, () -> Http.answers(ports.appUrl() + "/q/health/ready"));

    PrivateFiles.write(data.ready(), ProcessId.of(ProcessHandle.current()).format());
    return RunningStack.on(data.path());
  }

  /** Starts again any server that ends. Returns why it gave up, or that the stack was closed. */
  public StackFailure supervise() throws IOException {
    return new Supervisor(children, progress).watch();
  }

  /** Ends every process of the stack. Any thread may call it, also during {@link #start}. */
  @Override
  public synchronized void close() throws IOException {
    children.stop();
    if (lock != null) {
      Files.deleteIfExists(data.ready());
      lock.close();
      lock = null;
    }
  }

  private synchronized void takeFolder() throws IOException {
    lock = data.lock();
    Files.deleteIfExists(data.ready());
  }
}
