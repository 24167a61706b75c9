package org.ratedocket.web.time;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.Year;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.time.Calendars;
import org.ratedocket.application.wording.Notation;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Calendar;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.filing.Happening;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

@Path("/calendars")
public class CalendarPages {
  /** A calendar's year as the page shows it. */
  public record Shown(String country, String name, Year year, List<Calendars.Day> days) {
    public String weekday(Calendars.Day day) {
      return day.day().getDayOfWeek().getDisplayName(TextStyle.FULL, Wording.READER.locale());
    }
  }

  /** What was typed to add a holiday. */
  public record Typed(String day, String name) {
    static final Typed NOTHING = new Typed("", "");
  }

  @CheckedTemplate(basePath = "time")
  static class Templates {
    static native TemplateInstance calendars(List<Link> countries);

    static native TemplateInstance calendar(
        Shown calendar,
        boolean mayEdit,
        Typed typed,
        List<Happening> happenings,
        Complaints complaints);
  }

  private final Visitor visitor;
  private final Calendars calendars;

  CalendarPages(Visitor visitor, Calendars calendars) {
    this.visitor = visitor;
    this.calendars = calendars;
  }

  @GET
  public Response list() {
    return Pages.show(
        Templates.calendars(
            calendars.countries().stream()
                .map(country -> new Link(Wording.READER.country(country), "/calendars/" + country))
                .sorted(Comparator.comparing(Link::text))
                .toList()));
  }

  @GET
  @Path("{country}")
  public Response year(@RestPath String country, @RestQuery @Nullable String year) {
    try {
      return page(country, calendars.year(year), Typed.NOTHING, Complaints.NONE);
    } catch (Refusal refusal) {
      return page(country, calendars.year(null), Typed.NOTHING, Complaints.of(refusal));
    }
  }

  @POST
  @Path("{country}/{change: add|remove}")
  public Response change(
      @RestPath String country,
      @RestPath String change,
      @RestQuery @Nullable String year,
      @RestForm @DefaultValue("") String day,
      @RestForm @DefaultValue("") String name) {
    Caller caller = visitor.caller();
    boolean adding = change.equals("add");
    Typed typed = adding ? new Typed(day, name) : Typed.NOTHING;
    try {
      Calendars.Day changed =
          adding
              ? calendars.add(caller, country, Notation.current().stored(Calendar.DAY, day), name)
              : calendars.remove(caller, country, day);
      return Pages.goTo("/calendars/" + country + "?year=" + changed.day().getYear());
    } catch (Refusal refusal) {
      return page(country, calendars.year(year), typed, Complaints.of(refusal));
    } catch (Declined declined) {
      return page(country, calendars.year(year), typed, Complaints.of(declined, null));
    }
  }

  private Response page(String country, Year year, Typed typed, Complaints complaints) {
    Caller caller = visitor.caller();
    List<Calendars.Day> days = calendars.days(country, year);
    List<Happening> happenings =
        caller.has(Role.ADMIN, Role.AUDITOR)
            ? calendars.history(caller, country).stream().map(CalendarPages::happening).toList()
            : List.of();
    Shown shown = new Shown(country, Wording.READER.country(country), year, days);
    return Pages.show(
        complaints.status(),
        Templates.calendar(shown, caller.has(Role.ADMIN), typed, happenings, complaints));
  }

  private static Happening happening(Event event) {
    Map<String, String> details = event.act().details();
    List<Link> said =
        List.of(
            new Link(Pages.say(LocalDate.parse(requireNonNull(details.get("day")))), null),
            new Link(details.getOrDefault("name", ""), null));
    String what =
        event.act().name().equals("addHoliday")
            ? Pages.word("holidayAdded")
            : Pages.word("holidayRemoved");
    return new Happening(what, event.act(), said, "", event.hash());
  }
}
