package org.ratedocket.application.billing;

import java.util.List;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.account.Bill;
import org.ratedocket.application.account.Invoicing;
import org.ratedocket.application.account.Operators;
import org.ratedocket.domain.billing.Run;

/** What a run asks of the accounts: who can be billed, and their invoices. */
public record Debtors(Operators operators, Invoicing invoicing) {
  void invoice(Caller caller, Run run, List<Subtotal> totals) {
    invoicing.issue(
        caller,
        new Bill(
            run.id(),
            run.origin().regime(),
            run.origin().month(),
            totals.stream()
                .map(
                    total ->
                        new Bill.Total(
                            total.debtor(), total.zone(), total.flights(), total.amount()))
                .toList()));
  }
}
