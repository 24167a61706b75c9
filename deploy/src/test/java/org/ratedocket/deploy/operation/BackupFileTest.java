package org.ratedocket.deploy.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ratedocket.domain.form.Refusal;

class BackupFileTest {
  @TempDir Path folder;

  @Test
  void itGivesBackFilesAndEmptyFoldersToTheirOwnerAlone() throws Exception {
    Path file = saved("keys/key-1.json");
    try (BackupFile backup = new BackupFile(file)) {
      backup.unpack("", folder.resolve("out"));
    }
    assertThat(folder.resolve("out/keys/key-1.json")).hasContent("whole");
    assertThat(folder.resolve("out/empty")).isEmptyDirectory();
    for (Path secret : List.of(file, folder.resolve("out/keys/key-1.json"))) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(secret)))
          .isEqualTo("rw-------");
    }
    assertRefused(() -> saved("other"), "backup.exists");
  }

  @Test
  void aChangedOrShortenedBackupIsRefused() throws Exception {
    Path file = saved("rows");
    try (var zip = FileSystems.newFileSystem(file)) {
      Files.writeString(zip.getPath("rows"), "other");
    }
    assertRefused(() -> new BackupFile(file), "backup.damaged");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
    assertRefused(() -> new BackupFile(file), "backup.damaged");
  }

  @Test
  void nothingIsUnpackedOutsideItsFolder() throws Exception {
    try (BackupFile backup = new BackupFile(saved("../beside"))) {
      assertRefused(() -> backup.unpack("", folder.resolve("out")), "backup.damaged");
    }
    assertThat(folder.resolve("beside")).doesNotExist();
  }

  @Test
  void aBackupThatFailsLeavesNoFile() {
    assertThatThrownBy(
            () ->
                BackupFile.write(
                    folder.resolve("backup.zip"),
                    sink -> {
                      throw new SQLException();
                    }))
        .isInstanceOf(SQLException.class);
    assertThat(folder).isEmptyDirectory();
  }

  private Path saved(String name) throws Exception {
    Path file = folder.resolve("backup.zip");
    BackupFile.write(
        file,
        sink -> {
          sink.folder("empty");
          sink.file(name, new ByteArrayInputStream("whole".getBytes(UTF_8)));
          return null;
        });
    return file;
  }

  private static void assertRefused(ThrowingCallable work, String key) {
    assertThatThrownBy(work)
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.faults().get(0).cause().key()).isEqualTo(key));
  }
}
