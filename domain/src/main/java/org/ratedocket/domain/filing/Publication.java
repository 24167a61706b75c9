package org.ratedocket.domain.filing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ratedocket.domain.calculation.Terms;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.reference.Dataset;

/**
 * The dataset in which each period has the figures of the decision that is in force for it.
 *
 * @param results gives the allowed values, among them those named like the dataset's columns
 */
public record Publication(Dataset dataset, Function<Precedent, Map<String, String>> results) {
  /** Empty in a row that an admin imported. */
  public static final Field<String> DECISION =
      new Terms(Labels.FILING).words("decision").labelled("publishedDecision").optional();

  /** Labelled by the key {@code dataset.<id>} among the period's labels. */
  public static Publication of(
      String id,
      Field<?> period,
      List<Field<Figure>> figures,
      Function<Precedent, Map<String, String>> results) {
    List<Field<?>> columns = new ArrayList<>(List.of(period));
    columns.addAll(figures);
    columns.add(DECISION);
    Table table = Table.of("rates", period.label(), columns.toArray(Field<?>[]::new));
    return new Publication(Dataset.of(id, table.keyedBy(period)), results);
  }

  /** In the order of the dataset's columns. */
  public Map<String, String> row(Precedent decided) {
    Map<String, String> values = new HashMap<>(results.apply(decided));
    values.put(dataset.dateColumn().orElseThrow().name(), decided.subject().period().code());
    values.put(DECISION.name(), decided.reference());
    Map<String, String> row = new LinkedHashMap<>();
    for (Field<?> column : dataset.table().columns()) {
      row.put(column.name(), requireNonNull(values.get(column.name()), column.name()));
    }
    return row;
  }
}
