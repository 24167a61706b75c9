package org.ratedocket.web.draft;

import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Set;
import org.ratedocket.application.reference.Drawing;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Item;

/** The editor's controls for entries that are in no draft, and so cannot collide with anyone's. */
public final class LooseEditor {
  private static final Drawing NOTHING_DRAWN =
      new Drawing(List.of(), Entries.NONE, List.of(), Entries.NONE, List.of());

  private LooseEditor() {}

  /** {@code page} is that of a table on its own; 0 within a section. */
  public static List<Part> parts(List<Item> items, Entries entries, List<Fault> faults, int page) {
    return new Editor(entries, NOTHING_DRAWN, table -> "", entries, faults, page, Set.of())
        .parts(items);
  }

  /** The entries that a page was showing, with what was typed over them. */
  public static Entries read(Form form, Entries shown, MultivaluedMap<String, String> posted) {
    return form.tidy(new Posted(posted, shown).edit(form.items()).on(shown));
  }

  /** Where a place is on the page of the whole form, which shows only the start of a long table. */
  public static String anchor(Place place, Entries entries) {
    return "#"
        + Controls.id(Controls.isLong(entries, place.input()) ? Place.of(place.input()) : place);
  }
}
