package org.ratedocket.web.account;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.account.Accrual;
import org.ratedocket.domain.account.Cents;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Party;
import org.ratedocket.domain.account.Reckoning;
import org.ratedocket.web.page.Pages;

/** An invoice or a note as UBL 2.1, within EN 16931. */
final class Ubl {
  private static final String SCHEMA = "urn:oasis:names:specification:ubl:schema:xsd:";
  private static final String CREDIT_TRANSFER = "30";

  /** XML has no way to write these, and a reader would refuse the whole document. */
  private static final Pattern NOT_XML =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\t\\n\\r]]");

  private final Invoice invoice;
  private final XMLStreamWriter xml;
  private final boolean credit;
  private final boolean taxed;

  @FunctionalInterface
  private interface Content {
    void write() throws XMLStreamException;
  }

  private Ubl(Invoice invoice, XMLStreamWriter xml) {
    this.invoice = invoice;
    this.xml = xml;
    this.credit = invoice.kind() == Invoice.Kind.CREDIT_NOTE;
    this.taxed = invoice.isTaxed();
  }

  static byte[] of(Invoice invoice) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
      new Ubl(invoice, xml).document();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return out.toByteArray();
  }

  private void document() throws XMLStreamException {
    String root = credit ? "CreditNote" : "Invoice";
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeStartElement(root);
    xml.writeDefaultNamespace(SCHEMA + root + "-2");
    xml.writeNamespace("cac", SCHEMA + "CommonAggregateComponents-2");
    xml.writeNamespace("cbc", SCHEMA + "CommonBasicComponents-2");
    value("CustomizationID", "urn:cen.eu:en16931:2017");
    value("ID", invoice.number());
    value("IssueDate", invoice.day());
    value("DueDate", invoice.conditions().due());
    value(root + "TypeCode", credit ? "381" : "380");
    value("Note", note());
    value("DocumentCurrencyCode", invoice.currency());
    group(
        "InvoicePeriod",
        () -> {
          value("StartDate", invoice.month().atDay(1));
          value("EndDate", invoice.month().atEndOfMonth());
        });
    if (invoice.concerns() != null) {
      group("BillingReference/InvoiceDocumentReference", () -> value("ID", invoice.concerns()));
    }
    group("AccountingSupplierParty/Party", () -> party(invoice.seller()));
    group("AccountingCustomerParty/Party", () -> party(invoice.buyer()));
    if (!invoice.conditions().payTo().isEmpty()) {
      group(
          "PaymentMeans",
          () -> {
            value("PaymentMeansCode", CREDIT_TRANSFER);
            value("PaymentID", invoice.number());
            group("PayeeFinancialAccount", () -> value("ID", invoice.conditions().payTo()));
          });
    }
    group("TaxTotal", this::taxes);
    group(
        "LegalMonetaryTotal",
        () -> {
          amount("LineExtensionAmount", invoice.net());
          amount("TaxExclusiveAmount", invoice.net());
          amount("TaxInclusiveAmount", invoice.total());
          amount("PayableAmount", invoice.total());
        });
    for (Invoice.Line line : invoice.lines()) {
      group(root + "Line", () -> line(line));
    }
    xml.writeEndDocument();
  }

  private String note() {
    Reckoning interest = invoice.grounds().interest();
    if (interest == null) {
      return AccountTags.why(invoice);
    }
    return Stream.concat(
            interest.accruals().stream()
                .map(
                    part ->
                        Pages.word(
                            "interestOnPart",
                            part.charges(),
                            part.from(),
                            part.until(),
                            part.spells().stream().map(Accrual.Spell::words).toList(),
                            part.interest())),
            Stream.of(Pages.word("interestSoFar", interest.billed(), interest.waived())))
        .collect(Collectors.joining("\n"));
  }

  /** The standard forbids VAT numbers on a document that is wholly outside the tax. */
  private void party(Party party) throws XMLStreamException {
    group("PartyIdentification", () -> value("ID", party.code()));
    group(
        "PostalAddress",
        () -> {
          value("StreetName", party.address().replace("\n", ", "));
          group("Country", () -> value("IdentificationCode", party.country()));
        });
    if (taxed && !party.vatNumber().isEmpty()) {
      group(
          "PartyTaxScheme",
          () -> {
            value("CompanyID", party.vatNumber());
            group("TaxScheme", () -> value("ID", "VAT"));
          });
    }
    group("PartyLegalEntity", () -> value("RegistrationName", party.name()));
  }

  private void taxes() throws XMLStreamException {
    amount("TaxAmount", invoice.vat());
    SortedMap<BigDecimal, List<Invoice.Line>> byRate = new TreeMap<>();
    invoice
        .lines()
        .forEach(
            line ->
                byRate
                    .computeIfAbsent(
                        requireNonNullElse(line.vatRate(), BigDecimal.ZERO),
                        rate -> new ArrayList<>())
                    .add(line));
    for (List<Invoice.Line> lines : byRate.values()) {
      group(
          "TaxSubtotal",
          () -> {
            amount("TaxableAmount", Cents.sum(lines, Invoice.Line::net));
            amount("TaxAmount", Cents.sum(lines, Invoice.Line::vat));
            group("TaxCategory", () -> category(lines.get(0), Pages.word("invoiceNoVat")));
          });
    }
  }

  /** "Outside the tax" cannot stand beside another category, so there it is "exempt". */
  private void category(Invoice.Line line, String whyNone) throws XMLStreamException {
    BigDecimal rate = line.vatRate();
    value("ID", rate != null ? "S" : taxed ? "E" : "O");
    value("Percent", rate != null ? rate.toPlainString() : taxed ? "0" : "");
    value("TaxExemptionReason", rate != null ? "" : whyNone);
    group("TaxScheme", () -> value("ID", "VAT"));
  }

  private void line(Invoice.Line line) throws XMLStreamException {
    value("ID", invoice.lines().indexOf(line) + 1);
    xml.writeStartElement(credit ? "cbc:CreditedQuantity" : "cbc:InvoicedQuantity");
    xml.writeAttribute("unitCode", "C62");
    xml.writeCharacters("1");
    xml.writeEndElement();
    amount("LineExtensionAmount", line.net());
    group(
        "Item",
        () -> {
          value("Name", AccountTags.item(line));
          group("ClassifiedTaxCategory", () -> category(line, ""));
        });
    group("Price", () -> amount("PriceAmount", line.net()));
  }

  private void group(String path, Content content) throws XMLStreamException {
    String[] names = path.split("/", -1);
    for (String name : names) {
      xml.writeStartElement("cac:" + name);
    }
    content.write();
    for (int open = names.length; open > 0; open--) {
      xml.writeEndElement();
    }
  }

  /** Leaves out what is missing or empty. */
  private void value(String name, @Nullable Object value) throws XMLStreamException {
    if (value != null && !value.toString().isEmpty()) {
      xml.writeStartElement("cbc:" + name);
      xml.writeCharacters(NOT_XML.matcher(value.toString()).replaceAll(" "));
      xml.writeEndElement();
    }
  }

  private void amount(String name, BigDecimal amount) throws XMLStreamException {
    xml.writeStartElement("cbc:" + name);
    xml.writeAttribute("currencyID", invoice.currency());
    xml.writeCharacters(amount.toPlainString());
    xml.writeEndElement();
  }
}
