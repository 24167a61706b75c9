package org.ratedocket.deploy.e2e;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.ratedocket.application.storage.Transactions;

/** Empty copies of the app's tables, which the running app does not touch. */
final class ScratchTables implements Transactions, AutoCloseable {
  private final String schema = "scratch_" + UUID.randomUUID().toString().substring(0, 8);
  private final Map<Thread, Connection> connections = new ConcurrentHashMap<>();

  ScratchTables(String... tables) throws SQLException {
    execute("create schema " + schema);
    for (String table : tables) {
      execute("create table %s (like public.%s including all)".formatted(table, table));
    }
  }

  /** Gives each thread one connection, which stays open when it is closed. */
  DataSource source() {
    Connection shared =
        proxy(
            Connection.class,
            (self, method, arguments) -> {
              try {
                return method.getName().equals("close")
                    ? null
                    : method.invoke(connection(), arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
    return proxy(DataSource.class, (self, method, arguments) -> shared);
  }

  @Override
  public <T> T run(Supplier<T> work) {
    try {
      execute("begin");
      T result = work.get();
      execute("commit");
      return result;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() throws SQLException {
    for (Connection connection : connections.values()) {
      connection.close();
    }
    try (Connection last = Stack.database();
        var statement = last.createStatement()) {
      statement.execute("drop schema " + schema + " cascade");
    }
  }

  private void execute(String sql) throws SQLException {
    try (var statement = connection().createStatement()) {
      statement.execute(sql);
    }
  }

  private Connection connection() throws SQLException {
    if (!connections.containsKey(Thread.currentThread())) {
      Connection opened = Stack.database();
      opened.setSchema(schema);
      connections.put(Thread.currentThread(), opened);
    }
    return connections.get(Thread.currentThread());
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            ScratchTables.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
