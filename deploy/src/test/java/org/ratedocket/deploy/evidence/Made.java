package org.ratedocket.deploy.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.calculation.Reporter;
import org.ratedocket.application.filing.Version;
import org.ratedocket.application.signing.CanonicalJson;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.calculation.Formula;
import org.ratedocket.domain.calculation.Rules;
import org.ratedocket.domain.figure.Figure;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Amendment;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Person;
import org.ratedocket.domain.filing.Writing;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Entry;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Inputs;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Text;
import org.ratedocket.persistence.signing.StoredCanonicalJson;
import org.ratedocket.web.json.CalculationRequest;

/** Sealed records made without a database, as they would be read back from one. */
final class Made {
  static final CanonicalJson JSON = new StoredCanonicalJson();
  static final Catalogue CATALOGUE = Catalogue.installed();
  static final Calculator POSTAL = CATALOGUE.calculator("si-postal-uso");
  static final UUID FILING = UUID.fromString("00000000-0000-0000-0000-000000000001");
  static final String REFERENCE = "RD-2026-000001";
  static final Person SOMEONE = new Person("someone", "Someone");
  static final Instant AT = Instant.parse("2026-01-05T09:00:00Z");

  private Made() {}

  static Entries example(Calculator calculator) {
    return CalculationRequest.example(calculator, CATALOGUE).entries();
  }

  static Version version(Calculator calculator) {
    return version(calculator, example(calculator), Map.of());
  }

  /** {@code others} replaces any members of the stored JSON. */
  static Version version(Calculator calculator, Entries entries, Map<String, Object> others) {
    Map<String, Object> members = new HashMap<>();
    members.putAll(
        Map.of(
            "filing",
            FILING,
            "reference",
            REFERENCE,
            "number",
            1,
            "type",
            "made-up",
            "title",
            "Made-up claim",
            "organisation",
            "post",
            "organisationName",
            "Pošta",
            "period",
            "2025"));
    members.putAll(
        Map.of(
            "submittedBy",
            SOMEONE,
            "submittedAt",
            AT,
            "entries",
            entries,
            "attachments",
            List.of(),
            "report",
            Reporter.explained(calculator.calculate(entries), Wording.ENGLISH)));
    members.putAll(others);
    return JSON.read(JSON.write(members), Version.class).orElseThrow();
  }

  /** The stored JSON of a record with some text replaced. */
  static <T> T edited(T sealed, Class<T> type, String text, String by) {
    String json = JSON.write(sealed);
    assertThat(json).contains(text);
    return JSON.read(json.replace(text, by), type).orElseThrow();
  }

  /** Lowers the postal claim's reasonable profit from 742,000 to 700,000. */
  static Allowance allowance(Calculator calculator, Version version) {
    Paper.Adjustment lower =
        new Paper.Adjustment(
            new Writing(FILING, 1, "Too high", List.of(), SOMEONE, AT),
            List.of(Amendment.set(Place.of("reasonableProfit"), "700000")));
    return JSON.read(
            JSON.write(Allowance.calculate(calculator, version.entries(), List.of(lower))),
            Allowance.class)
        .orElseThrow();
  }

  /** The postal calculator, but that it reads the cost of mail for the blind as 100 more. */
  static Calculator postalOffBy100(int revision) {
    return with(
        POSTAL,
        revision,
        POSTAL.rules(),
        (inputs, sheet) ->
            POSTAL
                .formula()
                .calculate(
                    POSTAL
                        .form()
                        .read(entries(inputs).with("blindMailCost", Entry.typed("48720.40"))),
                    sheet));
  }

  private static Entries entries(Inputs inputs) {
    Field<?> profit = (Field<?>) POSTAL.form().item("reasonableProfit").orElseThrow();
    return example(POSTAL)
        .with(profit.name(), Entry.typed(((Figure) inputs.get(profit)).decimal().toPlainString()));
  }

  static Calculator with(Calculator base, int revision, Rules rules, Formula formula) {
    return new Calculator(
        base.id(),
        base.title(),
        revision,
        base.form(),
        base.results(),
        base.headline(),
        base.charts(),
        base.parameters(),
        base.readings(),
        rules,
        formula);
  }

  /** A release that has only these calculators. */
  static Catalogue release(Calculator... calculators) {
    return new Catalogue(
        List.of(
            new Regime() {
              @Override
              public Text title() {
                return POSTAL.title();
              }

              @Override
              public String country() {
                return "SI";
              }

              @Override
              public Sector sector() {
                return Sector.POST;
              }

              @Override
              public List<Calculator> calculators() {
                return List.of(calculators);
              }
            }));
  }
}
