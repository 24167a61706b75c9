package org.ratedocket.web.billing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.billing.RunFlight;
import org.ratedocket.application.billing.RunFlights;
import org.ratedocket.application.billing.RunViews;
import org.ratedocket.application.importing.SourceFile;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.http.Csv;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Transfers;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** Which flights of a run an address asks for, and those flights as a file. */
final class FlightQueries {
  static final String[] NAMES = {"state", "debtor", "cause", "reference", "after"};

  private FlightQueries() {}

  static RunFlights.Filter filter(UriInfo uri) {
    String state = given(uri, "state");
    return new RunFlights.Filter(
        state == null
            ? null
            : Codes.find(RunFlight.State.class, state)
                .orElseThrow(() -> new Refusal(null, Pages.text("runStateNeeded", state))),
        given(uri, "debtor"),
        given(uri, "cause"),
        given(uri, "reference"));
  }

  /** The number in {@code after}, or the one to start from. */
  static int after(UriInfo uri, int otherwise) {
    String after = given(uri, "after");
    return after == null ? otherwise : Parameters.number("after", after, 0, Integer.MAX_VALUE);
  }

  /** This address continued; null unless one item more than a page was found. */
  static <T> @Nullable String next(UriInfo uri, List<T> found, Function<T, Integer> number) {
    if (found.size() <= Window.SIZE) {
      return null;
    }
    URI next =
        uri.getRequestUriBuilder()
            .replaceQueryParam("after", number.apply(found.get(Window.SIZE - 1)))
            .build();
    return next.getRawPath() + "?" + next.getRawQuery();
  }

  static <T> List<T> page(List<T> found) {
    return Window.first(Window.SIZE, found.size()).of(found);
  }

  /** Has the columns of an upload, so that held flights can be mended in it and sent again. */
  static Response csv(RunViews views, Caller caller, UUID id, RunFlights.Filter filter) {
    RunViews.Listed of = views.glance(caller, id);
    List<String> columns = of.billing().file().columns().stream().map(Field::name).toList();
    List<String> header =
        Stream.concat(columns.stream(), Stream.of("row", "state", "billedTo", "amount", "remarks"))
            .toList();
    Iterable<List<String>> rows =
        () ->
            StreamSupport.stream(views.allFlights(caller, id, filter).spliterator(), false)
                .map(flight -> line(columns, flight))
                .iterator();
    return download(
        "billing-run-" + of.run().number() + ".csv",
        Csv.MEDIA_TYPE,
        out -> {
          out.write("\ufeff".getBytes(UTF_8));
          Csv.write(header, rows, out);
        });
  }

  static Response file(SourceFile file) {
    return download(
        file.name(),
        MediaType.APPLICATION_OCTET_STREAM,
        out -> {
          try (InputStream in = file.content().open()) {
            in.transferTo(out);
          }
        });
  }

  private static Response download(String name, String type, StreamingOutput content) {
    return Response.fromResponse(Transfers.download(new Upload(name, new byte[1])))
        .entity(content)
        .type(type)
        .build();
  }

  private static List<String> line(List<String> columns, RunFlight flight) {
    BigDecimal amount = flight.amount();
    return Stream.concat(
            columns.stream().map(flight.given()::text),
            Stream.of(
                Integer.toString(flight.given().number()),
                Codes.of(flight.state()),
                requireNonNullElse(flight.debtor(), ""),
                amount == null ? "" : amount.toPlainString(),
                requireNonNullElse(flight.exemption(), String.join(" ", flight.causes()))))
        .toList();
  }

  private static @Nullable String given(UriInfo uri, String name) {
    String text = uri.getQueryParameters().getFirst(name);
    return text == null || text.isBlank() ? null : text.replace('\0', '?').strip();
  }
}
