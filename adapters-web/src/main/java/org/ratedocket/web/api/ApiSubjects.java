package org.ratedocket.web.api;

import static java.util.Objects.requireNonNull;

import io.smallrye.openapi.api.util.MergeUtil;
import io.smallrye.openapi.runtime.io.OpenApiParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;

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

  private static final String KEY = "#/components/parameters/idempotencyKey";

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
    api.getPaths().getPathItems().values().stream()
        .map(PathItem::getPOST)
        // Public routes store nothing.
        .filter(
            post -> post != null && (post.getSecurity() == null || !post.getSecurity().isEmpty()))
        .forEach(ApiSubjects::addKey);
  }

  /** The description is filtered more than once. */
  private static void addKey(Operation post) {
    if (post.getParameters() == null
        || post.getParameters().stream().noneMatch(known -> KEY.equals(known.getRef()))) {
      post.addParameter(OASFactory.createParameter().ref(KEY));
    }
  }
}
