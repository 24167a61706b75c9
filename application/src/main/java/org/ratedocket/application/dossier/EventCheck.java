package org.ratedocket.application.dossier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ratedocket.application.filing.Annals;
import org.ratedocket.application.history.ChainLink;
import org.ratedocket.application.history.Event;
import org.ratedocket.application.history.Head;
import org.ratedocket.application.history.Recorded;
import org.ratedocket.domain.filing.Action;

/** Follows each chain of events to the head that the manifest names. */
record EventCheck(Examination dossier, Manifest manifest) {
  private static final Pattern LINK = Pattern.compile("/(\\d{6,9})\\.link\\.json$");

  /** The events that are sound in themselves, the shared stream first. */
  List<Event> events() {
    List<Event> events = new ArrayList<>(stream(Annals.shared(manifest.filing())));
    if (manifest.madeFor() == Copy.AUTHORITY) {
      events.addAll(stream(Annals.deliberation(manifest.filing())));
    }
    Set<String> known = new HashSet<>();
    Map<String, Head> heads = new HashMap<>();
    for (Event event : events) {
      known.add(link(event.stream(), event.number()));
      known.add(Layout.content(manifest.filing(), event.stream(), event.number()));
      heads.put(event.stream(), event.head());
    }
    if (dossier.problems().isEmpty()) {
      dossier.requireOnly(Layout.EVENTS, known);
      dossier.require(
          !events.isEmpty() && Set.copyOf(heads.values()).equals(Set.copyOf(manifest.heads())),
          Problem.Kind.NOT_AS_RECORDED,
          Layout.EVENTS);
    }
    return events;
  }

  private List<Event> stream(String stream) {
    String first = link(stream, 1);
    List<Event> events = new ArrayList<>();
    int before = 0;
    for (int number : numbers(first.substring(0, first.lastIndexOf('/') + 1))) {
      String path = link(stream, number);
      String contentPath = Layout.content(manifest.filing(), stream, number);
      String link = dossier.files().text(path).orElse("");
      String content =
          dossier.has(contentPath) ? dossier.files().text(contentPath).orElse("") : null;
      Optional<Event> event =
          new Recorded(stream, number, dossier.hash(path), link, content).open(dossier.json());
      if (event.isEmpty()) {
        dossier.report(Problem.Kind.EVENT_ALTERED, path);
      } else {
        dossier.require(
            content != null || Acts.isDrafting(event.get()), Problem.Kind.MISSING, contentPath);
        if (number == before + 1) {
          String previous = dossier.json().read(link, ChainLink.class).orElseThrow().previous();
          dossier.require(
              dossier.hash(link(stream, before)).equals(previous),
              Problem.Kind.EVENT_UNLINKED,
              path);
        } else {
          dossier.require(maySkip(events), Problem.Kind.MISSING, link(stream, before + 1));
        }
        events.add(event.get());
      }
      before = number;
    }
    return events;
  }

  /** A party's copy leaves out only the work on a returned draft that was not submitted again. */
  private boolean maySkip(List<Event> earlier) {
    if (manifest.madeFor() == Copy.PUBLISHED) {
      return true;
    }
    boolean returned =
        earlier.stream()
            .filter(event -> Acts.is(event, Action.SUBMIT) || Acts.is(event, Action.RETURN))
            .reduce((first, second) -> second)
            .filter(last -> Acts.is(last, Action.RETURN))
            .isPresent();
    long submitted = earlier.stream().filter(event -> Acts.is(event, Action.SUBMIT)).count();
    return returned && !dossier.has(Layout.version((int) submitted + 1));
  }

  private List<Integer> numbers(String folder) {
    return dossier.files().under(folder).stream()
        .map(LINK::matcher)
        .filter(Matcher::find)
        .map(found -> Integer.valueOf(found.group(1)))
        .sorted()
        .toList();
  }

  private String link(String stream, int number) {
    return Layout.link(manifest.filing(), stream, number);
  }
}
