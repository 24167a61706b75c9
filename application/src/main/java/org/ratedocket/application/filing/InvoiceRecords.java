package org.ratedocket.application.filing;

import java.util.Optional;
import java.util.Set;
import org.ratedocket.domain.filing.Invoiced;

/** What a filing may know of its company's invoices. */
public interface InvoiceRecords {
  /** Empty unless it is an invoice to one of the organisation's operators. */
  Optional<Invoiced> find(String organisation, String number, Set<String> flights);
}
