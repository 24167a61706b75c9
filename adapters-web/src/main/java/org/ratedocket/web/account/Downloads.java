package org.ratedocket.web.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.billing.BilledFlight;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.web.http.Csv;
import org.ratedocket.web.letter.Pdf;

/** The files of an invoice and of an account, the same for pages and the API. */
final class Downloads {
  private static final List<String> GIVEN = List.of("from", "to", "operator", "aircraftType");
  private static final List<String> HEADER =
      Stream.of(
              List.of("invoice", "flight", "date"),
              GIVEN,
              List.of("exemption", "zone", "km", "serviceUnits", "unitRate", "charge", "currency"))
          .flatMap(List::stream)
          .toList();

  @CheckedTemplate(basePath = "account")
  static class Templates {
    static native TemplateInstance printedInvoice(Accounts.Issued issued, Invoice invoice);

    static native TemplateInstance printedStatement(Accounts.Account account);
  }

  private Downloads() {}

  /** It prints only what was sealed, and so not what has been paid or credited since. */
  static Response pdf(Accounts.Issued issued) {
    return file(
        Pdf.of(Templates.printedInvoice(issued, issued.invoice())),
        "application/pdf",
        issued.invoice().number() + ".pdf");
  }

  static Response ubl(Accounts.Issued issued) {
    return file(
        Ubl.of(issued.invoice()), MediaType.APPLICATION_XML, issued.invoice().number() + ".xml");
  }

  static Response statement(Accounts.Account account) {
    return file(
        Pdf.of(Templates.printedStatement(account)),
        "application/pdf",
        account.debtor().code() + "-" + account.today() + ".pdf");
  }

  /** A row for each flight and zone, streamed. */
  static Response flights(Accounts accounts, Accounts.Issued issued) {
    Iterable<BilledFlight> flights = accounts.flights(issued);
    StreamingOutput body =
        out -> {
          out.write("\ufeff".getBytes(UTF_8));
          Csv.write(HEADER, () -> new Rows(issued.invoice(), flights.iterator()), out);
        };
    return file(body, Csv.MEDIA_TYPE, issued.invoice().number() + ".csv");
  }

  private static Response file(Object content, String type, String name) {
    return Response.ok(content, type)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"")
        .build();
  }

  private static final class Rows implements Iterator<List<String>> {
    private final Invoice invoice;
    private final Iterator<BilledFlight> flights;
    private final Deque<List<String>> ready = new ArrayDeque<>();

    Rows(Invoice invoice, Iterator<BilledFlight> flights) {
      this.invoice = invoice;
      this.flights = flights;
    }

    @Override
    public boolean hasNext() {
      return !ready.isEmpty() || flights.hasNext();
    }

    @Override
    public List<String> next() {
      if (ready.isEmpty()) {
        BilledFlight flight = flights.next();
        List<Charge> charges =
            flight.charges().isEmpty()
                ? List.of(new Charge("", null, null, null, Cents.ZERO))
                : flight.charges();
        charges.forEach(charge -> ready.add(row(flight, charge)));
      }
      return ready.removeFirst();
    }

    private List<String> row(BilledFlight flight, Charge charge) {
      List<String> row =
          new ArrayList<>(List.of(invoice.number(), flight.reference(), flight.day().toString()));
      GIVEN.forEach(column -> row.add(flight.values().getOrDefault(column, "")));
      row.addAll(
          List.of(
              requireNonNullElse(flight.exemption(), ""),
              charge.zone(),
              plain(charge.km()),
              plain(charge.serviceUnits()),
              plain(charge.unitRate()),
              plain(charge.amount()),
              invoice.currency()));
      return row;
    }

    private static String plain(@Nullable BigDecimal number) {
      return number == null ? "" : number.toPlainString();
    }
  }
}
