package org.ratedocket.deploy.operation;

import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.Map;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.ratedocket.application.signing.Signer;

/** A node that cannot sign can take no submission, so it is not ready. */
@Readiness
@Singleton
class SigningKeyCheck implements HealthCheck {
  private static final String NAME = "Signing key";

  private final Signer signer;

  SigningKeyCheck(Signer signer) {
    this.signer = signer;
  }

  @Override
  public HealthCheckResponse call() {
    try {
      signer.sign(Map.of());
      return HealthCheckResponse.up(NAME);
    } catch (IllegalStateException | UncheckedIOException e) {
      return HealthCheckResponse.down(NAME);
    }
  }
}
