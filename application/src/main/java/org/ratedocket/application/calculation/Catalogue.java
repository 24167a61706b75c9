package org.ratedocket.application.calculation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.calculation.Calculator;
import org.ratedocket.domain.filing.Appeal;
import org.ratedocket.domain.filing.FilingType;
import org.ratedocket.domain.filing.Subject;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.reference.CommonDatasets;
import org.ratedocket.domain.reference.Dataset;
import org.ratedocket.domain.regime.Regime;
import org.ratedocket.domain.text.Spelling;
import org.ratedocket.domain.text.Texts;

/** The regimes of this installation. */
public final class Catalogue {
  private static final Texts LABELS = Texts.beside(Catalogue.class);

  private final List<Regime> regimes;

  /** A regime declares them anew whenever it is asked, and every row of a list needs one. */
  private volatile @Nullable List<FilingType> filingTypes;

  public Catalogue(List<Regime> regimes) {
    this.regimes = regimes;
  }

  public static Catalogue installed() {
    return new Catalogue(
        ServiceLoader.load(Regime.class, Regime.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing((Regime regime) -> regime.calculators().get(0).id()))
            .toList());
  }

  public List<Regime> regimes() {
    return regimes;
  }

  public List<Calculator> calculators() {
    return regimes.stream().flatMap(regime -> regime.calculators().stream()).toList();
  }

  public List<FilingType> filingTypes() {
    List<FilingType> types = filingTypes;
    if (types == null) {
      types =
          Stream.concat(
                  regimes.stream().flatMap(regime -> regime.filingTypes().stream()),
                  Stream.of(Appeal.TYPE))
              .toList();
      filingTypes = types;
    }
    return types;
  }

  public FilingType typeOf(Subject subject) {
    Subject.Appealed against = subject.against();
    return against == null
        ? filingType(subject.type())
        : Appeal.against(filingType(against.type()));
  }

  /** For an appeal, that of the decision. */
  public Regime regimeOf(Subject subject) {
    String type = subject.against() == null ? subject.type() : subject.against().type();
    return regimes.stream()
        .filter(regime -> regime.filingTypes().stream().anyMatch(known -> known.id().equals(type)))
        .findFirst()
        .orElseThrow();
  }

  /** The common ones, and those that filing types and billing runs draw on or publish to. */
  public List<Dataset> datasets() {
    return Stream.of(
            CommonDatasets.ALL.stream(),
            filingTypes().stream().flatMap(type -> type.feeds().datasets()),
            regimes.stream()
                .flatMap(regime -> regime.billing().stream())
                .flatMap(billing -> billing.datasets().stream()))
        .flatMap(datasets -> datasets)
        .distinct()
        .toList();
  }

  public Optional<Calculator> findCalculator(String id) {
    return calculators().stream().filter(calculator -> calculator.id().equals(id)).findFirst();
  }

  public Optional<FilingType> findFilingType(String id) {
    return filingTypes().stream().filter(type -> type.id().equals(id)).findFirst();
  }

  /** Refuses an unknown id, and suggests the near one. */
  public Calculator calculator(String id) {
    return named(id, calculators(), Calculator::id, "calculator");
  }

  /** Refuses an unknown id, and suggests the near one. */
  public FilingType filingType(String id) {
    return named(id, filingTypes(), FilingType::id, "filingType");
  }

  private static <T> T named(String id, List<T> known, Function<T, String> idOf, String kind) {
    List<String> ids = known.stream().map(idOf).toList();
    if (ids.contains(id)) {
      return known.get(ids.indexOf(id));
    }
    throw new Refusal(
        null,
        Spelling.nearest(id, ids)
            .map(near -> LABELS.text("unknownNear." + kind, id, near))
            .orElseGet(() -> LABELS.text("unknown." + kind, id, ids)));
  }
}
