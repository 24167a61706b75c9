package org.ratedocket.web.api;

import static java.util.Objects.requireNonNull;

import io.smallrye.openapi.api.util.MergeUtil;
import io.smallrye.openapi.runtime.io.OpenApiParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** The OpenAPI description is kept in a file for each subject. */
final class ApiSubjects {
  private static final List<String> SUBJECTS =
      List.of(
          "calculators",
          "workbooks",
          "what-if",
          "register",
          "filing-types",
          "dashboards",
          "drafts",
          "adjustments",
          "time",
          "notices",
          "organisations",
          "reference-data",
          "laws",
          "audit",
          "dossiers",
          "letters",
          "billing-runs",
          "accounts");

  private ApiSubjects() {}

  static void addTo(OpenAPI api) {
    for (String subject : SUBJECTS) {
      try {
        URL file =
            requireNonNull(
                ApiSubjects.class.getResource("/META-INF/api/" + subject + ".yaml"), subject);
        MergeUtil.merge(api, OpenApiParser.parse(file));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
