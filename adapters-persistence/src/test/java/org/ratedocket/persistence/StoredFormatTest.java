package org.ratedocket.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ratedocket.persistence.storage.StoredJson;

/**
 * What was stored must open for ever. Never edit a sample: when a format gains a member, add a
 * sample that has it.
 */
class StoredFormatTest {
  private static final Path SAMPLES = Path.of("src/test/resources/stored");

  /** A folder of samples, the record that they hold, and whether it is hashed. */
  @ParameterizedTest
  @CsvSource({
    "version, persistence.filing.StoredVersions$Envelope, true",
    "event,   application.history.ChainLink,             true",
    "event-content, application.history.ChainLink$Content, true",
    "dataset-version, persistence.reference.StoredDatasets$Envelope, true",
    "decision, persistence.filing.StoredDecisions$Envelope, true",
    "dataset-rows, persistence.reference.StoredDatasets$Rows, false",
    "dataset-use, application.reference.Use, false",
    "law-version, application.law.LawVersion, false",
    "course,  persistence.filing.FilingRow$Course,        false",
    "draft,   domain.filing.Draft,                        false",
    "mapping, application.importing.Choices,              false"
  })
  void samplesOpenWholeAndAreWrittenBackTheSame(String folder, String name, boolean hashed)
      throws Exception {
    Class<?> type = Class.forName("org.ratedocket." + name);
    Map<String, Boolean> sampled = new TreeMap<>();
    try (Stream<Path> samples = Files.list(SAMPLES.resolve(folder))) {
      for (Path sample : samples.toList()) {
        String stored = Files.readString(sample).strip();
        Object opened = StoredJson.read(stored, type);
        if (hashed) {
          assertThat(StoredJson.canonical(opened)).as("%s", sample).isEqualTo(stored);
        } else {
          ObjectMapper json = new ObjectMapper();
          assertThat(json.readTree(StoredJson.write(opened)))
              .as("%s", sample)
              .isEqualTo(json.readTree(stored));
        }
        noteComponents(opened, sampled);
      }
    }
    // A component that no sample fills could be renamed unnoticed.
    assertThat(sampled)
        .isNotEmpty()
        .allSatisfy(
            (component, filled) -> assertThat(filled).as("a sample has %s", component).isTrue());
  }

  /** Constants are stored by name, in documents and columns. More may be added. */
  @ParameterizedTest
  @CsvSource({
    "domain.filing.Status, DRAFT SUBMITTED IN_REVIEW PROPOSED RETURNED APPROVED REJECTED NOTED WITHDRAWN DISCARDED APPROVED_WITH_ADJUSTMENTS RULED",
    "domain.filing.Action, START EDIT ATTACH DETACH DISCARD SUBMIT WITHDRAW TAKE RETURN PROPOSE SEND_BACK DECIDE"
        + " ASSIGN ADJUST RETRACT NOTE REPORT ASK ANSWER MEET CONSULT COMMENT OPEN_EVIDENCE ADDUCE SUSPEND EXTEND MARK",
    "domain.filing.Standing, STANDS UPHELD UNDER_APPEAL VARIED SUSPENDED REVOKED",
    "domain.filing.Ruling$Outcome, UPHELD PARTLY_REVOKED REVOKED",
    "domain.filing.Amendment$Kind, SET REMOVE_ROW ADD_ROW",
    "domain.filing.Paper$StaffReport$Kind, TECHNICAL LEGAL",
    "domain.reference.ImportMode, MERGE REPLACE",
    "domain.filing.Verdict, APPROVE REJECT NOTE UPHOLD VARY REVOKE",
    "domain.filing.Period$Length, YEAR QUARTER MONTH",
    "domain.calculation.Finding$Severity, WARNING NOTE",
    "domain.law.Citation$Kind, ARTICLE PARAGRAPH ANNEX RECITAL",
    "application.law.LawReader$Format, MARKDOWN HTML TEXT DOCX PDF",
    "application.law.Provision$Kind, PREAMBLE ARTICLE ANNEX OTHER",
    "application.law.Passage$Kind, PARAGRAPH HEADING TABLE",
    "application.access.Role, FILER SIGNATORY ANALYST APPROVER ADMIN AUDITOR NONE",
    "application.calculation.Report$Type, NUMBER FLAG TEXT",
    "application.calculation.Step$Origin, INPUT PARAMETER COUNT FORMULA",
    "application.calculation.Expression$Op, STEP CONSTANT SUM DIFFERENCE PRODUCT QUOTIENT MEAN LEAST"
        + " GREATEST NEGATION MAGNITUDE POWER ROUNDED_POWER UNROUNDED_POWER CONVERT ROUND TAKEN"
  })
  void storedConstantsKeepTheirNames(String type, String names) throws Exception {
    assertThat(Class.forName("org.ratedocket." + type).getEnumConstants())
        .extracting(constant -> ((Enum<?>) constant).name())
        .contains(names.split(" ", -1));
  }

  private static void noteComponents(Object value, Map<String, Boolean> sampled) throws Exception {
    if (value instanceof Map<?, ?> map) {
      noteComponents(map.values(), sampled);
    } else if (value instanceof Iterable<?> items) {
      for (Object item : items) {
        noteComponents(item, sampled);
      }
    } else if (value instanceof Record) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        var accessor = component.getAccessor();
        accessor.setAccessible(true);
        Object part = accessor.invoke(value);
        String name = value.getClass().getSimpleName() + "." + component.getName();
        sampled.merge(name, part != null && !part.equals(List.of()), Boolean::logicalOr);
        noteComponents(part, sampled);
      }
    }
  }
}
