package org.ratedocket.web.whatif;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.application.whatif.Impact;
import org.ratedocket.application.whatif.Impacts;
import org.ratedocket.domain.figure.Unit;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.form.Amount;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Csv;
import org.ratedocket.web.http.Gate;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** Staff try other parameters on all accepted filings of a type. */
@Path("/what-if")
public class ImpactPages {
  /** The form of one type. */
  public record Asked(FilingType type, Boxes boxes, List<Term.Option> results, String result) {}

  /** A filing, a total or a mean. One with no effect has only a {@code note}. */
  public record Row(
      Link name, String company, String before, String after, String difference, String note) {}

  /** An impact, ready to show. */
  public record Summed(
      Impact impact,
      List<Shown.Changed> changes,
      List<Row> rows,
      List<Row> sums,
      int counted,
      List<Link> alsoMoved,
      String csv) {}

  @CheckedTemplate(basePath = "whatif")
  static class Templates {
    static native TemplateInstance impact(
        List<Term.Option> types,
        @Nullable Asked asked,
        @Nullable Summed summed,
        Complaints complaints);
  }

  private final Impacts impacts;
  private final Visitor visitor;
  private final Gate gate;

  ImpactPages(Impacts impacts, Visitor visitor, Gate gate) {
    this.impacts = impacts;
    this.visitor = visitor;
    this.gate = gate;
  }

  @GET
  public Response show(UriInfo uri) {
    Typed typed = new Typed(uri.getQueryParameters());
    List<FilingType> types = impacts.types(visitor.caller());
    List<Term.Option> options =
        types.stream().map(type -> new Term.Option(type.id(), Pages.say(type.title()))).toList();
    FilingType type =
        types.stream()
            .filter(known -> known.id().equals(typed.value("type")))
            .findFirst()
            .orElse(null);
    if (type == null) {
      return Pages.show(Templates.impact(options, null, null, Complaints.NONE));
    }
    Map<String, String> changes = typed.changes(id -> Amount.in(Unit.ONE));
    Asked asked =
        new Asked(
            type,
            Boxes.of(Pages.word("parameters"), Impacts.parameters(type), changes, true),
            Impacts.results(type).stream()
                .map(field -> new Term.Option(field.name(), Pages.say(field.label())))
                .toList(),
            typed.value("result"));
    if (asked.result().isEmpty()) {
      return Pages.show(Templates.impact(options, asked, null, Complaints.NONE));
    }
    try {
      Impact impact =
          gate.serveFiling(
              budget -> impacts.run(visitor.caller(), type.id(), changes, asked.result(), budget));
      return typed.value("format").equals("csv")
          ? csv(impact)
          : Pages.show(Templates.impact(options, asked, summed(impact, uri), Complaints.NONE));
    } catch (Refusal refusal) {
      Complaints complaints =
          Complaints.of(
              refusal,
              place -> (changes.containsKey(place.input()) ? Typed.PREFIX : "") + place.input());
      return Pages.show(complaints.status(), Templates.impact(options, asked, null, complaints));
    }
  }

  private static Summed summed(Impact impact, UriInfo uri) {
    List<Row> sums = new ArrayList<>();
    impact
        .total()
        .ifPresent(
            total -> sums.add(row(new Link(Pages.word("impactTotal"), null), "", total, "")));
    impact
        .mean()
        .ifPresent(mean -> sums.add(row(new Link(Pages.word("impactMean"), null), "", mean, "")));
    return new Summed(
        impact,
        impact.changes().stream().map(Shown.Changed::of).toList(),
        impact.lines().stream()
            .map(
                line ->
                    row(
                        new Link(Pages.say(line.filing().title()), Card.href(line.filing().id())),
                        line.filing().organisationName(),
                        line.effect(),
                        note(line)))
            .toList(),
        sums,
        impact.effects().size(),
        impact.alsoMoved().stream()
            .map(field -> new Link(Pages.say(field.label()), with(uri, "result", field.name())))
            .toList(),
        with(uri, "format", "csv"));
  }

  private static String with(UriInfo uri, String name, String value) {
    return "/what-if?"
        + uri.getRequestUriBuilder().replaceQueryParam(name, value).build().getRawQuery();
  }

  private static Row row(Link name, String company, Impact.@Nullable Effect effect, String note) {
    return effect == null
        ? new Row(name, company, "", "", "", note)
        : new Row(
            name,
            company,
            Pages.say(effect.before()),
            Pages.say(effect.after()),
            Shown.signed(effect.difference()),
            note);
  }

  private static String note(Impact.Line line) {
    if (line.obstacle() != null) {
      return Pages.word("impactLeftOut", line.obstacle());
    }
    return line.underOtherCode()
        ? Pages.word("whatIfOtherCode")
        : line.touched() ? "" : Pages.word("impactUntouched");
  }

  /** Each row says what was supposed, so that none can be copied out and pass for a decision. */
  private static Response csv(Impact impact) {
    String supposed =
        impact.changes().stream()
            .map(change -> change.lever().id() + "=" + change.value())
            .collect(joining(" "));
    List<List<String>> rows = new ArrayList<>();
    for (Impact.Line line : impact.lines()) {
      FilingView view = line.filing();
      Impact.Effect effect = line.effect();
      List<String> row =
          new ArrayList<>(
              List.of(
                  supposed,
                  requireNonNull(view.filing().submission()).reference(),
                  view.organisationName(),
                  view.period().code(),
                  view.filing().subject().matter(),
                  impact.result().name(),
                  impact.result().unit().orElseThrow().symbol()));
      row.addAll(
          effect == null
              ? List.of("", "", "")
              : Stream.of(effect.before(), effect.after(), effect.difference())
                  .map(figure -> figure.value().toString())
                  .toList());
      row.add(note(line));
      rows.add(row);
    }
    return Transfers.download(
        new Upload(
            "what-if-" + impact.type().id() + ".csv",
            Csv.of(
                List.of(
                    "whatIf",
                    "reference",
                    "organisation",
                    "period",
                    "matter",
                    "result",
                    "unit",
                    "actual",
                    "supposed",
                    "difference",
                    "note"),
                rows)));
  }
}
