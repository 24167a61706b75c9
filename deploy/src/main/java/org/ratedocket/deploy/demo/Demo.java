package org.ratedocket.deploy.demo;

import static org.ratedocket.deploy.local.DemoAccount.ADMIN;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.APPROVER;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;
import static org.ratedocket.deploy.local.DemoAccount.POST_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_FILER;
import static org.ratedocket.deploy.local.DemoAccount.REFINERY_SIGNATORY;
import static org.ratedocket.deploy.local.DemoAccount.SENIOR_ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.SUPPLIER_FILER;
import static org.ratedocket.deploy.local.DemoAccount.SUPPLIER_SIGNATORY;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.organisation.Registry;
import org.ratedocket.application.reference.DatasetArchive;
import org.ratedocket.application.register.RegisterEntries;
import org.ratedocket.deploy.local.DemoAccount;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.filing.Entered;
import org.ratedocket.domain.filing.Verdict;

/** Fills an empty installation with filings in every state. */
@Singleton
class Demo {
  /** The default of a minute is too short on a busy machine. */
  private static final int PATIENCE_SECONDS = 600;

  private final Archive archive;
  private final Catalogue catalogue;

  private final DemoReferenceData referenceData;
  private final DemoRegister register;

  Demo(Archive archive, DatasetArchive datasets, RegisterEntries entries, Catalogue catalogue) {
    this.register = new DemoRegister(archive, entries, catalogue);
    this.referenceData = new DemoReferenceData(datasets, catalogue);
    this.archive = archive;
    this.catalogue = catalogue;
  }

  /** In one transaction, so that a start that is cut short leaves no half of it. */
  void start(
      @Observes StartupEvent event, @ConfigProperty(name = "ratedocket.demo") boolean wanted) {
    if (wanted) {
      QuarkusTransaction.requiringNew()
          .timeout(PATIENCE_SECONDS)
          .call(() -> archive.organisations().all().isEmpty() && fill());
    }
  }

  private boolean fill() {
    register("supplier", "fr-tartam-derogation", "fr-tartam-declaration");
    register("post", "si-postal-claim");
    register("refinery", "fr-sara-budget", "fr-sara-monthly-price");
    new TreeMap<>(OtherRegimes.ENROLMENTS)
        .forEach((id, types) -> register(id, types.toArray(String[]::new)));
    referenceData.loadPast();
    supplier();
    post();
    refinery();
    new ContestedClaim(story(POST_FILER, "si-postal-claim", "2020", "2021-06-14")).tell();
    new OtherRegimes(archive, catalogue).tell();
    register.enterAll();
    referenceData.loadPresent(LocalDate.now(ZoneOffset.UTC));
    return true;
  }

  private void supplier() {
    story(SUPPLIER_FILER, "fr-tartam-derogation", "2010", "2011-01-17")
        .submit(SUPPLIER_SIGNATORY)
        .then(ANALYST, Action.TAKE)
        .rule(ANALYST, Action.PROPOSE, Verdict.REJECT, "hedgingUnproved")
        .rule(APPROVER, Action.DECIDE, Verdict.REJECT, "hedgingUnproved");
    story(SUPPLIER_FILER, "fr-tartam-declaration", "2010", "2011-03-07")
        .without("annualWeight", "quarterlyWeight", "monthlyWeight", "dailyWeight")
        .submit(SUPPLIER_SIGNATORY)
        .then(ANALYST, Action.TAKE)
        .say(ANALYST, Action.RETURN, "derogationRefused");
  }

  private void post() {
    story(POST_FILER, "si-postal-claim", "2023", "2024-06-17")
        .set("reasonableProfit", "1480000")
        .submit(POST_SIGNATORY)
        .then(ANALYST, Action.TAKE)
        .say(ANALYST, Action.RETURN, "profitTooHigh")
        .set("reasonableProfit", "655000")
        .submit(POST_SIGNATORY)
        .then(ANALYST, Action.TAKE)
        .rule(ANALYST, Action.PROPOSE, Verdict.APPROVE, "profitCorrected")
        .rule(APPROVER, Action.DECIDE, Verdict.APPROVE, "profitCorrected");
    story(POST_FILER, "si-postal-claim", "2024", "2025-06-16")
        .set("reasonableProfit", "698000")
        .submit(POST_SIGNATORY)
        .then(SENIOR_ANALYST, Action.TAKE)
        .adjust(
            SENIOR_ANALYST,
            Amendment.set(new Place("benefits", 2, "amount"), "1040000"),
            "brandWorthMore")
        .rule(SENIOR_ANALYST, Action.PROPOSE, Verdict.APPROVE, "claimSound");
    story(POST_FILER, "si-postal-claim", "2025", "2026-07-01").submit(POST_SIGNATORY);
  }

  /** So that a what-if on all budgets has several to add up. */
  private void earlierBudget(int year, String equity, String certifiedEquity) {
    story(REFINERY_FILER, "fr-sara-budget", Integer.toString(year), (year - 1) + "-11-07")
        .set("certifiedYear", Integer.toString(year - 2))
        .set("equity", equity)
        .set("certifiedEquity", certifiedEquity)
        .submit(REFINERY_SIGNATORY)
        .then(ANALYST, Action.TAKE)
        .rule(ANALYST, Action.PROPOSE, Verdict.NOTE, "storageRises")
        .rule(APPROVER, Action.DECIDE, Verdict.NOTE, "storageRises");
  }

  private void refinery() {
    earlierBudget(2023, "238500000", "224100000");
    earlierBudget(2024, "249800000", "231700000");
    story(REFINERY_FILER, "fr-sara-budget", "2026", "2025-11-10")
        .set("certifiedYear", "2024")
        .set("pooledTransport", "25240000")
        .submit(REFINERY_SIGNATORY)
        .then(ANALYST, Action.TAKE)
        .rule(ANALYST, Action.PROPOSE, Verdict.NOTE, "storageRises")
        .rule(APPROVER, Action.DECIDE, Verdict.NOTE, "storageRises");
    story(REFINERY_FILER, "fr-sara-monthly-price", "2026-10", "2026-09-24")
        .submit(REFINERY_SIGNATORY)
        .then(ANALYST, Action.TAKE)
        .rule(ANALYST, Action.PROPOSE, Verdict.APPROVE, "priceSound")
        .rule(APPROVER, Action.DECIDE, Verdict.APPROVE, "priceSound");
    story(REFINERY_FILER, "fr-sara-budget", "2027", "2026-11-09")
        .submit(REFINERY_SIGNATORY)
        .then(ANALYST, Action.TAKE)
        .paper(
            ANALYST,
            Action.MEET,
            new Entered(Story.word("paper.agenda"), "2026-11-26", "", "", null, false))
        .paper(
            ANALYST,
            Action.ASK,
            new Entered(
                Story.word("paper.storage"),
                "2026-12-11",
                "",
                "",
                Place.of("pooledStorage"),
                false));
    story(REFINERY_FILER, "fr-sara-budget", "2025", "2026-11-09")
        .then(REFINERY_FILER, Action.DISCARD);
    story(REFINERY_FILER, "fr-sara-budget", "2028", "2026-12-14").without("pooledStorage");
  }

  private void register(String id, String... types) {
    Clock clock = Clock.fixed(Instant.parse("2011-01-03T09:00:00Z"), ZoneOffset.UTC);
    new Registry(
            archive.transactions(), archive.organisations(), archive.history(), catalogue, clock)
        .save(
            Story.caller(ADMIN),
            new Registry.Registration(id, Story.word("company." + id), Set.of(types), 0));
  }

  private Story story(DemoAccount filer, String type, String period, String day) {
    return new Story(
        archive, catalogue, filer, catalogue.filingType(type), period, LocalDate.parse(day));
  }
}
