package org.ratedocket.web.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.ratedocket.application.time.Deadline;
import org.ratedocket.web.page.Pages;

/** Writes deadlines as all-day events of RFC 5545. */
final class ICalendar {
  private static final int LONGEST_LINE = 75;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final StringBuilder out = new StringBuilder();

  private ICalendar() {}

  static Response download(List<Deadline> deadlines, URI site, Instant now) {
    ICalendar file = new ICalendar();
    file.line("BEGIN:VCALENDAR").line("VERSION:2.0").line("PRODID:-//RateDocket//Deadlines//EN");
    file.text("X-WR-CALNAME", Pages.word("deadlinesCalendarName"));
    deadlines.forEach(deadline -> file.event(deadline, site, now));
    file.line("END:VCALENDAR");
    return Response.ok(file.out.toString().getBytes(UTF_8), "text/calendar;charset=UTF-8")
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"deadlines.ics\"")
        .build();
  }

  /** The UID outlasts an extension, so that importing again moves the event. */
  private void event(Deadline deadline, URI site, Instant now) {
    line("BEGIN:VEVENT").line("UID:" + deadline.id() + "@ratedocket");
    line("DTSTAMP:" + STAMP.format(now));
    // Rises from one download to the next, so that calendars take the newer event.
    line("SEQUENCE:" + Duration.between(Instant.EPOCH, now).toMinutes());
    line("DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(deadline.day()));
    line("DTEND;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(deadline.day().plusDays(1)));
    text("SUMMARY", Pages.word("deadlineSummary", deadline.label(), deadline.about()));
    text("DESCRIPTION", Pages.word("endsWithDayIn", deadline.topic().zone()));
    line("URL:" + site.resolve(DeadlinePages.href(deadline.topic())));
    line("TRANSP:TRANSPARENT").line("END:VEVENT");
  }

  private void text(String name, String value) {
    line(
        name
            + ":"
            + value
                .replaceAll("[\\\\;,]", "\\\\$0")
                .replaceAll("\\R", "\\\\n")
                .replaceAll("\\p{Cc}", " "));
  }

  /** Folded by bytes, and never within a character. */
  private ICalendar line(String content) {
    int used = 0;
    for (int character : content.codePoints().toArray()) {
      int size = Character.toString(character).getBytes(UTF_8).length;
      if (used + size > LONGEST_LINE) {
        out.append("\r\n ");
        used = 1;
      }
      out.appendCodePoint(character);
      used += size;
    }
    out.append("\r\n");
    return this;
  }
}
