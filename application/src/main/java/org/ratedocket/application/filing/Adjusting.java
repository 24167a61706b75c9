package org.ratedocket.application.filing;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.application.limit.Workload;
import org.ratedocket.application.translation.Translation;
import org.ratedocket.domain.adjustment.Amending;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Texts;

/** The authority's adjustments to a version. The company learns of them from the decision alone. */
public final class Adjusting {
  public static final Place REASON = Place.of("reason");

  static final Texts LABELS = Texts.beside(Allowance.class);

  private final Archive archive;
  private final Annals annals;
  private final Clerk clerk;

  public Adjusting(Archive archive, Catalogue catalogue, Clock clock) {
    this.archive = archive;
    this.annals = new Annals(archive);
    this.clerk = new Clerk(archive, catalogue, clock);
  }

  /** Declines a company in the same words whether there are adjustments or none. */
  public AdjustedView read(Caller caller, UUID id) {
    record Stored(FilingView view, Version version, Decisions.@Nullable Sealed decision) {}
    Stored stored =
        archive
            .transactions()
            .run(
                () -> {
                  Access access = clerk.access(caller, id);
                  Filing filing = access.filing();
                  boolean sealed = filing.status() == Status.APPROVED_WITH_ADJUSTMENTS;
                  if (!sealed && access.side() != Side.AUTHORITY) {
                    throw new Declined(Declined.Ground.NOT_FOUND, LABELS.text("onlyOnceApproved"));
                  }
                  return new Stored(
                      clerk.view(access),
                      clerk.version(access, filing.versions()).version(),
                      sealed ? annals.decision(filing) : null);
                });
    FilingView view = stored.view();
    Decisions.Sealed decision = stored.decision();
    Translation translation = new Translation(view.type());
    Version version = translation.of(stored.version());
    return new AdjustedView(
        view,
        version,
        decision == null
            ? working(view, version)
            : translation.of(requireNonNull(decision.decision().allowance()), version.entries()),
        decision == null ? null : decision.sha256(),
        lapsed(view.filing()));
  }

  /** Makes the amendments as one adjustment, provided that the figures then calculate. */
  public void adjust(Caller caller, Seen seen, List<Amendment> amendments, String reason) {
    clerk.perform(
        caller,
        seen,
        Action.ADJUST,
        (filing, type, now) -> {
          Faults faults = new Faults();
          List<Amendment> accepted = new ArrayList<>();
          Amending amending = amending(filing, type);
          faults.collect(
              () -> accepted.addAll(Workload.bounded(() -> amending.accept(amendments))));
          String text = Writing.required(reason, REASON, LABELS.text("reasonNeeded"), faults);
          faults.refuseIfAny();
          return Clerk.Done.adding(
              new Paper.Adjustment(writing(filing, text, caller, now), accepted), filing);
        });
  }

  /** Takes an adjustment back, unless a later one cannot stand without it. */
  public void retract(Caller caller, Seen seen, UUID adjustment, String reason) {
    clerk.perform(
        caller,
        seen,
        Action.RETRACT,
        (filing, type, now) -> {
          int number =
              filing.adjustments().stream().map(Paper::id).toList().indexOf(adjustment) + 1;
          if (number == 0) {
            throw new Declined(Declined.Ground.NOT_FOUND, LABELS.text("noSuchAdjustment"));
          }
          Amending amending = amending(filing, type);
          Optional<Amending.Dependant> dependant =
              Workload.bounded(() -> amending.dependant(number));
          if (dependant.isPresent()) {
            throw conflict("dependedOn", type, dependant.get().faults(), dependant.get().number());
          }
          Faults faults = new Faults();
          String text =
              Writing.required(reason, REASON, LABELS.text("retractionReasonNeeded"), faults);
          faults.refuseIfAny();
          return Clerk.Done.adding(
              new Paper.Retraction(writing(filing, text, caller, now), adjustment), filing);
        });
  }

  private Amending amending(Filing filing, FilingType type) {
    return new Amending(
        type.calculator(),
        type.periodField(),
        annals.version(filing, filing.versions()).version().entries(),
        filing.adjustments().stream().map(Paper.Adjustment::amendments).toList());
  }

  private static Allowance working(FilingView view, Version version) {
    List<Paper.Adjustment> adjustments = view.filing().adjustments();
    try {
      return adjustments.isEmpty()
          ? new Allowance(version.entries(), version.report(), List.of())
          : Allowance.calculate(view.type().calculator(), version.entries(), adjustments);
    } catch (Refusal sinceCorrected) {
      throw conflict("noLongerCalculates", view.type(), sinceCorrected.faults(), version.number());
    }
  }

  /** A company's view of a filing has none of these papers. */
  private static List<AdjustedView.Lapsed> lapsed(Filing shown) {
    Map<UUID, Paper.Retraction> retractions = new HashMap<>();
    shown
        .caseFile()
        .all(Paper.Retraction.class)
        .forEach(paper -> retractions.put(paper.of(), paper));
    List<Paper.Adjustment> inForce = shown.adjustments();
    return shown.caseFile().all(Paper.Adjustment.class).stream()
        .filter(made -> !inForce.contains(made))
        .map(made -> new AdjustedView.Lapsed(made, retractions.get(made.id())))
        .toList();
  }

  private static Declined conflict(String key, FilingType type, List<Fault> faults, int number) {
    return new Declined(
        Declined.Ground.CONFLICT,
        LABELS.text(key, number, Places.describe(type.calculator().form(), faults.get(0))));
  }

  private static Writing writing(Filing filing, String text, Caller caller, Instant now) {
    return new Writing(UUID.randomUUID(), filing.versions(), text, List.of(), caller.person(), now);
  }
}
