package org.ratedocket.web.dashboard;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** What surrounds the rows of a list: its filters, their faults, and its pages. */
public record Sheet(
    ListAddress address, List<Filter> filters, Complaints complaints, Window window, boolean more) {
  Sheet(ListAddress address, List<Filter> filters, Complaints complaints, Window window) {
    this(address, filters, complaints, window, false);
  }

  /** Shows a refused filter beside what was typed, over no rows. */
  static Response show(
      ListAddress address,
      List<Filter> filters,
      Function<Sheet, TemplateInstance> rows,
      Function<Sheet, TemplateInstance> none) {
    Window empty = Window.page(1, 0);
    try {
      return Pages.show(rows.apply(new Sheet(address, filters, Complaints.NONE, empty)));
    } catch (Refusal refusal) {
      Complaints complaints = Complaints.of(refusal);
      return Pages.show(
          complaints.status(), none.apply(new Sheet(address, filters, complaints, empty)));
    }
  }

  Sheet at(Window shown) {
    return new Sheet(address, filters, complaints, shown);
  }

  /** The window's total is only as far as was counted. */
  Sheet withMore(boolean beyond) {
    return new Sheet(address, filters, complaints, window, beyond);
  }

  public String range() {
    return more
        ? Pages.word("rowsOfMore", window.from() + 1, window.to(), window.total())
        : window.range();
  }

  public boolean refused() {
    return !complaints.summary().isEmpty();
  }
}
