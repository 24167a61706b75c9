package org.ratedocket.web.notice;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ratedocket.application.notice.Notice;
import org.ratedocket.application.notice.Told;
import org.ratedocket.web.page.Pages;

/** A notice as the subject and body of a mail. */
final class MailText {
  private MailText() {}

  static String subject(Told told) {
    String subject = oneLine(Pages.word("mailSubject", told.headline(), told.about()));
    // Mail programs would decode a name that looks like an encoded word.
    return subject.replace("=?", "= ?");
  }

  /** What people wrote is quoted line by line, so that it cannot pass for our own words. */
  static String body(Told told, String links) {
    Notice notice = told.notice();
    List<String> parts = new ArrayList<>();
    parts.add(oneLine(Pages.say(told.headline())) + "\n" + oneLine(Pages.say(told.about())));
    if (notice.by() != null) {
      parts.add(oneLine(Pages.word("byOn", notice.by().name(), notice.at())));
    }
    told.deadline().map(Pages::say).ifPresent(parts::add);
    if (!told.wordsForMail().isEmpty()) {
      parts.add(
          Pattern.compile("\\R")
              .splitAsStream(told.wordsForMail())
              .map(line -> "> " + line)
              .collect(joining("\n")));
    }
    parts.add(links + NoticePages.href(notice));
    parts.add("-- \n" + Pages.word("mailFooter"));
    return String.join("\n\n", parts).replace("\n", "\r\n") + "\r\n";
  }

  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
  }
}
