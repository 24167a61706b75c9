package org.ratedocket.application.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.comparison.Result;
import org.ratedocket.application.reference.Drawn;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.text.Codes;

/** What a calculation says, apart from the words in which it says it. */
final class Facts {
  private record Key(Difference.Kind kind, String id) {}

  private record Fact(String label, String meaning, Difference.Value value) {}

  private final Map<Key, Fact> facts = new LinkedHashMap<>();

  static Facts of(Report report) {
    Facts facts = new Facts();
    for (Report.AppliedRule rule : report.rules()) {
      facts.add(Difference.Kind.RULE, rule.id(), Labels.say("rule"), rule.id(), rule.name());
    }
    for (Result result : Result.in(report)) {
      Report.Value value = result.value();
      facts.add(
          new Key(Difference.Kind.RESULT, result.id()),
          result.label(),
          value.type(),
          new Difference.Value(value.value(), value.unit(), value.shown()));
    }
    report.tables().forEach(facts::addBareRows);
    facts.addFindings(report.findings());
    for (Report.TakenReading reading : report.readings()) {
      String alternative = reading.alternative();
      facts.add(
          Difference.Kind.READING,
          reading.id(),
          Labels.say("reading", reading.title()),
          alternative == null ? "taken" : "alternative",
          alternative == null ? reading.meaning() : alternative);
    }
    return facts;
  }

  static Facts of(Allowance allowance) {
    Facts facts = of(allowance.report());
    int number = 0;
    for (Allowance.Adjustment adjustment : allowance.adjustments()) {
      number++;
      for (Allowance.Effect effect : adjustment.effects()) {
        facts.addLevel("before", number, effect, effect.before());
        facts.addLevel("after", number, effect, effect.after());
      }
    }
    Entries entries = allowance.entries();
    entries
        .fields()
        .forEach(
            (name, entry) ->
                facts.add(
                    Difference.Kind.INPUT,
                    name,
                    Labels.say("input", name),
                    entry.text(),
                    entry.text()));
    entries
        .tables()
        .forEach(
            (name, rows) ->
                facts.addRows(Difference.Kind.INPUT, name, Labels.say("input", name), rows));
    return facts;
  }

  static Facts of(Drawn drawn, List<Map<String, Entry>> rows) {
    Facts facts = new Facts();
    facts.addRows(
        Difference.Kind.REFERENCE_DATA,
        drawn.input(),
        Labels.say("dataset", drawn.title(), drawn.version()),
        rows);
    return facts;
  }

  /** Takes these as the sealed ones. */
  List<Difference> against(Facts replayed) {
    Set<Key> keys = new LinkedHashSet<>(facts.keySet());
    keys.addAll(replayed.facts.keySet());
    List<Difference> differences = new ArrayList<>();
    for (Key key : keys) {
      Fact then = facts.get(key);
      Fact now = replayed.facts.get(key);
      if (then == null || now == null || !then.meaning().equals(now.meaning())) {
        differences.add(
            new Difference(
                key.kind(),
                key.id(),
                requireNonNull(then == null ? now : then).label(),
                then == null ? null : then.value(),
                now == null ? null : now.value()));
      }
    }
    return differences;
  }

  /** A row that has only its name gives no result by which it would be missed. */
  private void addBareRows(Report.ResultTable table) {
    List<Report.Column> figures = Result.figures(table);
    for (Result.Row row : Result.rows(table)) {
      if (figures.stream().noneMatch(column -> row.cells().containsKey(column.name()))) {
        add(
            Difference.Kind.RESULT,
            table.name() + "/" + row.id(),
            table.label(),
            row.id(),
            row.title());
      }
    }
  }

  private void addFindings(List<Report.Remark> findings) {
    Map<String, Integer> seen = new HashMap<>();
    for (Report.Remark finding : findings) {
      Place place = finding.place();
      String id =
          place == null
              ? finding.code()
              : String.join(
                  "/",
                  finding.code(),
                  place.input(),
                  Integer.toString(place.row()),
                  requireNonNullElse(place.column(), ""));
      String severity = Codes.of(finding.severity());
      add(
          Difference.Kind.FINDING,
          id + "#" + seen.merge(id, 1, Integer::sum),
          finding.where() == null
              ? Labels.say("finding")
              : Labels.say("findingAt", finding.where()),
          severity,
          Labels.say("finding." + severity, finding.message()));
    }
  }

  private void addLevel(
      String side, int number, Allowance.Effect effect, Allowance.@Nullable Level level) {
    if (level != null) {
      add(
          new Key(Difference.Kind.EFFECT, number + "/" + side + "/" + effect.result()),
          Labels.say("effect." + side, effect.label(), number),
          effect.type(),
          new Difference.Value(level.value(), effect.unit(), level.shown()));
    }
  }

  private void addRows(
      Difference.Kind kind, String table, String label, List<Map<String, Entry>> rows) {
    int number = 0;
    for (Map<String, Entry> row : rows) {
      number++;
      Map<String, String> texts = new TreeMap<>();
      row.forEach((column, entry) -> texts.put(column, entry.text()));
      add(
          kind,
          table + "/" + number,
          Labels.say("row", label, number),
          texts.toString(),
          String.join("; ", texts.values()));
    }
  }

  private void add(Difference.Kind kind, String id, String label, String value, String shown) {
    facts.put(new Key(kind, id), new Fact(label, value, new Difference.Value(value, "", shown)));
  }

  /** A number is shown with every digit, since a difference may lie beyond those usually shown. */
  private void add(Key key, String label, Report.Type type, Difference.Value given) {
    if (type != Report.Type.NUMBER) {
      facts.put(key, new Fact(label, given.value(), given));
      return;
    }
    BigDecimal number = new BigDecimal(given.value());
    BigDecimal padded = number.scale() == 1 ? number.setScale(2) : number;
    String shown = Wording.withUnit(Wording.ENGLISH.say(padded), given.unit());
    facts.put(
        key,
        new Fact(
            label,
            number.stripTrailingZeros().toPlainString() + " " + given.unit(),
            new Difference.Value(given.value(), given.unit(), shown)));
  }
}
