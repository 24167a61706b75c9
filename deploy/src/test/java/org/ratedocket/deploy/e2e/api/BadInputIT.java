package org.ratedocket.deploy.e2e.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ratedocket.deploy.e2e.api.Api.as;
import static org.ratedocket.deploy.e2e.api.Api.json;
import static org.ratedocket.deploy.e2e.api.Api.problem;
import static org.ratedocket.deploy.local.DemoAccount.ANALYST;
import static org.ratedocket.deploy.local.DemoAccount.POST_FILER;

import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ratedocket.deploy.e2e.Stack;

/** Bad input gets a problem that names its cause, and changes nothing. */
@ExtendWith(TestFiling.Closer.class)
class BadInputIT {
  private static final int MEGABYTE = 1 << 20;

  /** A request (~ is a draft), its body with ' for ", the status, and words of the detail. */
  private static final String TABLE =
      """
      POST /filings | {'type': | 422 | not valid JSON at line 1
      POST /filings | | 422 | A JSON object is needed
      POST /filings | [] | 422 | A JSON object is needed
      POST /filings | {} {} | 422 | not valid JSON
      POST /filings | {'type': 'a', 'type': 'b'} | 422 | Duplicate field
      POST /filings | {'type': 1, 'period': '2041'} | 422 | “type” is needed, as a string
      POST /filings | {'typ': 'a'} | 422 | “typ” is not understood
      POST /filings | {'type': 'si-postal-clam', 'period': '2041'} | 422 | si-postal-claim
      POST /filings | {'type': 'si-postal-claim', 'period': '2041-13'} | 422 | 2041-13
      POST /filings | {'type': 'si-postal-claim', 'period': '9999'} | 422 | 2299
      POST /filings | {'type': '\\u0000', 'period': '2041'} | 422 | “/type” holds U+0000
      PATCH ~/draft | {'inputs': {}} | 422 | “revision” is needed
      PATCH ~/draft | {'revision': -1, 'inputs': {}} | 422 | “revision” is needed
      PATCH ~/draft | {'revision': 1e99, 'inputs': {}} | 422 | “revision” is needed
      PATCH ~/draft | {'revision': 9, 'inputs': {}} | 409 | Revision 9 does not exist
      PATCH ~/draft | {'revision': 1, 'inputs': []} | 422 | “inputs” is needed
      PATCH ~/draft | {'revision': 1, 'inputs': {'blindMail': 1}} | 422 | blindMail
      PATCH ~/draft | {'revision': 1, 'inputs': {'blindMail': null}} | 422 | blindMail
      PATCH ~/draft | {'revision': 1, 'inputs': {'blindMailCost': {}}} | 422 | single value
      PATCH ~/draft | {'revision': 1, 'inputs': {'blindMailCost': []}} | 422 | blindMailCost
      PATCH ~/draft | {'revision': 1, 'inputs': {'services': 1}} | 422 | services
      PATCH ~/draft | {'revision': 1, 'inputs': {'services': [1]}} | 422 | A row must be
      PATCH ~/draft | {'revision': 1, 'inputs': {'services': [{'price': 1}]}} | 422 | price
      PATCH ~/draft | {'revision': 1, 'inputs': {'year': null}} | 422 | This filing is for
      PATCH ~/draft | {'revision': 1, 'inputs': {'services': [{'service': 'a\\ud800'}]}} | 422 | “/inputs/services/0/service” holds U+D800
      PATCH ~/draft | {'revision': 1, 'inputs': {'\\udc00': 1}} | 422 | low surrogate
      POST ~/actions/discard | {'revision': 1, 'reasons': 'Lost'} | 422 | “reasons” is not understood
      POST ~/actions/discard | {'revision': 9} | 409 | Revision 9 does not exist
      POST ~/actions/approve | {'revision': 1} | 404 | The steps are
      POST ~/attachments | text | 422 | needs a name
      POST ~/attachments?name=%00 | text | 422 | needs a name
      POST ~/attachments?name=a.exe | text | 422 | not a kind of file
      POST ~/attachments?name=a.pdf | text | 422 | does not hold what
      POST ~/attachments?name=a.txt&name=b.txt | text | 422 | “name” was given more than once
      POST ~/draft/import-previews?name=a.bat&table=services | text | 422 | not a kind of file
      POST ~/attachments?name=a.txt | | 422 | a.txt is empty
      POST ~/attachments?name=a.txt&purpose=source | text | 422 | annualReport
      POST ~/attachments?name=a.txt&porpose=annualReport | text | 422 | “porpose” is not understood
      POST ~/draft/imports?name=a.csv&table=services | text | 422 | “revision” is needed
      POST ~/draft/import-previews?name=a.csv&tabel=services | text | 422 | “tabel” is not understood
      POST ~/draft/import-previews?name=a.csv&table=%00 | text | 404 | no table
      GET ~/draft?explain=yes | | 422 | “explain” must be true or false
      GET ~/versions/0 | | 404 | no version 0
      GET ~/versions/first | | 404 | first” has something else where an id or a number belongs
      GET ~/versions/99999999999 | | 404 | 99999999999”
      GET ~/attachments/report | | 404 | report”
      GET /filings/RD-2026-000001 | | 404 | RD-2026-000001”
      GET /filings/%00 | | 404 | an id or a number
      GET /filings?limit=0 | | 422 | from 1 to 200
      GET /filings?limit=many | | 422 | “limit”
      GET /filings?status=aproved | | 422 | “aproved” is not a status
      GET /filings?state=approved | | 422 | “state” is not understood
      GET /filings?type=%00 | | 422 | si-postal-claim
      GET /filings?after=1 | | 422 | “after”
      GET /filings?after=00000000-0000-0000-0000-000000000000 | | 422 | no such filing
      GET /filing-types/si-postal-clam/template | | 404 | si-postal-claim
      GET /calculators/si-postal-us | | 404 | si-postal-uso
      GET /organisations/%00/history | | 404 | no such organisation
      GET /nothing | | 404 | nothing at this address
      PUT /organisations/post | {'name': 'a', 'revision': 1, 'filingTypes': 'a'} | 422 | list of strings
      PUT /organisations/post | {'id': 'mail'} | 422 | keeps its “id”
      DELETE ~ | | 405 | method
      GET /calculations | | 405 | method
      """;

  static Stream<String> lines() {
    return TABLE.lines();
  }

  @ParameterizedTest
  @MethodSource("lines")
  void isNamed(String line) {
    String[] cell = line.split(" ?\\| ?", -1);
    String[] call = cell[0].split(" ", 2);
    TestFiling claim = call[1].startsWith("~") ? TestFiling.claim() : null;
    Response answer =
        as(POST_FILER)
            .urlEncodingEnabled(false)
            .contentType("application/json")
            .body(cell[1].replace('\'', '"'))
            .request(call[0], claim == null ? call[1] : claim.path(call[1].substring(1)));
    problem(answer, Integer.parseInt(cell[2]), cell[3]);
    assertThat(claim == null ? 1 : claim.revision(POST_FILER)).isEqualTo(1);
  }

  @Test
  void aStatementNeedsAVerdictAndReasonsOfBoundedLength() {
    String path = TestFiling.claim("inReview").path("/actions/propose");
    problem(
        Api.send(ANALYST, "POST", path, Map.of("revision", 5)),
        422,
        "Choose an outcome",
        "Give the reasons");
    Map<String, Object> wordy =
        Map.of("revision", 5, "verdict", "reject", "reasons", "x".repeat(20_001));
    problem(Api.send(ANALYST, "POST", path, wordy), 422, "at most 20,000");
  }

  @Test
  void jsonThatIsTooDeepOrNotUtf8IsNamed() {
    problem(Api.send(null, "POST", "/calculations", "[".repeat(5000)), 422, "nested too deeply");
    byte[] latin = "{\"note\": \"café au lait\"}".getBytes(ISO_8859_1);
    problem(
        as(null).contentType("application/json").body(latin).post("/calculations"), 422, "UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"application/x-www-form-urlencoded", "multipart/form-data", "text/plain", "json"})
  void anotherContentTypeIsToldTheRightOne(String type) throws Exception {
    assertRaw("POST /api/v1/calculations", "Content-Type: " + type, 415, "application/json");
  }

  @Test
  void jsonWithNoContentTypeIsRead() throws Exception {
    assertRaw("POST /api/v1/calculations", "X-None: 1", 422, "“calculator” is needed");
  }

  @Test
  void jsonWithMoreValuesThanAnyHeapAllowsIsToldTheLimit() {
    problem(
        Api.send(POST_FILER, "POST", "/filings", "{\"type\": [" + "0,".repeat(1_000_000) + "0]}"),
        422,
        "steps, which is the limit");
  }

  @Test
  void anAnswerThatCannotBeGivenAsAskedSaysSo() {
    problem(as(POST_FILER).accept("text/csv").get("/filings"), 406, "Accept");
  }

  @Test
  void aFileOrABodyOverItsLimitIsToldTheLimit() {
    String path = TestFiling.claim().path("/attachments?name=big.txt");
    problem(Api.upload(POST_FILER, path, new byte[20 * MEGABYTE + 1]), 422, "big.txt", "20 MB");
    byte[] body = new byte[25 * MEGABYTE + 1];
    problem(Api.upload(POST_FILER, path, body), 413, "25 MB");
    problem(streamed(path, body), 413, "25 MB");
    assertThat(json(streamed(path, new byte[] {1, 2, 3})).at("/attachments/0/size").asInt())
        .isEqualTo(3);
  }

  private static Response streamed(String path, byte[] body) {
    return as(POST_FILER)
        .contentType("application/octet-stream")
        .body(new ByteArrayInputStream(body))
        .post(path);
  }

  /** For what an HTTP client would mend or refuse to send. */
  private static void assertRaw(String request, String header, int status, String words)
      throws IOException {
    URI app = URI.create(Stack.url());
    try (Socket socket = new Socket(app.getHost(), app.getPort())) {
      socket.setSoTimeout(30_000);
      String text =
          String.join(
              "\r\n",
              request + " HTTP/1.1",
              "Host: " + app.getAuthority(),
              "Authorization: Bearer " + Stack.token(POST_FILER),
              "Connection: close",
              "Content-Length: 2",
              header,
              "",
              "{}");
      socket.getOutputStream().write(text.getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 " + status)
          .contains("application/problem+json", "\"type\":", words);
    }
  }
}
