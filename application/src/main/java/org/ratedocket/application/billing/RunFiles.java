package org.ratedocket.application.billing;

import java.io.InputStream;
import org.ratedocket.application.importing.SourceFile;

/** Files of flights, kept for ever under their hash and never held in memory whole. */
public interface RunFiles {
  /** Needs no transaction: a file that was kept in part is completed when it is sent again. */
  String keep(SourceFile.Content content);

  /** Needs no transaction. Reading to the end throws {@link Tampered} if the hash is wrong. */
  InputStream open(String sha256);
}
