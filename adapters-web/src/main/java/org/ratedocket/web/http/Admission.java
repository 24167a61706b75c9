package org.ratedocket.web.http;

import io.quarkus.arc.Arc;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.limit.Turnstile;
import org.ratedocket.application.limit.Workload;

/** Holds every request to the node's {@link Workload}. */
@Singleton
class Admission {
  /** Keeps the request's visit until it has been answered. */
  @RequestScoped
  static class Current {
    private Workload.@Nullable Visit visit;

    void begin(Workload.Visit begun) {
      visit = begun;
    }

    Optional<Workload.Visit> visit() {
      return Optional.ofNullable(visit);
    }

    @PreDestroy
    void end() {
      visit().ifPresent(Workload.Visit::close);
    }
  }

  private final Workload workload;
  private final Visitor visitor;
  private final Current current;

  Admission(Workload workload, Visitor visitor, Current current) {
    this.workload = workload;
    this.visitor = visitor;
    this.current = current;
  }

  void start(@Observes StartupEvent event) {
    Workload.findWith(
        () -> Arc.container().requestContext().isActive() ? current.visit() : Optional.empty());
  }

  /** Before matching, because a method that finds a sub-resource runs before any other filter. */
  @ServerRequestFilter(preMatching = true)
  void admit() {
    current.begin(
        workload.admit(
            visitor.isSignedIn() ? Turnstile.Guest.account(visitor.caller().person().id()) : null));
  }
}
