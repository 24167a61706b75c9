package org.ratedocket.deploy.wiring;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.time.Clock;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Adopting;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.Drafting;
import org.ratedocket.application.filing.Opening;
import org.ratedocket.application.importing.FormWorkbooks;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.limit.Turnstile;
import org.ratedocket.application.limit.Workload;
import org.ratedocket.application.register.Marking;
import org.ratedocket.application.register.PublicRegister;
import org.ratedocket.application.register.RegisterEntries;
import org.ratedocket.application.whatif.Impacts;
import org.ratedocket.imports.SpreadsheetForms;
import org.ratedocket.imports.SpreadsheetImporter;

/** The public calculators, what-if and the register, and the limits on all work. */
@Singleton
class PublicWiring {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** Made at start-up, so that a bad setting stops the start and not the first visitor. */
  @Produces
  @Singleton
  @Startup
  Turnstile turnstile(
      Workload workload,
      @ConfigProperty(name = "ratedocket.public.per-address") int perAddress,
      @ConfigProperty(name = "ratedocket.public.per-account") int perAccount,
      @ConfigProperty(name = "ratedocket.public.seconds") int seconds,
      @ConfigProperty(name = "ratedocket.public.at-once") int atOnce) {
    return new Turnstile(
        new Turnstile.Limits(
            perAddress, perAccount, seconds, workload.limits().steps(), atOnce, PATIENCE),
        System::nanoTime,
        ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
  }

  @Produces
  @Singleton
  @Startup
  Workload workload(
      @ConfigProperty(name = "ratedocket.work.per-account") int perAccount,
      @ConfigProperty(name = "ratedocket.work.seconds") int seconds) {
    return new Workload(
        new Workload.Limits(
            perAccount, seconds, Runtime.getRuntime().maxMemory(), PATIENCE.multipliedBy(2)),
        System::nanoTime,
        ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
  }

  @Produces
  @Singleton
  Importer importer() {
    return new SpreadsheetImporter();
  }

  @Produces
  @Singleton
  FormWorkbooks workbooks() {
    return new SpreadsheetForms();
  }

  @Produces
  @Singleton
  Adopting adopting(Archive archive, Opening opening, Drafting drafting) {
    return new Adopting(archive, opening, drafting);
  }

  @Produces
  @Singleton
  Impacts impacts(Archive archive, Catalogue catalogue, Docket docket) {
    return new Impacts(archive, catalogue, docket);
  }

  @Produces
  @Singleton
  Marking marking(Archive archive, RegisterEntries entries, Catalogue catalogue, Clock clock) {
    return new Marking(archive, entries, catalogue, clock);
  }

  @Produces
  @Singleton
  PublicRegister register(
      Archive archive, RegisterEntries entries, Catalogue catalogue, Clock clock) {
    return new PublicRegister(archive, entries, catalogue, clock);
  }
}
