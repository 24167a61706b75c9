package org.ratedocket.application.filing;

import java.util.List;
import java.util.Set;
import org.ratedocket.application.access.Caller;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Entries;

/** Starts a draft from the inputs of a public calculation. */
public final class Adopting {
  private final Archive archive;
  private final Opening opening;
  private final Drafting drafting;

  public Adopting(Archive archive, Opening opening, Drafting drafting) {
    this.archive = archive;
    this.opening = opening;
    this.drafting = drafting;
  }

  /** The types that use this calculator, and that the caller can start. */
  public List<FilingType> types(Caller caller, Calculator calculator) {
    return opening.startable(caller).stream()
        .filter(type -> type.calculator().id().equals(calculator.id()))
        .toList();
  }

  /** Takes what a filer would type. It never overwrites a filing that has been begun. */
  public FilingView adopt(Caller caller, Opening.Wanted wanted, Entries entries) {
    return archive
        .transactions()
        .run(
            () -> {
              Opening.Started started = opening.start(caller, wanted);
              FilingView filing = started.filing();
              if (!started.isNew()) {
                throw Labels.declined(Declined.Ground.CONFLICT, "alreadyBegun", filing.title());
              }
              Entries typed =
                  filing.type().carriedOver(entries).without(filing.type().periodField().name());
              return drafting.save(
                  caller,
                  new Seen(filing.id(), filing.filing().revision()),
                  new Drafting.Edit(typed, Set.of()));
            });
  }
}
