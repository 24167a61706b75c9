package org.ratedocket.application.reference;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.KeptWords;
import org.ratedocket.application.wording.Addressee;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.figure.SourceCell;
import org.ratedocket.domain.filing.Circumstances;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.filing.Draw;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Supply;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.reference.Excerpt;
import org.ratedocket.domain.text.Text;

/**
 * What a draft takes from the current versions of the authority's datasets, and from its records.
 *
 * @param tables the rows drawn; a table for which there are none is absent
 * @param values those that are supplied
 * @param origins {@code supplied} as it would be sealed, which is the same for every reader
 */
public record Drawing(
    List<Drawn> sources,
    Entries tables,
    List<Supplied> supplied,
    Entries values,
    List<Supplied> origins) {

  /** Reads inside the caller's transaction. */
  public static Drawing from(Datasets datasets, FilingType type, Circumstances known) {
    List<Supplied> supplied = new ArrayList<>();
    List<Supplied> origins = new ArrayList<>();
    Entries values = Entries.NONE;
    for (Supply supply : type.feeds().supplies()) {
      Supply.Given given = supply.source().apply(known);
      supplied.add(Supplied.of(supply, given));
      origins.add(Addressee.RECORD.gets(() -> Supplied.of(supply, given)));
      values = values.with(given.entries());
    }
    Entries entered = type.asked(known.entered()).with(values);
    List<Drawn> sources = new ArrayList<>();
    Entries tables = Entries.NONE;
    for (Draw draw : type.draws()) {
      Dataset dataset = draw.dataset();
      Excerpt excerpt = draw.needs().apply(known.period(), entered);
      Optional<DatasetVersion> version = datasets.current(dataset.id());
      List<Map<String, Entry>> rows =
          excerpt.from(dataset, version.map(datasets::rows).orElse(List.of()));
      Drawn drawn =
          new Drawn(
              draw.input().name(),
              dataset.id(),
              Wording.ENGLISH.say(dataset.label()),
              version.map(DatasetVersion::number).orElse(0),
              version.map(DatasetVersion::sha256).orElse(null),
              excerpt,
              Drawn.fingerprint(dataset, rows));
      sources.add(drawn);
      if (!rows.isEmpty()) {
        tables =
            tables.with(
                drawn.input(),
                draw.fill(rows, new SourceCell.Release(drawn.title(), drawn.version())));
      }
    }
    return new Drawing(
        List.copyOf(sources),
        tables,
        List.copyOf(supplied),
        type.calculator().form().tidy(values),
        List.copyOf(origins));
  }

  /** What is calculated. Nothing of the company's stands in for what is drawn or supplied. */
  public Entries over(Entries entered) {
    Entries own = entered;
    for (Drawn drawn : sources) {
      own = own.without(drawn.input());
    }
    for (String input : supplied.stream().flatMap(each -> each.inputs().stream()).toList()) {
      own = own.without(input);
    }
    return own.with(tables).with(values);
  }

  /** Changes with each new version of these datasets and with each supplied value. Else empty. */
  public String stamp() {
    Stream<String> versions = sources.stream().map(drawn -> Integer.toString(drawn.version()));
    return (supplied.isEmpty() ? versions : Stream.concat(versions, Stream.of(suppliedStamp())))
        .collect(joining("."));
  }

  private String suppliedStamp() {
    // Tidied entries are in the order of the form, so equal values give equal text.
    return Long.toUnsignedString(
        Long.parseUnsignedLong(Drawn.sha256(origins + "\n" + values).substring(0, 16), 16));
  }

  /** Declines unless these are the versions that the signatory checked. */
  public void requireChecked(String checked) {
    if (checked.isEmpty() && !stamp().isEmpty()) {
      throw new Refusal(null, Labels.REFERENCE.text("stampNeeded"));
    } else if (!checked.equals(stamp())) {
      throw Labels.declined(Declined.Ground.CONFLICT, "newerData");
    }
  }

  public Optional<Drawn> source(@Nullable Place place) {
    return sources.stream()
        .filter(drawn -> place != null && drawn.input().equals(place.input()))
        .findFirst();
  }

  /** A fault in a drawn table is not the filer's to mend, so it is retold with whom to ask. */
  public List<Fault> retold(List<Fault> faults) {
    return faults.stream()
        .map(
            fault ->
                source(fault.place())
                    .map(drawn -> retold(fault, drawn))
                    .orElseGet(() -> unsupplied(fault)))
        .distinct()
        .toList();
  }

  /** One fault for all that a supply lacks, which gives the reason. */
  private Fault unsupplied(Fault fault) {
    Place place = fault.place();
    return supplied.stream()
        .filter(
            each -> fault.isOmission() && place != null && each.inputs().contains(place.input()))
        .map(each -> new Fault(null, Labels.REFERENCE.text("notSupplied", each.origin())))
        .findFirst()
        .orElse(fault);
  }

  private static Fault retold(Fault fault, Drawn drawn) {
    Excerpt excerpt = drawn.excerpt();
    Text cause =
        fault.isOmission() && !excerpt.spans().isEmpty()
            ? Labels.REFERENCE.text(
                "notLoaded",
                KeptWords.of(drawn.title()),
                excerpt.first().orElseThrow(),
                excerpt.last().orElseThrow())
            : Labels.REFERENCE.text("notEnough", KeptWords.of(drawn.title()), fault.cause());
    return new Fault(Place.of(drawn.input()), cause);
  }
}
