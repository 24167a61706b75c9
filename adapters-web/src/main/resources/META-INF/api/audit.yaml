openapi: 3.1.0
paths:
  /api/v1/keys:
    get:
      operationId: listKeys
      tags: [Evidence]
      summary: List the public signing keys
      security: []
      responses:
        "200": {description: Earliest first, content: {application/json: {schema: {$ref: "#/components/schemas/SigningKeys"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/keys/{fingerprint}/pem:
    parameters: [{name: fingerprint, in: path, required: true, schema: {type: string}}]
    get:
      operationId: getKeyPem
      tags: [Evidence]
      summary: Download a public key as PEM
      security: []
      responses:
        "200": {$ref: "#/components/responses/File"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/receipts:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: listReceipts
      tags: [Evidence]
      summary: List the receipts of a filing's submissions and decision
      responses:
        "200": {description: Earliest first, content: {application/json: {schema: {$ref: "#/components/schemas/Receipts"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/receipts/{number}:
    parameters: [{$ref: "#/components/parameters/filing"}, {$ref: "#/components/parameters/version"}]
    get:
      operationId: getReceipt
      tags: [Evidence]
      summary: Download a signed receipt, to keep
      responses:
        "200": {$ref: "#/components/responses/File"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/receipt-checks:
    post:
      operationId: checkReceipt
      tags: [Evidence]
      summary: Check a kept receipt against the history
      requestBody: {$ref: "#/components/requestBodies/SignedFile"}
      responses:
        "200": {description: The signature holds; see whether the history does, content: {application/json: {schema: {$ref: "#/components/schemas/ReceiptCheck"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/audit/events:
    get:
      operationId: searchHistory
      tags: [Audit]
      summary: Search the whole history (auditor)
      parameters:
        - {$ref: "#/components/parameters/eventKind"}
        - {$ref: "#/components/parameters/eventReference"}
        - {$ref: "#/components/parameters/eventPerson"}
        - {$ref: "#/components/parameters/eventAction"}
        - {$ref: "#/components/parameters/eventFrom"}
        - {$ref: "#/components/parameters/eventTo"}
        - {name: after, in: query, description: As the page before gave it in next, schema: {type: string}}
      responses:
        "200": {description: "The latest first, 50 to a page", content: {application/json: {schema: {$ref: "#/components/schemas/FoundEvents"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/audit/export:
    get:
      operationId: exportHistory
      tags: [Audit]
      summary: Export every event that matches, by stream and number (auditor)
      parameters:
        - {name: format, in: query, required: true, description: JSON lines hold the exact hashed texts, schema: {type: string, enum: [csv, jsonl]}}
        - {$ref: "#/components/parameters/eventKind"}
        - {$ref: "#/components/parameters/eventReference"}
        - {$ref: "#/components/parameters/eventPerson"}
        - {$ref: "#/components/parameters/eventAction"}
        - {$ref: "#/components/parameters/eventFrom"}
        - {$ref: "#/components/parameters/eventTo"}
      responses:
        "200": {$ref: "#/components/responses/File"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/audit/filings/{id}:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getFilingAsItStood
      tags: [Audit]
      summary: Read a filing as it stood (auditor)
      parameters:
        - {name: at, in: query, description: "A moment, or a day, meaning its end in the regime's time zone; today if left out", schema: {type: string, examples: [2026-03-31, "2026-03-31T17:00:00Z"]}}
      responses:
        "200": {description: As it stood, content: {application/json: {schema: {$ref: "#/components/schemas/FilingAsItStood"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/audit/checkpoints:
    get:
      operationId: listCheckpoints
      tags: [Audit]
      summary: List the checkpoints (auditor)
      responses:
        "200": {description: The latest first, content: {application/json: {schema: {$ref: "#/components/schemas/Checkpoints"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: signCheckpoint
      tags: [Audit]
      summary: Sign a checkpoint now (auditor)
      responses:
        "200": {description: Signed, content: {application/json: {schema: {$ref: "#/components/schemas/Checkpoint"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/audit/checkpoints/{number}:
    parameters: [{$ref: "#/components/parameters/version"}]
    get:
      operationId: getCheckpoint
      tags: [Audit]
      summary: Download a signed checkpoint and its list as a ZIP, to keep (auditor)
      responses:
        "200": {$ref: "#/components/responses/File"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/audit/checks:
    post:
      operationId: checkHistory
      tags: [Audit]
      summary: Check the whole history (auditor)
      responses:
        "200": {$ref: "#/components/responses/HistoryCheck"}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/audit/checkpoint-checks:
    post:
      operationId: checkHistoryAgainstCheckpoint
      tags: [Audit]
      summary: Check the whole history, also against a kept checkpoint (auditor)
      requestBody:
        description: The ZIP as it was downloaded, or the checkpoint.json in it
        required: true
        content:
          application/octet-stream: {schema: {type: string, format: binary}}
          application/json: {schema: {$ref: "#/components/schemas/Signed"}}
      responses:
        "200": {$ref: "#/components/responses/HistoryCheck"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    eventKind: {name: kind, in: query, description: The kind of stream, schema: {type: string, examples: [filing, deliberation, organisation, dataset, law, settings, access, keys, checkpoints]}}
    eventReference: {name: reference, in: query, description: A filing's reference, schema: {type: string, examples: [RD-2026-000001]}}
    eventPerson: {name: person, in: query, description: The id of the person who acted, schema: {type: string}}
    eventAction: {name: action, in: query, schema: {type: string, examples: [submit, refuse]}}
    eventFrom: {name: from, in: query, description: "The first day, in UTC", schema: {type: string, format: date}}
    eventTo: {name: to, in: query, description: "The last day, in UTC", schema: {type: string, format: date}}
  requestBodies:
    SignedFile: {description: The file as it was downloaded, required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Signed"}}}}
  responses:
    HistoryCheck: {description: What was checked and found, content: {application/json: {schema: {$ref: "#/components/schemas/HistoryCheck"}}}}
  schemas:
    Signed:
      type: object
      required: [document, key, signature]
      properties:
        document: {type: string, description: The JSON text whose UTF-8 bytes were signed}
        key: {type: string, description: The key's fingerprint}
        signature: {type: string, description: "Ed25519, in Base64"}
    SigningKeys:
      type: object
      required: [items, next]
      properties:
        next: {$ref: "#/components/schemas/Next"}
        items:
          type: array
          items:
            type: object
            required: [number, fingerprint, algorithm, since, current, pem, endorsement]
            properties:
              number: {type: integer}
              fingerprint: {type: string, description: The SHA-256 of the key in DER}
              algorithm: {type: string, enum: [Ed25519]}
              since: {type: string, format: date-time}
              current: {type: boolean}
              pem: {type: string}
              endorsement: {description: By the key before, oneOf: [{$ref: "#/components/schemas/Signed"}, {type: "null"}]}
    Receipts:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Receipt"}}
        next: {$ref: "#/components/schemas/Next"}
    Receipt:
      type: object
      required: [filing, number, reference, action, status, at, by, version, versionSha256, decisionSha256, attachments, head]
      properties:
        filing: {type: string, format: uuid}
        number: {type: integer}
        reference: {type: string}
        action: {type: string, enum: [submit, decide]}
        status: {$ref: "#/components/schemas/Status"}
        at: {type: string, format: date-time}
        by: {$ref: "#/components/schemas/Person"}
        version: {type: integer}
        versionSha256: {type: string}
        decisionSha256: {type: [string, "null"]}
        attachments: {type: array, items: {type: object, required: [name, sha256], properties: {name: {type: string}, sha256: {type: string}}}}
        head: {type: object, required: [stream, number, hash], properties: {stream: {type: string}, number: {type: integer}, hash: {type: string}}}
    ReceiptCheck:
      type: object
      required: [intact, receipt, discrepancies]
      properties:
        intact: {type: boolean}
        receipt: {$ref: "#/components/schemas/Receipt"}
        discrepancies: {type: array, items: {$ref: "#/components/schemas/Discrepancy"}}
    Discrepancy:
      type: object
      required: [kind, stream, event, reference, detail]
      properties:
        kind:
          type: string
          enum: [eventAltered, eventMissing, eventReplaced, endMissing, streamMissing, rewritten, sealedAltered, sealedMissing, sealedUnrecorded,
            fileAltered, recordAltered, recordMissing, receiptMissing, badSignature, listAltered, keyMissing, referenceMissing]
        stream: {type: [string, "null"]}
        event: {type: [integer, "null"], description: Its number in the stream}
        reference: {type: [string, "null"], description: Of the stream's filing}
        detail: {type: string}
    HistoryCheck:
      type: object
      required: [intact, at, streams, events, storedCheckpoints, keptCheckpoint, discrepancies]
      properties:
        intact: {type: boolean}
        at: {type: string, format: date-time}
        streams: {type: integer}
        events: {type: integer}
        storedCheckpoints: {type: array, items: {type: integer}, description: "The latest, and any that it found broken"}
        keptCheckpoint: {type: [integer, "null"]}
        discrepancies: {type: array, items: {$ref: "#/components/schemas/Discrepancy"}}
    Checkpoints:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Checkpoint"}}
        next: {$ref: "#/components/schemas/Next"}
    Checkpoint:
      type: object
      required: [number, at, by, streams, events, sha256, matchesEarlier]
      properties:
        number: {type: integer}
        at: {type: string, format: date-time}
        by: {$ref: "#/components/schemas/Person"}
        streams: {type: integer}
        events: {type: integer}
        sha256: {type: string, description: Of the signed document}
        matchesEarlier: {type: boolean, description: Whether the history still matched the earlier checkpoints}
    RecordedAct:
      type: object
      required: [action, at, role, by, details]
      properties:
        action: {type: string}
        at: {type: string, format: date-time}
        role: {type: string, enum: [filer, signatory, analyst, approver, admin, auditor, none]}
        by: {$ref: "#/components/schemas/Person"}
        details: {type: object, additionalProperties: {type: string}}
    FoundEvents:
      type: object
      required: [items, next]
      properties:
        next: {$ref: "#/components/schemas/Next"}
        items:
          type: array
          items:
            type: object
            required: [stream, number, kind, reference, hash, link, content, act]
            properties:
              stream: {type: string}
              number: {type: integer}
              kind: {type: string}
              reference: {type: [string, "null"]}
              hash: {type: string, description: The SHA-256 of link}
              link: {type: string, description: The exact text that is chained}
              content: {type: [string, "null"], description: "The exact text of the salted details; null for work on a draft"}
              act: {description: Null if the event no longer has its hash, oneOf: [{$ref: "#/components/schemas/RecordedAct"}, {type: "null"}]}
    FilingAsItStood:
      type: object
      required: [id, at, status, version, standing, analyst, papers, acts]
      properties:
        id: {type: string, format: uuid}
        at: {type: string, format: date-time}
        status: {$ref: "#/components/schemas/Status"}
        version: {type: integer, description: "The latest by then; 0 before the first submission"}
        standing: {type: string, description: What appeals had made of the decision}
        analyst: {oneOf: [{$ref: "#/components/schemas/Person"}, {type: "null"}]}
        acts: {type: array, items: {$ref: "#/components/schemas/RecordedAct"}}
        papers:
          type: array
          items:
            type: object
            required: [id, action, at, by, text]
            properties:
              id: {type: string, format: uuid}
              action: {type: string}
              at: {type: string, format: date-time}
              by: {$ref: "#/components/schemas/Person"}
              text: {type: string}
