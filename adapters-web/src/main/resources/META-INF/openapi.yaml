openapi: 3.1.0
info:
  title: RateDocket
  version: "1"
  description: Calculate under a regime's law, file with the authority, review and decide. Amounts are decimal strings, and
    errors are RFC 9457 problems. Answers may gain members, so ignore those that you do not know.
security:
  - bearer: []
paths:
  /api/v1/filings:
    post:
      operationId: startFiling
      tags: [Filings]
      summary: Start a filing (filer)
      description: If the company has a live filing for this type and period, the 409 problem gives its id as `filing`.
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Start"}}}}
      responses:
        "201": {$ref: "#/components/responses/Filing"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getFiling
      tags: [Filings]
      summary: Read a filing
      responses:
        "200": {$ref: "#/components/responses/Filing"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/actions/{action}:
    parameters: [{$ref: "#/components/parameters/filing"}]
    post:
      operationId: act
      tags: [Filings]
      summary: Take a step
      description: A filer discards, asks for a signature and starts appeals; a signatory submits and withdraws; either answers, comments and gives evidence.
        An analyst reviews and proposes; an approver who had no hand in the filing sends back and decides. A filing's `actions` say what is open.
      parameters:
        - {name: action, in: path, required: true, schema: {type: string, enum: [discard, requestSignature, submit, withdraw, take, return, propose, sendBack, decide,
          assign, note, report, ask, answer, meet, consult, comment, openEvidence, adduce, suspend, extend, appeal]}}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Step"}}}}
      responses:
        "201": {$ref: "#/components/responses/Filing", description: "The appeal that was started"}
        "200": {$ref: "#/components/responses/Filing"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/analysts:
    get:
      operationId: listAnalysts
      tags: [Filings]
      summary: Those to whom a filing can be assigned
      responses:
        "200": {description: By name, content: {application/json: {schema: {$ref: "#/components/schemas/People"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/history:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getFilingHistory
      tags: [Filings]
      summary: Read who did what and when
      responses:
        "200": {$ref: "#/components/responses/History"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/versions/{number}:
    parameters: [{$ref: "#/components/parameters/filing"}, {$ref: "#/components/parameters/version"}]
    get:
      operationId: getVersion
      tags: [Filings]
      summary: Read a submitted version as it was
      parameters:
        - {$ref: "#/components/parameters/explain"}
      responses:
        "200": {description: The version, content: {application/json: {schema: {$ref: "#/components/schemas/Version"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/versions/{number}/sealed:
    parameters: [{$ref: "#/components/parameters/filing"}, {$ref: "#/components/parameters/version"}]
    get:
      operationId: getSealedVersion
      tags: [Filings]
      summary: Download the bytes whose SHA-256 is the version's seal
      responses:
        "200": {$ref: "#/components/responses/File"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: An access token of the Keycloak realm, with the audience `ratedocket-api`.
  parameters:
    idempotencyKey:
      name: Idempotency-Key
      in: header
      description: Makes the request safe to send again. For 24 hours after it has acted, the same caller, key, address and body get
        the first answer, marked `Idempotent-Replayed`, and the same key with another request gets a 422. A refusal does not use the key up.
      schema: {type: string, pattern: "^[!-~]{1,255}$"}
    id: {name: id, in: path, required: true, schema: {type: string}}
    filing: {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    version: {name: number, in: path, required: true, schema: {type: integer, minimum: 1}}
    explain: {name: explain, in: query, description: "Add each figure's explanation", schema: {type: boolean, default: false}}
    fileName: {name: name, in: query, required: true, description: "The file's name", schema: {type: string, maxLength: 150}}
    table: {name: table, in: query, description: "The table to fill; without it, the file is a workbook of the whole draft", schema: {type: string}}
    dataset: {name: dataset, in: path, required: true, schema: {type: string, examples: [ecb-usd]}}
    importMode: {name: mode, in: query, description: "Add to and correct the current rows, or replace them", schema: {type: string, enum: [merge, replace], default: merge}}
    choices:
      name: choices
      in: query
      description: Answers to the preview's questions, each as `choice.KEY=VALUE`.
      style: form
      explode: true
      schema: {type: object, additionalProperties: {type: string}}
    lawVersion: {name: version, in: query, description: "The latest if left out", schema: {type: integer, minimum: 1}}
    lawArticle: {name: article, in: query, description: "Take the whole file as the one article with this number", schema: {type: string}}
    lawEncoding: {name: encoding, in: query, description: "Of a text file that is not Unicode", schema: {type: string}}
    lawKeep: {name: keep, in: query, description: "Keep the loaded provisions that the file lacks", schema: {type: boolean, default: false}}
  requestBodies:
    File:
      required: true
      description: The file's bytes, up to 20 MB, and not a form.
      content: {application/octet-stream: {schema: {type: string, format: binary}}}
  responses:
    Filing: {description: The filing as it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Filing"}}}}
    Draft: {description: The draft as it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}
    History: {description: Earliest first, content: {application/json: {schema: {$ref: "#/components/schemas/Events"}}}}
    File: {description: The file, content: {application/octet-stream: {schema: {type: string, format: binary}}}}
    Forbidden:
      description: The caller may not do this.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    NotFound:
      description: It does not exist, or the caller may not know that it does.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Conflict:
      description: Not as things now stand, or not from that revision. Nothing has changed.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Refused:
      description: The input cannot be used; `faults` lists every cause.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Problem:
      description: Any other failure, such as no valid token (401), a body over 25 MB (413), a wrong content type (415)
        or an outage (503, with `Retry-After`).
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  # InputSchemas adds CalculationRequest, and one schema for each calculator under its id.
  schemas:
    Problem:
      type: object
      description: RFC 9457.
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: "The cause, in words"}
        faults: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        filing: {type: string, format: uuid, description: "The live filing that stands in the way"}
        requestId: {type: string, description: "With an outage, what to look for in the log"}
    Fault:
      type: object
      required: [code, detail]
      properties:
        code: {type: string}
        input: {type: string}
        row: {type: integer, description: "From 1"}
        column: {type: string}
        detail: {type: string}
    Next: {type: [string, "null"], description: "The address of the next page, or null on the last"}
    Person:
      type: object
      required: [id, name]
      properties:
        id: {type: string}
        name: {type: string, description: "As it was at the time"}
    Citation:
      type: object
      required: [law, kind, number, text]
      properties:
        law: {type: string}
        kind: {$ref: "#/components/schemas/CitationKind"}
        number: {type: string}
        text: {type: string}
    Period: {type: string, examples: ["2025", 2025Q2, 2025-06]}
    Status:
      type: string
      description: A company sees `proposed` as `inReview`. More may be added.
      enum: [draft, submitted, inReview, proposed, returned, approved, approvedWithAdjustments, rejected, noted, ruled, withdrawn, discarded]
    Action:
      type: string
      enum: [edit, attach, detach, requestSignature, discard, submit, withdraw, take, assign, return, propose, sendBack, decide, adjust, retract, note, report, ask, answer, meet,
        consult, comment, openEvidence, adduce, suspend, extend, appeal, mark]
    Verdict: {type: string, enum: [approve, reject, note, uphold, vary, revoke]}
    Standing: {type: string, description: "What appeals have made of a decision", enum: [stands, upheld, underAppeal, varied, suspended, revoked]}
    Start:
      type: object
      required: [type, period]
      properties:
        type: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        matter: {type: string, maxLength: 100, description: "Names the filing, where a type has several for a period"}
        fromLast: {type: boolean, description: "Begin with the answers of the last earlier filing"}
    Step:
      type: object
      description: Papers (note, report, ask, answer, meet, consult, comment, openEvidence, adduce, suspend, extend) take `text` and no revision. `appeal` takes nothing.
      properties:
        revision: {type: integer, description: "The one last seen"}
        verdict: {$ref: "#/components/schemas/Verdict", description: "To propose or decide"}
        reasons: {type: string, maxLength: 20000, description: "To return, propose, send back, decide or withdraw; optional only with the verdict note"}
        conditions: {type: array, maxItems: 50, items: {$ref: "#/components/schemas/Condition"}}
        finding: {$ref: "#/components/schemas/Conclusion", description: "To approve a type whose law asks for a finding"}
        rulings: {type: array, items: {$ref: "#/components/schemas/Ruling"}, description: "One for each argument of an appeal, in order"}
        analyst: {type: string, description: "To assign: an id from /analysts"}
        text: {type: string, maxLength: 20000}
        day: {type: string, format: date, description: "For ask, meet, extend, consult and openEvidence. The last two default to what the law gives"}
        about: {type: string, format: uuid, description: "The paper that is answered or extended"}
        place: {$ref: "#/components/schemas/InputPlace", description: "What a question is about"}
        kind: {type: string, enum: [technical, legal], description: "Of a report"}
        last: {type: boolean, description: "With adduce: no more evidence will follow"}
        attachments:
          type: array
          maxItems: 10
          items: {type: object, required: [name, content], properties: {name: {type: string}, content: {type: string, contentEncoding: base64}}}
        referenceStamp: {type: string, description: "To submit a filing that draws on reference data or has supplied inputs: the draft's, as last seen"}
    Filing:
      type: object
      required: [id, type, organisation, organisationName, period, status, revision, deadline, reference, versions, submittedAt, late, analyst, statements, actions,
        papers, matter, appealAgainst, standing, decisionDue, result, allowedResult]
      properties:
        id: {type: string, format: uuid}
        type: {type: string}
        organisation: {type: string, description: "`authority` for a determination"}
        organisationName: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        status: {$ref: "#/components/schemas/Status"}
        revision: {type: integer, description: "Send it with the next change"}
        deadline: {type: [string, "null"], format: date, description: "As extended"}
        decisionDue: {type: [string, "null"], format: date, description: "Where the law sets a time to decide in"}
        matter: {type: [string, "null"]}
        appealAgainst: {type: [string, "null"], format: uuid}
        queue: {$ref: "#/components/schemas/QueuePlace", description: "Only in the queue"}
        standing: {$ref: "#/components/schemas/Standing"}
        result: {oneOf: [{$ref: "#/components/schemas/MainResult"}, {type: "null"}]}
        allowedResult: {oneOf: [{$ref: "#/components/schemas/MainResult"}, {type: "null"}]}
        papers: {type: array, items: {$ref: "#/components/schemas/Paper"}, description: "Those that the caller may read, earliest first"}
        reference: {type: [string, "null"], description: "Given at the first submission"}
        versions: {type: integer, description: "How many are sealed"}
        submittedAt: {type: [string, "null"], format: date-time, description: "Of the latest version"}
        late: {type: boolean, description: "Whether the first version missed the deadline"}
        analyst: {oneOf: [{$ref: "#/components/schemas/Person"}, {type: "null"}]}
        statements: {type: array, items: {$ref: "#/components/schemas/Statement"}}
        actions: {type: array, items: {$ref: "#/components/schemas/Action"}, description: "What the caller can do now"}
    Statement:
      type: object
      required: [action, verdict, reasons, at, by, conditions, finding, rulings]
      properties:
        conditions: {type: array, items: {$ref: "#/components/schemas/Condition"}}
        finding: {oneOf: [{$ref: "#/components/schemas/Conclusion"}, {type: "null"}]}
        rulings: {type: array, items: {$ref: "#/components/schemas/Ruling"}}
        action: {$ref: "#/components/schemas/Action"}
        verdict: {oneOf: [{$ref: "#/components/schemas/Verdict"}, {type: "null"}]}
        reasons: {type: string}
        at: {type: string, format: date-time}
        by: {$ref: "#/components/schemas/Person"}
    Condition:
      type: object
      required: [text]
      properties:
        party: {type: string, description: "Empty for the company that filed"}
        text: {type: string}
        due: {type: [string, "null"], format: date}
    Conclusion:
      type: object
      required: [holds, reasons]
      properties:
        holds: {type: boolean}
        reasons: {type: string}
    Ruling:
      type: object
      required: [argument, outcome, reasons]
      properties:
        argument: {type: integer, minimum: 1}
        outcome: {type: string, enum: [upheld, partlyRevoked, revoked], description: "Said of the decision"}
        reasons: {type: string}
    MainResult:
      type: object
      required: [label, value, unit]
      properties:
        label: {type: string}
        value: {type: string}
        unit: {type: string}
    InputPlace:
      type: object
      required: [input]
      properties:
        input: {type: string}
        row: {type: [integer, "null"], minimum: 1}
        column: {type: [string, "null"]}
    Paper:
      type: object
      required: [id, action, version, text, at, by, attachments]
      properties:
        id: {type: string, format: uuid}
        action: {$ref: "#/components/schemas/Action"}
        version: {type: integer}
        text: {type: string}
        at: {type: string, format: date-time}
        by: {$ref: "#/components/schemas/Person"}
        attachments: {type: array, items: {$ref: "#/components/schemas/Attachment"}}
        day: {type: string, format: date, description: "As it was given"}
        due: {type: string, format: date, description: "The last day for replies, as extended"}
        place: {$ref: "#/components/schemas/InputPlace"}
        about: {type: string, format: uuid}
        organisation: {type: string, description: "That replied"}
        late: {type: boolean}
        last: {type: boolean}
        kind: {type: string, enum: [technical, legal]}
        appeal: {type: string, format: uuid}
        reference: {type: string, description: "Of the appeal"}
        standing: {$ref: "#/components/schemas/Standing"}
    People:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Person"}}
        next: {$ref: "#/components/schemas/Next"}
    Inputs:
      type: object
      description: Values by name and tables as lists of rows, as in the schema named after the calculator. Answers give strings.
    Attachment:
      type: object
      required: [id, purpose, name, size, sha256]
      properties:
        id: {type: string, format: uuid}
        purpose: {type: string}
        name: {type: string}
        size: {type: integer, description: "In bytes"}
        sha256: {type: string}
    Version:
      type: object
      required: [reference, number, submittedAt, submittedBy, sha256, inputs, attachments, calculation]
      properties:
        reference: {type: string}
        number: {type: integer}
        submittedAt: {type: string, format: date-time}
        submittedBy: {$ref: "#/components/schemas/Person"}
        sha256: {type: string, description: "Of the sealed document"}
        inputs: {$ref: "#/components/schemas/Inputs"}
        attachments: {type: array, items: {$ref: "#/components/schemas/Attachment"}}
        calculation: {$ref: "#/components/schemas/Calculation"}
        referenceData: {type: array, items: {$ref: "#/components/schemas/Drawn"}}
        supplied: {type: array, items: {$ref: "#/components/schemas/Supplied"}}
    Events:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Event"}}
        next: {$ref: "#/components/schemas/Next"}
    Event:
      type: object
      required: [number, action, at, role, by, details, hash]
      properties:
        number: {type: integer}
        action: {type: string}
        at: {type: string, format: date-time}
        role: {type: string, enum: [filer, signatory, analyst, approver, admin, auditor, none]}
        by: {$ref: "#/components/schemas/Person"}
        details: {type: object, additionalProperties: {type: string}}
        hash: {type: string, description: "Covers the act and the hash of the event before it"}
