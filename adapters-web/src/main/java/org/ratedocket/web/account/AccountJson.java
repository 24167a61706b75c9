package org.ratedocket.web.account;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.account.Accounts;
import org.ratedocket.application.account.Revenues;
import org.ratedocket.domain.account.Accrual;
import org.ratedocket.domain.account.Balance;
import org.ratedocket.domain.account.Debt;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.domain.account.Party;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.domain.account.Reckoning;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.json.Json;

/** Amounts are decimal strings. */
final class AccountJson {
  private AccountJson() {}

  /** The columns of the table, each a string or left out, and no other members but these. */
  static JsonNode read(InputStream body, Table table, String... more) throws IOException {
    return Json.readObject(
        body,
        Stream.concat(table.columns().stream().map(Field::name), Stream.of(more))
            .toArray(String[]::new));
  }

  static Map<String, String> typed(JsonNode sent, Table table) {
    return table.columns().stream()
        .collect(Collectors.toMap(Field::name, column -> Json.textOrEmpty(sent, column.name())));
  }

  static Map<String, String> texts(Operator operator) {
    Party party = operator.party();
    return Map.of(
        "code",
        party.code(),
        "name",
        party.name(),
        "address",
        party.address(),
        "country",
        party.country(),
        "vatNumber",
        party.vatNumber(),
        "organisation",
        operator.organisation());
  }

  static ObjectNode operator(Operator operator) {
    ObjectNode node =
        party(operator.party())
            .put("organisation", operator.organisation())
            .put("revision", operator.revision());
    return node.set(
        "fleet",
        Json.list(
            operator.fleet(),
            weight ->
                Json.object()
                    .put("regime", weight.regime())
                    .put("aircraftType", weight.aircraftType())
                    .put("declaredOn", text(weight.declaredOn()))
                    .put("mtow", text(weight.mtow()))
                    .put("aircraft", weight.aircraft())
                    .put("filing", weight.filing().isEmpty() ? null : weight.filing())));
  }

  static ObjectNode invoice(Invoice invoice) {
    ObjectNode node =
        Json.object()
            .put("number", invoice.number())
            .put("kind", Codes.of(invoice.kind()))
            .put("regime", invoice.regime())
            .put("date", text(invoice.day()))
            .put("month", text(invoice.month()))
            .put("run", text(invoice.run()))
            .put("concerns", invoice.concerns())
            .put("dueDate", text(invoice.conditions().due()))
            .put("claimsUntil", text(invoice.conditions().claimsUntil()))
            .put("currency", invoice.currency())
            .put("flights", invoice.flights())
            .put("net", text(invoice.net()))
            .put("vat", text(invoice.vat()))
            .put("total", text(invoice.total()))
            .put("reasons", invoice.grounds().reasons())
            .put("claim", invoice.grounds().claim());
    Optional.ofNullable(invoice.grounds().interest())
        .ifPresent(interest -> node.set("interest", interest(interest)));
    node.set("seller", party(invoice.seller()));
    node.set("buyer", party(invoice.buyer()));
    node.set(
        "credited",
        Json.list(
            invoice.credited(),
            flight ->
                Json.object()
                    .put("flight", flight.reference())
                    .put("date", text(flight.day()))
                    .put("net", text(flight.amount()))));
    return node.set(
        "lines",
        Json.list(
            invoice.lines(),
            line ->
                Json.object()
                    .put("zone", line.zone())
                    .put("state", line.state())
                    .put("flights", line.flights())
                    .put("net", text(line.net()))
                    .put("vatRate", text(line.vatRate()))
                    .put("vat", text(line.vat()))));
  }

  static ObjectNode payment(Payment payment) {
    ObjectNode node =
        Json.object()
            .put("number", payment.number())
            .put("regime", payment.regime())
            .put("debtor", payment.debtor())
            .put("date", text(payment.day()))
            .put("amount", text(payment.amount()))
            .put("bankReference", payment.bankReference())
            .put("reverses", payment.reverses());
    ArrayNode invoices = node.putArray("invoices");
    payment.invoices().forEach(invoices::add);
    Optional.ofNullable(payment.exchange())
        .ifPresent(
            paid ->
                node.putObject("paidAs")
                    .put("currency", paid.currency())
                    .put("amount", text(paid.amount()))
                    .put("exchangeRate", text(paid.rate())));
    return node;
  }

  static ObjectNode account(Accounts.Summary account) {
    Balance balance = account.balance();
    return Json.object()
        .put("regime", balance.regime())
        .put("debtor", balance.debtor().code())
        .put("name", balance.debtor().name())
        .put("currency", balance.currency())
        .put("balance", text(balance.amount()))
        .put("overdue", text(account.overdue()))
        .put("unallocated", text(balance.unallocated()));
  }

  static ObjectNode statement(Accounts.Account account) {
    ObjectNode node = account(account.summary());
    node.set("debts", Json.list(account.ledger().debts(), AccountJson::debt));
    return node.set(
        "movements",
        Json.list(
            account.statement(),
            movement ->
                Json.object()
                    .put("number", movement.posting().number())
                    .put("date", text(movement.posting().day()))
                    .put("amount", text(movement.posting().effect()))
                    .put("balance", text(movement.balance()))));
  }

  static ObjectNode debt(Debt debt) {
    Invoice invoice = debt.invoice();
    return Json.object()
        .put("number", invoice.number())
        .put("regime", invoice.regime())
        .put("debtor", invoice.debtor())
        .put("currency", invoice.currency())
        .put("dueDate", text(debt.due()))
        .put("total", text(invoice.total()))
        .put("credited", text(debt.credited()))
        .put("open", text(debt.open()))
        .set(
            "payments",
            Json.list(
                debt.paid(),
                part ->
                    Json.object()
                        .put("number", part.payment())
                        .put("amount", text(part.amount()))));
  }

  static ObjectNode revenue(Revenues.Revenue revenue) {
    ObjectNode node =
        Json.object()
            .put("regime", revenue.regime().id())
            .put("year", revenue.year().getValue())
            .put("net", text(revenue.net()))
            .put("costBase", revenue.costBase())
            .put("currency", revenue.regime().paymentTerms().orElseThrow().currency().symbol());
    node.set(
        "months",
        Json.list(
            revenue.months(),
            month ->
                Json.object().put("month", text(month.month())).put("net", text(month.net()))));
    node.set(
        "states",
        Json.list(
            revenue.states(),
            state ->
                Json.object()
                    .put("state", state.state())
                    .put("net", text(state.net()))
                    .put("vat", text(state.vat()))));
    return node.set(
        "shares",
        Json.list(
            revenue.shares(),
            share ->
                Json.object()
                    .put("entity", share.entity())
                    .put("costs", text(share.costs()))
                    .put("amount", text(share.amount()))));
  }

  static @Nullable String text(@Nullable Object value) {
    return value == null
        ? null
        : value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  private static ObjectNode interest(Reckoning reckoning) {
    return Json.object()
        .put("accrued", text(reckoning.accrued()))
        .put("billedBefore", text(reckoning.billed()))
        .put("waived", text(reckoning.waived()))
        .set("parts", Json.list(reckoning.accruals(), AccountJson::accrual));
  }

  private static ObjectNode accrual(Accrual part) {
    return Json.object()
        .put("charges", text(part.charges()))
        .put("from", text(part.from()))
        .put("until", text(part.until()))
        .put("interest", text(part.interest()))
        .set(
            "spells",
            Json.list(
                part.spells(),
                spell ->
                    Json.object()
                        .put("length", spell.length())
                        .put("count", Codes.of(spell.count()))
                        .put("rate", text(spell.rate()))));
  }

  private static ObjectNode party(Party party) {
    return Json.object()
        .put("code", party.code())
        .put("name", party.name())
        .put("address", party.address())
        .put("country", party.country())
        .put("vatNumber", party.vatNumber());
  }
}
