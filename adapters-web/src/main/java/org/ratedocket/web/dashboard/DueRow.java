package org.ratedocket.web.dashboard;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Lists;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** A filing or a determination that is due. */
public record DueRow(Lists.Due due) {
  public String title() {
    return due.draft() != null
        ? Pages.say(due.draft().title())
        : Pages.word("typeAndPeriod", due.type().title(), due.period().shown());
  }

  public String purpose() {
    return Pages.say(due.type().title().part("help"));
  }

  public String deadline() {
    if (due.deadline() == null) {
      return due.type().deadline() == null ? Pages.word("noDeadline") : "";
    }
    return Card.endOfDay(due.type(), due.deadline());
  }

  public boolean extended() {
    return due.deadline() != null
        && !due.type().dueOn(due.period()).equals(Optional.of(due.deadline()));
  }

  /** Null until it has been started. */
  public @Nullable Card draft() {
    return due.draft() == null ? null : new Card(due.draft());
  }

  /** Whether starting it takes a form, to name its matter. */
  public boolean needsMatter() {
    return due.type().procedure().matter() != null;
  }

  /** For the types that can be filed at any time. */
  static List<Link> starts(Stream<FilingType> types) {
    return types
        .filter(type -> type.deadline() == null && !type.procedure().isAppeal())
        .map(type -> new Link(Pages.say(type.title()), "/filings/new?type=" + type.id()))
        .toList();
  }
}
