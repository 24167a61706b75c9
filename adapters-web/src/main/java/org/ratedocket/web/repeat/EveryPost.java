package org.ratedocket.web.repeat;

import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;
import jakarta.enterprise.inject.build.compatible.spi.Enhancement;
import jakarta.enterprise.inject.build.compatible.spi.MethodConfig;
import jakarta.ws.rs.POST;

/** Marks each POST method as {@link ActsOnce}, when the app is built. */
public final class EveryPost implements BuildCompatibleExtension {
  @Enhancement(types = Object.class, withSubtypes = true, withAnnotations = POST.class)
  public void mark(MethodConfig method) {
    if (method.info().hasAnnotation(POST.class)) {
      method.addAnnotation(ActsOnce.class);
    }
  }
}
