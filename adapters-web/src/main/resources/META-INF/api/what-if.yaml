openapi: 3.1.0
paths:
  /api/v1/calculations/what-if:
    post:
      operationId: askWhatIf
      tags: [What-if]
      summary: Compare a calculation with a what-if, rank its inputs, or solve for one
      description: A request with no `changes`, `rank` or `solve` is answered with the `levers` and `gauges` that those can name.
      security: []
      parameters: [{$ref: "#/components/parameters/explain"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/WhatIfRequest"}}}}
      responses:
        "200": {description: Both results, content: {application/json: {schema: {$ref: "#/components/schemas/WhatIf"}}}}
        "422": {$ref: "#/components/responses/Refused"}
        "429": {$ref: "#/components/responses/TooOften"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/calculations/what-if/workbook:
    post:
      operationId: askWhatIfWorkbook
      tags: [What-if]
      summary: Download a what-if as a workbook of live formulas, marked as one
      security: []
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/WhatIfRequest"}}}}
      responses:
        "200": {$ref: "#/components/responses/LiveWorkbook"}
        "422": {$ref: "#/components/responses/Refused"}
        "429": {$ref: "#/components/responses/TooOften"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/what-if:
    parameters: [{$ref: "#/components/parameters/filing"}]
    post:
      operationId: askFilingWhatIf
      tags: [What-if]
      summary: Ask a what-if of a filing, which stays as it is
      parameters: [{$ref: "#/components/parameters/explain"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/FilingWhatIfRequest"}}}}
      responses:
        "200": {description: Both results, content: {application/json: {schema: {$ref: "#/components/schemas/WhatIf"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        "429": {$ref: "#/components/responses/TooOften"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/what-if/workbook:
    parameters: [{$ref: "#/components/parameters/filing"}]
    post:
      operationId: askFilingWhatIfWorkbook
      tags: [What-if]
      summary: Download a what-if of a filing as a workbook of live formulas, marked as one
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/FilingWhatIfRequest"}}}}
      responses:
        "200": {$ref: "#/components/responses/LiveWorkbook"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        "429": {$ref: "#/components/responses/TooOften"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/what-if:
    post:
      operationId: askImpact
      tags: [What-if]
      summary: Try other parameters on all approved or noted filings of a type (analyst, approver, auditor)
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ImpactRequest"}}}}
      responses:
        "200": {description: The effect on each and on all, content: {application/json: {schema: {$ref: "#/components/schemas/Impact"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        "429": {$ref: "#/components/responses/TooOften"}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    WhatIfRequest:
      type: object
      required: [calculator, inputs]
      properties:
        calculator: {type: string}
        inputs: {$ref: "#/components/schemas/Inputs"}
        note: {type: string}
        changes: {$ref: "#/components/schemas/WhatIfChanges"}
        rank: {$ref: "#/components/schemas/WhatIfRank"}
        solve: {$ref: "#/components/schemas/WhatIfGoal"}
    FilingWhatIfRequest:
      type: object
      properties:
        basis: {type: string, description: "`draft`, `allowed` or the number of a version; the latest that the caller may see if left out"}
        changes: {$ref: "#/components/schemas/WhatIfChanges"}
        rank: {$ref: "#/components/schemas/WhatIfRank"}
        solve: {$ref: "#/components/schemas/WhatIfGoal"}
    WhatIfChanges:
      type: object
      description: Values by lever, which is `name`, `table/row/column`, `table/all/column` (a change in percent) or `parameter:name`.
    WhatIfRank:
      type: object
      properties:
        result: {type: string, description: "The main result, or else the first number, if left out"}
        percent: {type: string, default: "10"}
    WhatIfGoal:
      type: object
      required: [vary]
      properties:
        vary: {type: string, description: "A lever that is a number"}
        result: {type: string, description: "The main result if left out"}
        condition: {type: string, enum: [equal, atMost, atLeast, "yes", "no"], description: "`equal` or `yes` if left out"}
        target: {type: string, description: "For a result that is a number"}
        want: {type: string, enum: [highest, lowest], default: highest, description: "`equal` ignores it, and takes the nearest"}
        decimals: {type: integer, minimum: 0, maximum: 12}
    WhatIf:
      type: object
      required: [whatIf, notice, changes, actual, supposed, comparison]
      properties:
        whatIf: {type: boolean, enum: [true]}
        notice: {type: string, description: "Says in words that this is a what-if"}
        changes: {type: array, items: {$ref: "#/components/schemas/WhatIfLever"}, description: "What was supposed, a value that was solved for included"}
        actual: {$ref: "#/components/schemas/Calculation"}
        supposed: {$ref: "#/components/schemas/Calculation"}
        comparison: {$ref: "#/components/schemas/SideBySide"}
        sensitivity: {$ref: "#/components/schemas/Sensitivity"}
        solution: {$ref: "#/components/schemas/Solution"}
        basis: {type: string}
        underOtherCode: {type: boolean, description: "Whether the calculator has been revised since the filing was sealed"}
        levers: {type: array, items: {$ref: "#/components/schemas/WhatIfLever"}}
        gauges:
          type: array
          description: The results that can be watched.
          items: {type: object, properties: {id: {type: string}, label: {type: string}, unit: {type: string}}}
    WhatIfLever:
      type: object
      required: [id, label, unit, actual]
      properties:
        id: {type: string}
        label: {type: string}
        unit: {type: string}
        actual: {type: [string, "null"], description: "Null if it has no value, or several"}
        supposed: {type: string}
    Sensitivity:
      type: object
      required: [result, unit, start, percent, idle, untried, swings]
      properties:
        result: {type: string}
        unit: {type: string}
        start: {type: string}
        percent: {type: string}
        idle: {type: integer, description: "Levers that move nothing"}
        untried: {type: integer, description: "Levers for which no time was left"}
        swings: {type: array, items: {$ref: "#/components/schemas/Swing"}, description: "The widest first"}
    Swing:
      type: object
      required: [id, label, unit, actual, down, up]
      properties:
        id: {type: string}
        label: {type: string}
        unit: {type: string}
        actual: {type: [string, "null"], description: "Null if it has no value, or several"}
        down: {oneOf: [{$ref: "#/components/schemas/SwingTrial"}, {type: "null"}]}
        up: {oneOf: [{$ref: "#/components/schemas/SwingTrial"}, {type: "null"}]}
    SwingTrial:
      type: object
      required: [value, result, difference]
      properties:
        value: {type: string}
        result: {type: string}
        difference: {type: string}
    Solution:
      type: object
      required: [verdict, summary, triedFrom, triedTo, answer, beyond]
      properties:
        verdict: {type: string, enum: [found, closest, unbounded, none]}
        summary: {type: string}
        triedFrom: {type: string}
        triedTo: {type: string}
        answer: {oneOf: [{$ref: "#/components/schemas/SolutionPoint"}, {type: "null"}]}
        beyond: {oneOf: [{$ref: "#/components/schemas/SolutionPoint"}, {type: "null"}]}
    SolutionPoint:
      type: object
      required: [value, result]
      properties:
        value: {type: string}
        result: {type: [string, boolean]}
    ImpactRequest:
      type: object
      required: [type, changes]
      properties:
        type: {type: string}
        changes: {type: object, description: "Values by `parameter:name`"}
        result: {type: string, description: "The main result, or else the first number, if left out"}
    Impact:
      type: object
      required: [whatIf, notice, changes, type, result, unit, addsUp, counted, notInForce, total, mean, filings]
      properties:
        whatIf: {type: boolean, enum: [true]}
        notice: {type: string, description: "Says in words that this is a what-if"}
        changes: {type: array, items: {$ref: "#/components/schemas/WhatIfLever"}, description: "What was supposed, a value that was solved for included"}
        type: {type: string}
        result: {type: string}
        unit: {type: string}
        addsUp: {type: boolean, description: "False for prices and rates, which have a mean and no total"}
        counted: {type: integer}
        alsoMoved: {type: array, items: {type: string}, description: "The other results that would differ"}
        notInForce: {type: integer, description: "Decisions left out, because an appeal suspended, varied or revoked them"}
        total: {oneOf: [{$ref: "#/components/schemas/ImpactEffect"}, {type: "null"}]}
        mean: {oneOf: [{$ref: "#/components/schemas/ImpactEffect"}, {type: "null"}]}
        filings: {type: array, items: {$ref: "#/components/schemas/ImpactLine"}}
    ImpactLine:
      type: object
      required: [id, reference, organisation, period, matter, usesParameter, underOtherCode, obstacle, effect]
      properties:
        id: {type: string, format: uuid}
        reference: {type: string}
        organisation: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        matter: {type: string}
        usesParameter: {type: boolean}
        underOtherCode: {type: boolean}
        obstacle: {type: [string, "null"], description: "Why it has no effect, and is not counted"}
        effect: {oneOf: [{$ref: "#/components/schemas/ImpactEffect"}, {type: "null"}]}
    ImpactEffect:
      type: object
      required: [actual, supposed, difference]
      properties:
        actual: {type: string}
        supposed: {type: string}
        difference: {type: string}
