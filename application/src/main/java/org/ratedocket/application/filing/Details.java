package org.ratedocket.application.filing;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.filing.Attachment;
import org.ratedocket.domain.filing.Conclusion;
import org.ratedocket.domain.filing.Condition;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Ruling;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.text.Codes;

/** What the history keeps of a statement or a paper: all of it, so that it stands as evidence. */
final class Details {
  private Details() {}

  static Map<String, String> of(Filing filing, Statement statement) {
    Map<String, String> details = new HashMap<>();
    details.put("reasons", statement.reasons());
    details.put("version", Integer.toString(filing.versions()));
    if (statement.verdict() != null) {
      details.put("verdict", Codes.of(statement.verdict()));
    }
    Conclusion finding = statement.finding();
    if (finding != null) {
      details.put("finding", Boolean.toString(finding.holds()));
      details.put("finding.reasons", finding.reasons());
    }
    for (int i = 0; i < statement.conditions().size(); i++) {
      Condition condition = statement.conditions().get(i);
      String key = "condition." + (i + 1);
      details.putAll(
          Map.of(
              key,
              condition.text(),
              key + ".party",
              condition.party(),
              key + ".due",
              Objects.toString(condition.due(), "")));
    }
    for (Ruling ruling : statement.rulings()) {
      String key = "ruling." + ruling.argument();
      details.putAll(Map.of(key, Codes.of(ruling.outcome()), key + ".reasons", ruling.reasons()));
    }
    return details;
  }

  static Map<String, String> of(Paper paper) {
    Writing writing = paper.writing();
    Map<String, String> details = new HashMap<>(particulars(paper));
    details.put("paper", writing.id().toString());
    details.put("text", writing.text());
    details.put("version", Integer.toString(writing.version()));
    for (int i = 0; i < writing.files().size(); i++) {
      Attachment file = writing.files().get(i);
      details.putAll(
          Map.of("file." + (i + 1), file.name(), "file." + (i + 1) + ".sha256", file.sha256()));
    }
    return details;
  }

  private static Map<String, String> particulars(Paper paper) {
    if (paper instanceof Paper.Question question) {
      return with(question.place(), Map.of("day", question.due().toString()));
    } else if (paper instanceof Paper.Window window) {
      return Map.of("day", window.due().toString());
    } else if (paper instanceof Paper.Reply reply) {
      return Map.of(
          "about",
          reply.to().toString(),
          "organisation",
          reply.organisation(),
          "late",
          Boolean.toString(reply.late()),
          "last",
          Boolean.toString(reply.last()));
    } else if (paper instanceof Paper.Extension extension) {
      return Map.of("about", extension.of().toString(), "day", extension.due().toString());
    } else if (paper instanceof Paper.StaffReport report) {
      return Map.of("kind", Codes.of(report.kind()));
    } else if (paper instanceof Paper.Meeting meeting) {
      return Map.of("day", meeting.day().toString());
    } else if (paper instanceof Paper.Adjustment adjustment) {
      return amendments(adjustment.amendments());
    } else if (paper instanceof Paper.Retraction retraction) {
      return Map.of("about", retraction.of().toString());
    } else if (paper instanceof Paper.Mark mark) {
      return Map.of(
          "appeal",
          mark.appeal().toString(),
          "reference",
          mark.reference(),
          "standing",
          Codes.of(mark.standing()));
    }
    return Map.of();
  }

  private static Map<String, String> amendments(List<Amendment> amendments) {
    Map<String, String> details = new HashMap<>();
    for (int i = 0; i < amendments.size(); i++) {
      Amendment amendment = amendments.get(i);
      String key = "amendment." + (i + 1) + ".";
      with(
              amendment.place(),
              Map.of("kind", Codes.of(amendment.kind()), "value", amendment.value()))
          .forEach((name, value) -> details.put(key + name, value));
      amendment.cells().forEach((column, value) -> details.put(key + "cell." + column, value));
    }
    return details;
  }

  private static Map<String, String> with(@Nullable Place place, Map<String, String> others) {
    Map<String, String> details = new HashMap<>(others);
    if (place != null) {
      details.putAll(
          Map.of(
              "input",
              place.input(),
              "row",
              Integer.toString(place.row()),
              "column",
              requireNonNullElse(place.column(), "")));
    }
    return details;
  }
}
