openapi: 3.1.0
paths:
  /api/v1/filings/{id}/adjustments:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getAdjustments
      tags: [Adjustments]
      summary: Read claimed against allowed
      description: For the company it is not found until the filing is approved with adjustments, and then comes from the sealed decision.
      parameters:
        - {name: result, in: query, description: "The `name` in `results` of the one whose waterfall to give; the headline if left out", schema: {type: string}}
        - {$ref: "#/components/parameters/explain"}
      responses:
        "200": {$ref: "#/components/responses/ClaimedAndAllowed"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: adjust
      tags: [Adjustments]
      summary: Adjust the latest version
      description: For the analyst who has the filing. The amendments are made together, and refused together if the figures then do not calculate.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [revision, reason, amendments]
              properties:
                revision: {type: integer}
                reason: {type: string, maxLength: 20000}
                amendments: {type: array, minItems: 1, maxItems: 200, items: {$ref: "#/components/schemas/Amendment"}}
      responses:
        "200": {$ref: "#/components/responses/ClaimedAndAllowed"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/adjustments/{adjustment}/retraction:
    parameters:
      - {$ref: "#/components/parameters/filing"}
      - {name: adjustment, in: path, required: true, schema: {type: string, format: uuid}}
    post:
      operationId: retractAdjustment
      tags: [Adjustments]
      summary: Take an adjustment back
      description: A conflict if a later adjustment cannot stand without it.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [revision, reason]
              properties:
                revision: {type: integer}
                reason: {type: string, maxLength: 20000}
      responses:
        "200": {$ref: "#/components/responses/ClaimedAndAllowed"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/adjustments/workbook:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getAllowedWorkbook
      tags: [Adjustments]
      summary: Download the allowed figures as a workbook of live formulas
      responses:
        "200": {$ref: "#/components/responses/LiveWorkbook"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/decision:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getDecision
      tags: [Filings]
      summary: Read the decision
      parameters: [{$ref: "#/components/parameters/explain"}]
      responses:
        "200": {description: The decision as it was sealed, content: {application/json: {schema: {$ref: "#/components/schemas/Decision"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/decision/sealed:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getSealedDecision
      tags: [Filings]
      summary: Download the bytes whose SHA-256 is the decision's seal
      responses:
        "200": {$ref: "#/components/responses/File"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/comparison:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: compare
      tags: [Adjustments]
      summary: Compare two versions, or one with the period before
      parameters:
        - {name: from, in: query, description: "A version's number, `allowed` or `previous`. If left out, the version before `to`, or without one `previous`", schema: {type: string}}
        - {name: to, in: query, description: "The same; the latest version if left out", schema: {type: string}}
        - {name: threshold, in: query, description: "A move of more than this many percent is large", schema: {type: string, default: "10"}}
      responses:
        "200": {description: What differs, content: {application/json: {schema: {$ref: "#/components/schemas/FilingComparison"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    ClaimedAndAllowed: {description: Claimed against allowed as it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/ClaimedAndAllowed"}}}}
  schemas:
    Amendment:
      type: object
      required: [kind, input]
      properties:
        kind: {type: string, enum: [set, removeRow, addRow]}
        input: {type: string, description: "A field or a table, but never the period"}
        row: {type: integer, minimum: 1, description: "As filed. Added rows follow on from the last that was filed"}
        column: {type: string}
        value: {type: [string, number, boolean, "null"], description: "To set; null clears it"}
        cells: {type: object, description: "Of the row to add, by column"}
    Adjustment:
      type: object
      required: [id, number, reason, by, at, changes, effects]
      properties:
        id: {type: string, format: uuid}
        number: {type: integer, description: "Its place among those in force"}
        reason: {type: string}
        by: {$ref: "#/components/schemas/Person"}
        at: {type: string, format: date-time}
        changes:
          type: array
          items:
            type: object
            required: [amendment, where, before, after]
            properties:
              amendment: {$ref: "#/components/schemas/Amendment"}
              where: {type: string, description: "In words, as are the next two"}
              before: {type: [string, "null"]}
              after: {type: [string, "null"]}
        effects:
          type: array
          description: On each result that it changed, given the adjustments before it
          items:
            type: object
            required: [result, label, unit, before, after, difference]
            properties:
              result: {type: string}
              label: {type: string}
              unit: {type: string}
              before: {type: [string, "null"]}
              after: {type: [string, "null"]}
              difference: {type: [string, "null"], description: "Null unless both are numbers"}
    ClaimedAndAllowed:
      type: object
      required: [revision, version, decisionSha256, claimed, adjustments, inputs, allowed, results, waterfall]
      properties:
        revision: {type: integer, description: "Send it with the next change"}
        version: {type: integer}
        decisionSha256: {type: [string, "null"], description: "Null until a decision approves with these adjustments"}
        claimed: {$ref: "#/components/schemas/Calculation"}
        adjustments: {type: array, items: {$ref: "#/components/schemas/Adjustment"}}
        inputs: {$ref: "#/components/schemas/Inputs"}
        allowed: {$ref: "#/components/schemas/Calculation"}
        results: {$ref: "#/components/schemas/SideBySide"}
        waterfall: {oneOf: [{$ref: "#/components/schemas/Waterfall"}, {type: "null"}]}
        lapsed: {type: array, items: {$ref: "#/components/schemas/LapsedAdjustment"}, description: "For the authority alone"}
    LapsedAdjustment:
      type: object
      description: Taken back, or made to an earlier version.
      required: [id, version, reason, by, at, amendments, retraction]
      properties:
        id: {type: string, format: uuid}
        version: {type: integer}
        reason: {type: string}
        by: {$ref: "#/components/schemas/Person"}
        at: {type: string, format: date-time}
        amendments: {type: array, items: {$ref: "#/components/schemas/Amendment"}}
        retraction:
          type: [object, "null"]
          properties:
            reason: {type: string}
            by: {$ref: "#/components/schemas/Person"}
            at: {type: string, format: date-time}
    Waterfall:
      type: object
      description: The effects add up to the difference. All are null for a result that is not a number at every step.
      required: [result, label, unit, claimed, allowed, difference, lines, displayed]
      properties:
        result: {type: string}
        label: {type: string}
        unit: {type: string}
        claimed: {type: [string, "null"]}
        allowed: {type: [string, "null"]}
        difference: {type: [string, "null"]}
        lines:
          type: array
          items:
            type: object
            required: [adjustment, after, effect, exactEffect]
            properties:
              adjustment: {type: [integer, "null"], description: "Its number; null for a correction of the calculator since the version was sealed"}
              after: {type: [string, "null"]}
              effect: {type: [string, "null"], description: "The difference of the values as they are written"}
              exactEffect: {type: [string, "null"], description: "A fraction `a/b` where it does not end"}
        displayed:
          type: [object, "null"]
          description: As the page rounds them. Claimed, the effects and the rounding add up to allowed
          properties:
            claimed: {type: string}
            effects: {type: array, items: {type: string}}
            rounding: {type: string}
            allowed: {type: string}
    Decision:
      type: object
      required: [filing, reference, version, versionSha256, outcome, sha256, statement, allowance]
      properties:
        filing: {type: string, format: uuid}
        reference: {type: string}
        version: {type: integer}
        versionSha256: {type: string}
        outcome: {$ref: "#/components/schemas/Status"}
        sha256: {type: string, description: "Of the sealed document"}
        statement: {$ref: "#/components/schemas/Statement"}
        allowance:
          type: [object, "null"]
          description: Only in an approval with adjustments
          properties:
            adjustments: {type: array, items: {$ref: "#/components/schemas/Adjustment"}}
            inputs: {$ref: "#/components/schemas/Inputs"}
            allowed: {$ref: "#/components/schemas/Calculation"}
    FilingComparison:
      type: object
      description: Of the inputs, only what differs; of the results and attachments, all.
      required: [threshold, from, to, inputs, results, attachments]
      properties:
        threshold: {type: string}
        from: {$ref: "#/components/schemas/ComparedVersion"}
        to: {$ref: "#/components/schemas/ComparedVersion"}
        inputs: {$ref: "#/components/schemas/SideBySide"}
        results: {$ref: "#/components/schemas/SideBySide"}
        attachments:
          type: array
          items:
            type: object
            required: [change, before, after]
            properties:
              change: {type: string, enum: [same, renamed, replaced, added, removed]}
              before: {oneOf: [{$ref: "#/components/schemas/Attachment"}, {type: "null"}]}
              after: {oneOf: [{$ref: "#/components/schemas/Attachment"}, {type: "null"}]}
    ComparedVersion:
      type: object
      required: [filing, reference, period, matter, version, status, standing, figures]
      properties:
        filing: {type: string, format: uuid}
        reference: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        matter: {type: [string, "null"]}
        version: {type: integer}
        status: {$ref: "#/components/schemas/Status"}
        standing: {$ref: "#/components/schemas/Standing"}
        figures: {type: string, enum: [claimed, allowed]}
    SideBySide:
      type: object
      required: [values, tables]
      properties:
        values: {type: array, items: {$ref: "#/components/schemas/Move"}}
        tables:
          type: array
          items:
            type: object
            required: [name, label, rowsBefore, rowsAfter, rows]
            properties:
              name: {type: string}
              label: {type: string}
              rowsBefore: {type: [integer, "null"], description: "Null where the table was not given"}
              rowsAfter: {type: [integer, "null"]}
              rows:
                type: array
                items:
                  type: object
                  required: [change, title, rowBefore, rowAfter, cells]
                  properties:
                    change: {type: string, enum: [same, changed, added, removed]}
                    title: {type: string}
                    rowBefore: {type: [integer, "null"]}
                    rowAfter: {type: [integer, "null"]}
                    cells: {type: array, items: {$ref: "#/components/schemas/Move"}}
    Move:
      type: object
      required: [name, label, unit, before, after, changed, difference, percent]
      properties:
        name: {type: string, description: "In a result table, `table/row/column`"}
        label: {type: string}
        unit: {type: string}
        before: {type: [string, "null"], description: "Null where it was not given, which is not zero"}
        after: {type: [string, "null"]}
        changed: {type: boolean}
        difference: {type: [string, "null"], description: "Null unless both are numbers"}
        percent: {type: [string, "null"], description: "Of the size of `before`; null if that is zero"}
        large: {type: boolean, description: "Only in a comparison"}
