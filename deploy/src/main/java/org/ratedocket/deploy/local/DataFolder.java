package org.ratedocket.deploy.local;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where one stack keeps everything that is its own. */
record DataFolder(Path path) {
  DataFolder {
    path = path.toAbsolutePath().normalize();
  }

  /** Takes the folder until the channel closes or this process ends, however it ends. */
  FileChannel lock() throws IOException {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new StackFailure("data.notAFolder", path);
    }
    PrivateFiles.folder(path);
    PrivateFiles.folder(logs());
    PrivateFiles.folder(runtime());
    FileChannel channel = FileChannel.open(runtime().resolve("lock"), CREATE, WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      throw new StackFailure("data.inUse", path);
    }
    return channel;
  }

  Path cluster() {
    return path.resolve("postgres");
  }

  Path secrets() {
    return path.resolve("secrets.properties");
  }

  Path keys() {
    return path.resolve("keys");
  }

  Path logs() {
    return path.resolve("logs");
  }

  /** Holds nothing that must outlast a run. */
  Path runtime() {
    return path.resolve("runtime");
  }

  Path ports() {
    return runtime().resolve("ports.properties");
  }

  Path processes() {
    return runtime().resolve("processes.properties");
  }

  /** Names the process whose stack is ready for use. */
  Path ready() {
    return runtime().resolve("ready");
  }

  boolean isReady() throws IOException {
    return Files.exists(ready()) && ProcessId.parse(Files.readString(ready())).isRunning();
  }
}
