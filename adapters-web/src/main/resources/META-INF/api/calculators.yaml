openapi: 3.1.0
paths:
  /api/v1/calculations:
    post:
      operationId: calculate
      tags: [Calculations]
      summary: Calculate, and store nothing
      security: []
      parameters:
        - {$ref: "#/components/parameters/explain"}
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/CalculationRequest"}}}}
      responses:
        "200": {description: The results, content: {application/json: {schema: {$ref: "#/components/schemas/Calculation"}}}}
        "422": {$ref: "#/components/responses/Refused"}
        "429": {$ref: "#/components/responses/TooOften"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/calculators:
    get:
      operationId: listCalculators
      tags: [Calculations]
      summary: List the calculators
      security: []
      responses:
        "200": {description: Those of the regimes that are on, content: {application/json: {schema: {$ref: "#/components/schemas/Calculators"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/calculators/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getCalculator
      tags: [Calculations]
      summary: Read a calculator's inputs, results, parameters, readings and example
      security: []
      responses:
        "200": {description: Its declaration, content: {application/json: {schema: {$ref: "#/components/schemas/Declaration"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    TooOften:
      description: The caller has asked too often. If all callers together have, the status is 503.
      headers: {Retry-After: {description: Seconds to wait, schema: {type: integer}}}
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Calculation:
      type: object
      required: [calculator, revision, rules, results, findings, readings]
      properties:
        calculator: {type: string}
        revision: {type: integer, description: "Of the calculator's code"}
        rules: {type: array, items: {$ref: "#/components/schemas/Rule"}}
        results: {type: object, description: "By name: decimal strings, texts, flags and tables as lists of rows"}
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        readings: {type: array, items: {$ref: "#/components/schemas/Reading"}}
        explanation: {$ref: "#/components/schemas/Explanation"}
        whatIf: {type: boolean, enum: [true], description: "Only on the supposed side of a what-if"}
    Rule:
      type: object
      description: A version of the law.
      required: [id, name]
      properties:
        id: {type: string}
        name: {type: string}
        from: {type: string, format: date}
        until: {type: [string, "null"], format: date}
    Finding:
      type: object
      required: [severity, code, message]
      properties:
        severity: {type: string, enum: [warning, note]}
        code: {type: string}
        message: {type: string}
        input: {type: string}
        row: {type: integer, description: "From 1"}
        column: {type: string}
        citation: {$ref: "#/components/schemas/Citation"}
    Reading:
      type: object
      description: How a doubtful passage is understood.
      required: [id, title, passage, meaning, why, citation]
      properties:
        id: {type: string}
        title: {type: string}
        passage: {type: string}
        meaning: {type: string}
        why: {type: string}
        citation: {$ref: "#/components/schemas/Citation"}
        alternativeChosen: {type: string}
        chosenBy: {type: [string, "null"], description: "The input that can choose an alternative"}
    Explanation:
      type: object
      required: [results, steps]
      properties:
        results: {type: object, description: "Shaped like the results, with the id of each figure's step"}
        steps: {type: array, items: {$ref: "#/components/schemas/ExplanationStep"}}
    ExplanationStep:
      type: object
      required: [id, origin, label, value, unit, readings, notes]
      properties:
        id: {type: integer}
        origin: {type: string, enum: [input, parameter, count, formula]}
        label: {type: string}
        value: {type: string}
        unit: {type: string}
        input: {type: string}
        row: {type: integer, description: "From 1"}
        column: {type: string}
        citation: {$ref: "#/components/schemas/Citation"}
        readings: {type: array, items: {type: string}}
        notes: {type: array, items: {type: string}}
        formula: {$ref: "#/components/schemas/Expression"}
    Expression:
      type: object
      required: [op]
      properties:
        op: {type: string, description: "Such as step, constant, sum, product or round"}
        step: {type: integer}
        value: {type: string}
        unit: {type: string}
        decimals: {type: integer}
        mode: {type: string}
        operands: {type: array, items: {$ref: "#/components/schemas/Expression"}}
    Calculators:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Calculator"}}
        next: {$ref: "#/components/schemas/Next"}
    Calculator:
      type: object
      required: [id, title, purpose]
      properties:
        id: {type: string}
        title: {type: string}
        purpose: {type: string}
    Declaration:
      type: object
      required: [id, title, purpose, revision, rules, sections, results, parameters, readings, example]
      properties:
        id: {type: string}
        title: {type: string}
        purpose: {type: string}
        revision: {type: integer}
        rules: {type: array, items: {$ref: "#/components/schemas/Rule"}}
        sections: {type: array, items: {$ref: "#/components/schemas/Section"}}
        results: {type: array, items: {$ref: "#/components/schemas/Term"}}
        parameters: {type: array, items: {$ref: "#/components/schemas/Parameter"}}
        readings: {type: array, items: {$ref: "#/components/schemas/Reading"}}
        example: {type: object, description: "A request with made-up figures"}
    Section:
      type: object
      required: [name, title, inputs]
      properties:
        name: {type: string}
        title: {type: string}
        inputs: {type: array, items: {$ref: "#/components/schemas/Term"}}
    Term:
      type: object
      required: [name, label, help, kind, unit, required, rules]
      properties:
        name: {type: string}
        label: {type: string}
        help: {type: string}
        kind: {type: string, description: "Such as amount, text, flag, choice, day, month, quarter, year or table"}
        unit: {type: string}
        required: {type: boolean}
        rules: {type: array, items: {type: string}}
        options: {type: array, items: {type: object, properties: {code: {type: string}, label: {type: string}}}}
        columns: {type: array, items: {$ref: "#/components/schemas/Term"}}
    Parameter:
      type: object
      required: [name, label, value, unit, from, citation]
      properties:
        name: {type: string}
        label: {type: string}
        value: {type: string}
        unit: {type: string}
        from: {type: string, format: date}
        citation: {$ref: "#/components/schemas/Citation"}
