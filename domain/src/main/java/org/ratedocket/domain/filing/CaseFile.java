package org.ratedocket.domain.filing;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The papers of a filing, earliest first, and what follows from them. */
public record CaseFile(List<Paper> papers) {
  public static final CaseFile EMPTY = new CaseFile(List.of());

  public <P extends Paper> List<P> all(Class<P> kind) {
    return papers.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public <P extends Paper> Optional<P> find(Class<P> kind, String id) {
    return all(kind).stream().filter(paper -> paper.id().toString().equals(id)).findFirst();
  }

  /** The last day for replies, as extended. */
  public LocalDate due(Paper.Timed paper) {
    return extensions(paper).stream()
        .map(Paper.Extension::due)
        .reduce(paper.due(), (earlier, later) -> later);
  }

  public List<Paper.Extension> extensions(Paper.Timed paper) {
    return all(Paper.Extension.class).stream()
        .filter(more -> more.of().equals(paper.id()))
        .toList();
  }

  public List<Paper.Reply> replies(Paper.Timed paper) {
    return all(Paper.Reply.class).stream().filter(reply -> reply.to().equals(paper.id())).toList();
  }

  public List<Paper.Question> unanswered() {
    return all(Paper.Question.class).stream()
        .filter(question -> replies(question).isEmpty())
        .toList();
  }

  /** The latest period that this act opened, running or over. */
  public Optional<Paper.Window> window(Action opening) {
    return all(Paper.Window.class).stream()
        .filter(window -> window.action() == opening)
        .reduce((earlier, later) -> later);
  }

  public boolean isRunning(Paper.Window window, LocalDate today) {
    return !today.isAfter(due(window)) && replies(window).stream().noneMatch(Paper.Reply::last);
  }

  /** The gravest of what each appeal has come to. */
  public Standing standing() {
    Map<UUID, Standing> byAppeal = new HashMap<>();
    all(Paper.Mark.class).forEach(mark -> byAppeal.put(mark.appeal(), mark.standing()));
    return byAppeal.values().stream().max(Comparator.naturalOrder()).orElse(Standing.STANDS);
  }

  public List<Attachment> files() {
    return papers.stream().flatMap(paper -> paper.writing().files().stream()).toList();
  }

  /** Those that were made to this version and not taken back. */
  List<Paper.Adjustment> adjustments(int version) {
    List<UUID> retracted = all(Paper.Retraction.class).stream().map(Paper.Retraction::of).toList();
    return all(Paper.Adjustment.class).stream()
        .filter(made -> made.writing().version() == version && !retracted.contains(made.id()))
        .toList();
  }

  boolean hasReport(Paper.StaffReport.Kind kind, int version) {
    return all(Paper.StaffReport.class).stream()
        .anyMatch(report -> report.kind() == kind && report.writing().version() == version);
  }

  CaseFile with(Paper paper) {
    return new CaseFile(Stream.concat(papers.stream(), Stream.of(paper)).toList());
  }

  CaseFile only(Predicate<Paper> kept) {
    return new CaseFile(papers.stream().filter(kept).toList());
  }
}
