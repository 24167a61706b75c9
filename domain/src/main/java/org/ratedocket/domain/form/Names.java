package org.ratedocket.domain.form;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.text.Spelling;
import org.ratedocket.domain.text.Text;

/** Finds entries whose name or shape the form does not know. */
record Names(Form form, Faults faults) {
  void check(Entries entries) {
    List<String> known = form.items().stream().map(Item::name).toList();
    for (String name : entries.fields().keySet()) {
      if (!known.contains(name)) {
        faults.add(Place.of(name), unknown(name, known));
      } else if (form.table(name).isPresent()) {
        faults.add(Place.of(name), Labels.FORM.text("tableExpected"));
      }
    }
    entries
        .tables()
        .forEach(
            (name, rows) -> {
              if (!known.contains(name)) {
                faults.add(Place.of(name), unknown(name, known));
              } else if (form.table(name).isEmpty()) {
                faults.add(Place.of(name), Labels.FORM.text("valueExpected"));
              } else {
                checkColumns(form.table(name).orElseThrow(), rows);
              }
            });
  }

  void check(String name) {
    if (form.item(name).isEmpty()) {
      faults.add(Place.of(name), unknown(name, form.items().stream().map(Item::name).toList()));
    }
  }

  private void checkColumns(Table table, List<Map<String, Entry>> rows) {
    List<String> known = table.columns().stream().map(Field::name).toList();
    Set<String> seen = new HashSet<>(known);
    if (rows instanceof PackedTable packed && seen.containsAll(packed.columns().keySet())) {
      return;
    }
    for (int i = 0; i < rows.size(); i++) {
      for (String column : rows.get(i).keySet()) {
        if (seen.add(column)) {
          faults.add(new Place(table.name(), i + 1, column), unknown(column, known));
        }
      }
    }
  }

  private static Text unknown(String name, List<String> known) {
    return Spelling.nearest(name, known)
        .map(near -> Labels.FORM.text("unknownNear", name, near))
        .orElseGet(() -> Labels.FORM.text("unknown", name, known));
  }
}
