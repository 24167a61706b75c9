package org.ratedocket.web.chart;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.domain.form.Field;
import org.ratedocket.web.page.Pages;

/** A row of a report's table, or its single results. Any value may be missing. */
record Datum(String name, Map<String, Report.Value> values) {
  Optional<Report.Value> value(Field<?> field) {
    return Optional.ofNullable(values.get(field.name()));
  }

  Optional<BigDecimal> number(Field<?> field) {
    return value(field)
        .filter(value -> value.type() == Report.Type.NUMBER)
        .map(value -> new BigDecimal(value.value()));
  }

  String shown(Field<?> field) {
    return value(field).map(Report.Value::shown).orElseGet(() -> Pages.word("notGiven"));
  }
}
