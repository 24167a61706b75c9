package org.ratedocket.deploy.wiring;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.ratedocket.application.signing.Signer;
import org.ratedocket.persistence.signing.KeyFolder;

/** Signing, receipts, checkpoints and the auditors' use cases. */
@Singleton
class EvidenceWiring {
  /** Tried at start-up, so that a missing key is not first noticed by someone who submits. */
  @Produces
  @Singleton
  @Startup
  Signer signer(@ConfigProperty(name = "ratedocket.keys.folder") Path folder) {
    KeyFolder keys = new KeyFolder(folder);
    keys.sign(Map.of("kind", "trial"));
    if (!keys.keys().isUnbroken()) {
      throw new IllegalStateException("A key in " + folder + " is not signed by the one before");
    }
    return keys;
  }
}
