package org.ratedocket.web.filing;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Places;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.CaseFile;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** A paper, ready to show, with the replies and extensions that belong to it. */
public record PaperCard(Card card, Paper paper) {

  /** A tag beside its heading. */
  public record State(String status, String colour) {}

  /** The correspondence, or else the notes and reports. Adjustments have a page of their own. */
  public static List<Paper> listed(Filing filing, boolean internal) {
    return filing.caseFile().papers().stream()
        .filter(
            paper ->
                internal
                    ? paper instanceof Paper.Note || paper instanceof Paper.StaffReport
                    : paper instanceof Paper.Timed
                        || paper instanceof Paper.Meeting
                        || paper instanceof Paper.Suspension)
        .toList();
  }

  public String heading() {
    if (paper instanceof Paper.Question question) {
      int number = file().all(Paper.Question.class).indexOf(question) + 1;
      Place place = question.place();
      return place == null
          ? Pages.word("questionNumber", number)
          : Pages.word(
              "questionOn", number, Places.name(card.view().type().calculator().form(), place));
    } else if (paper instanceof Paper.StaffReport report) {
      return Pages.say(report.kind().label());
    } else if (paper instanceof Paper.Meeting meeting) {
      return Pages.word("meetingOn", meeting.day());
    } else if (paper instanceof Paper.Extension extension) {
      return Pages.word("extendedTo", extension.due());
    } else if (paper instanceof Paper.Reply reply) {
      return Pages.word(
          reply.last() ? "lastReplyFrom" : "replyFrom",
          reply.action().done(),
          reply.organisationName());
    }
    return Pages.say(paper.action().done());
  }

  public Writing writing() {
    return paper.writing();
  }

  public List<FileRow> files() {
    return FileRow.of(card.view(), writing().files());
  }

  /** Empty for a paper that waits for nothing. */
  public String due() {
    return paper instanceof Paper.Timed timed
        ? Card.endOfDay(card.view().type(), file().due(timed))
        : "";
  }

  /** Null where there is nothing to say. */
  public @Nullable State state() {
    if (paper instanceof Paper.Reply reply && reply.late()) {
      return state("late", "orange");
    } else if (paper instanceof Paper.Window window) {
      return file().isRunning(window, card.view().today())
          ? state("periodOpen", "blue")
          : state("periodClosed", "grey");
    } else if (paper instanceof Paper.Question question) {
      boolean overdue = card.view().today().isAfter(file().due(question));
      return !file().replies(question).isEmpty()
          ? state("answered", "green")
          : !card.filing().status().isLive()
              ? state("neverAnswered", "grey")
              : overdue ? state("answerOverdue", "red") : state("answerAwaited", "yellow");
    }
    return null;
  }

  public List<PaperCard> followers() {
    if (!(paper instanceof Paper.Timed timed)) {
      return List.of();
    }
    List<Paper> belonging =
        Stream.<Paper>concat(file().replies(timed).stream(), file().extensions(timed).stream())
            .toList();
    return file().papers().stream()
        .filter(belonging::contains)
        .map(follower -> new PaperCard(card, follower))
        .toList();
  }

  /** What the reader can add to it. */
  public List<Link> steps() {
    Action reply =
        paper instanceof Paper.Question
            ? Action.ANSWER
            : paper.action() == Action.CONSULT ? Action.COMMENT : Action.ADDUCE;
    return Stream.of(reply, Action.EXTEND)
        .filter(action -> paper instanceof Paper.Timed && card.view().allows(action))
        .map(Codes::of)
        .map(
            code ->
                new Link(
                    Pages.word("paper." + code),
                    card.at("papers/" + code + "?about=" + paper.id())))
        .toList();
  }

  private CaseFile file() {
    return card.filing().caseFile();
  }

  private static State state(String key, String colour) {
    return new State(Pages.word(key), colour);
  }
}
