package org.ratedocket.application.filing;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.limit.Workload;
import org.ratedocket.application.reference.Drawing;
import org.ratedocket.domain.calculation.Outcome;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Draft;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.form.Table;

/**
 * A draft with what it would give if it were submitted now.
 *
 * @param drawing what it takes from the authority's reference data
 * @param faults of the entries, if they cannot be calculated
 * @param outcome null while there are such faults
 */
public record DraftView(
    FilingView filing,
    Draft draft,
    Drawing drawing,
    List<Fault> faults,
    @Nullable Outcome outcome) {
  static DraftView of(FilingView filing, Draft draft, Drawing drawing) {
    try {
      return new DraftView(
          filing,
          draft,
          drawing,
          List.of(),
          Workload.bounded(
              () -> filing.type().calculator().calculate(drawing.over(draft.entries()))));
    } catch (Refusal refusal) {
      return new DraftView(filing, draft, drawing, drawing.retold(refusal.faults()), null);
    }
  }

  /** All that is calculated: what the company entered, and what is drawn. */
  public Entries entries() {
    return drawing.over(draft.entries());
  }

  public Form form() {
    return filing.type().calculator().form();
  }

  /** All that stands in the way of submitting: faults, and evidence that is missing. */
  public List<Fault> obstacles() {
    return Stream.concat(faults.stream(), draft.missingEvidence(filing.type()).stream()).toList();
  }

  public Table table(String name) {
    return form()
        .table(name)
        .orElseThrow(() -> Labels.declined(Declined.Ground.NOT_FOUND, "noSuchTable", name));
  }

  /** What a filer enters in a section. */
  public List<Item> typedItems(Section section) {
    return shownItems(section).stream().filter(item -> !isDrawn(item)).toList();
  }

  public boolean isDrawn(Item item) {
    return filing.type().draw(item.name()).isPresent();
  }

  /** All of a section but the period and what is supplied, which the filing already has. */
  public List<Item> shownItems(Section section) {
    return section.items().stream()
        .filter(item -> !item.name().equals(filing.type().periodField().name()))
        .filter(item -> !filing.type().isSupplied(item.name()))
        .toList();
  }
}
