package org.ratedocket.application.filing;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Precedent;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Table;

/** Reads a filing's figures from its sealed documents, and only when they are asked for. */
final class SealedPrecedent implements Precedent {
  private record Figures(Entries entries, Report report) {}

  private final Annals annals;
  private final Filing filing;
  private @Nullable Figures read;

  SealedPrecedent(Archive archive, Filing filing) {
    this.annals = new Annals(archive);
    this.filing = filing;
  }

  @Override
  public Filing filing() {
    return filing;
  }

  @Override
  public Entries entries() {
    return figures().entries();
  }

  @Override
  public Map<String, String> results() {
    return texts(figures().report().results());
  }

  @Override
  public List<Map<String, String>> resultRows(Table table) {
    return figures().report().tables().stream()
        .filter(result -> result.name().equals(table.name()))
        .flatMap(result -> result.rows().stream())
        .map(row -> texts(row.values()))
        .toList();
  }

  private Figures figures() {
    if (read == null) {
      Allowance allowance =
          filing.status().isApproved() ? annals.decision(filing).decision().allowance() : null;
      if (allowance == null) {
        Version version = annals.version(filing, filing.versions()).version();
        read = new Figures(version.entries(), version.report());
      } else {
        read = new Figures(allowance.entries(), allowance.report());
      }
    }
    return read;
  }

  private static Map<String, String> texts(Collection<Report.Value> values) {
    return values.stream().collect(Collectors.toMap(Report.Value::name, Report.Value::value));
  }
}
