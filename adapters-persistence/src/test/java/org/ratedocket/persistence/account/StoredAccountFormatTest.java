package org.ratedocket.persistence.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.domain.account.Balance;
import org.ratedocket.domain.account.Invoice;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.domain.account.Payment;
import org.ratedocket.persistence.storage.StoredJson;

/** Sealed documents are read for ever, so their names and decimals must not change. */
class StoredAccountFormatTest {
  private static final String PARTY =
      """
      {"code":"AAA","name":"A","address":"1 Road","country":"DE","vatNumber":""}""";

  static Stream<Arguments> samples() {
    return Stream.of(
        Arguments.of(
            Operator.class,
            """
            {"party":PARTY,"organisation":"a","fleet":[{"regime":"r","aircraftType":"A320","declaredOn":"2020-01-02","mtow":73.5,"aircraft":2,"filing":"RD-2020-000001"}],"revision":1}"""),
        Arguments.of(
            Invoice.class,
            """
            {"number":"XC-2020-000001","kind":"CREDIT_NOTE","regime":"r","seller":PARTY,"buyer":PARTY,"day":"2020-03-09","month":"2020-02",\
            "run":"00000000-0000-0000-0000-000000000000","concerns":"X-2020-000001","currency":"EUR",\
            "conditions":{"due":"2020-04-08","claimsUntil":"2020-05-08","law":"l","payTo":""},\
            "lines":[{"zone":"ED","state":"s","flights":1,"net":12345678901234567.80,"vatRate":19,"vat":0.00}],"flights":1,\
            "credited":[{"row":2,"reference":"f","day":"2020-02-01","amount":1.10}],\
            "grounds":{"reasons":"why","claim":"RD-2020-000002","interest":{"accruals":[{"charges":100.00,"from":"2020-01-01","until":"2020-01-02",\
            "spells":[{"length":2,"count":"DAYS_AT_A_YEARLY_RATE","rate":9.5}],"interest":0.05}],"billed":1.00,"waived":0.00}}}"""),
        Arguments.of(
            Balance.class,
            """
            {"regime":"r","debtor":PARTY,"currency":"EUR","unallocated":0.00,"open":[{"number":"X-2020-000001","kind":"INVOICE","day":"2020-03-09","due":"2020-04-08","amount":1.10}]}"""),
        Arguments.of(
            Payment.class,
            """
            {"number":"XP-2020-000002","regime":"r","debtor":"AAA","day":"2020-04-01","amount":10.00,\
            "exchange":{"currency":"CHF","amount":9.40,"rate":0.94},"invoices":["X-2020-000001"],"bankReference":"b","reverses":"XP-2020-000001"}"""));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void isWrittenAsItWasRead(Class<?> type, String sample) {
    String stored = sample.replace("PARTY", PARTY);
    assertThat(StoredJson.write(StoredJson.read(stored, type))).isEqualTo(stored);
  }
}
