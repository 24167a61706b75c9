package org.ratedocket.persistence.billing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ratedocket.application.billing.Basis;
import org.ratedocket.application.billing.Subtotal;
import org.ratedocket.domain.billing.Charge;
import org.ratedocket.domain.billing.FlightRow;
import org.ratedocket.domain.billing.Run;
import org.ratedocket.persistence.storage.StoredJson;

/** A stored text must open for ever, so never edit these samples. */
class StoredRunFormatTest {
  static Stream<Arguments> samples() {
    return Stream.of(
        Arguments.of(
            Run.class,
            """
            {"id": "00000000-0000-0000-0000-000000000002", "number": 2, "status": "STOPPED", "basis": 1, "remarks": ["A remark"],
             "origin": {"regime": "made-up", "month": "2030-01", "sha256": "00", "by": {"id": "a", "name": "Analyst"},
                        "at": "2030-02-02T03:04:05Z", "follows": "00000000-0000-0000-0000-000000000001"},
             "layout": {"file": "a.xlsx", "sheet": "Flights", "columns": {"id": 1}},
             "tally": {"rows": 9, "priced": 3, "exempt": 2, "held": 1},
             "trouble": {"causes": ["A cause"], "questions": [{"key": "dates", "text": "Which?", "options": [{"value": "a", "label": "A"}]}]}}"""),
        Arguments.of(
            Basis.class,
            """
            {"sources": [{"dataset": "airports", "title": "Airports", "version": 1, "sha256": "00"}],
             "operators": ["ONE"], "fleets": [{"operator": "ONE", "mtow": "50"}]}"""),
        Arguments.of(
            FlightRow.class,
            """
            [2, {"id": "1"}, ["A flaw"], true]"""),
        Arguments.of(
            Charge.class,
            """
            ["XA", 100, 1.5, 80.14, 120.21]"""),
        Arguments.of(Subtotal.class, "[\"ONE\", \"XA\", 3, 360.63]"),
        Arguments.of(Charge.class, "[\"XA\", null, null, null, 120.21]"));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void itOpensWholeAndIsWrittenBackTheSame(Class<?> type, String sample) throws IOException {
    ObjectMapper json = new ObjectMapper();

    assertThat(json.readTree(StoredJson.write(StoredJson.read(sample, type))))
        .isEqualTo(json.readTree(sample));
  }
}
