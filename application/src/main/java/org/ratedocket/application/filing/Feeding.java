package org.ratedocket.application.filing;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.reference.DatasetVersion;
import org.ratedocket.application.reference.Publisher;
import org.ratedocket.application.reference.Supplied;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Feeds;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.filing.Publication;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.filing.Verdict;

/** Lets only decisions that are in force feed reference data and other decisions. */
public final class Feeding implements Follower {
  private final Supplier<Archive> archive;

  /** The archive holds its followers, so it can be had only later. */
  public Feeding(Supplier<Archive> archive) {
    this.archive = archive;
  }

  @Override
  public void follow(Occurrence occurrence) {
    Action action = occurrence.action();
    Filing filing = occurrence.filing();
    Feeds feeds = occurrence.type().feeds();
    if ((action == Action.PROPOSE || action == Action.DECIDE)
        && !feeds.supplies().isEmpty()
        && filing.standingStatement().orElseThrow().verdict() == Verdict.APPROVE) {
      requireSourcesInForce(archive.get(), filing);
    }
    Publication publication = feeds.publication();
    if (publication != null && filing.status().isApproved()) {
      publish(archive.get(), publication, filing, occurrence.event().act());
    }
  }

  private static void requireSourcesInForce(Archive archive, Filing filing) {
    for (Supplied supplied :
        new Annals(archive).version(filing, filing.versions()).version().origins()) {
      Optional<Filing> fallen =
          Optional.ofNullable(supplied.restsOn())
              .flatMap(archive.filings()::lock)
              .filter(source -> !source.isInForce());
      if (fallen.isPresent()) {
        throw Labels.declined(
            Declined.Ground.CONFLICT,
            "sourceNotInForce",
            requireNonNull(fallen.get().submission()).reference(),
            fallen.get().caseFile().standing().label());
      }
    }
  }

  private static void publish(Archive archive, Publication publication, Filing filing, Act act) {
    archive.datasets().lock(publication.dataset().id());
    Subject subject = filing.subject();
    Map<String, String> row =
        archive.filings().submittedFor(subject.type(), subject.period()).stream()
            .filter(Filing::isInForce)
            .<Precedent>map(other -> new SealedPrecedent(archive, other))
            .max(Comparator.comparing(Precedent::decidedAt))
            .map(publication::row)
            .orElse(Map.of());
    // Not the person who acted: that may be an appellant, whose name other companies must not see.
    Person authority =
        new Person(Subject.AUTHORITY, Wording.ENGLISH.say(Labels.FILING.text("theAuthority")));
    new Publisher(archive.datasets(), archive.documents(), archive.history())
        .publish(
            publication.dataset(),
            subject.period(),
            row,
            new DatasetVersion.Cause(
                requireNonNull(filing.submission()).reference(),
                new Annals(archive).decision(filing).sha256(),
                filing.isInForce()),
            new Act("import", authority, act.role(), act.at(), Map.of()));
  }
}
