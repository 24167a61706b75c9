openapi: 3.1.0
paths:
  /api/v1/filing-types:
    get:
      operationId: listFilingTypes
      tags: [Filings]
      summary: List what can be filed
      responses:
        "200": {description: All types, content: {application/json: {schema: {$ref: "#/components/schemas/FilingTypes"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filing-types/{id}/template:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getTemplate
      tags: [Drafts]
      summary: Download a blank workbook
      responses:
        "200": {$ref: "#/components/responses/File"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    FilingTypes:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/FilingType"}}
        next: {$ref: "#/components/schemas/Next"}
    FilingType:
      type: object
      required: [id, title, purpose, calculator, periodLength, periodInput, timeZone, verdicts, evidence]
      properties:
        id: {type: string}
        title: {type: string}
        purpose: {type: string}
        calculator: {type: string}
        periodLength: {type: string, enum: [year, quarter, month]}
        periodInput: {type: string, description: "The input that the period fills"}
        timeZone: {type: string, description: "Where the days of its deadlines end"}
        verdicts: {type: array, items: {$ref: "#/components/schemas/Verdict"}}
        evidence: {type: array, items: {type: object, properties: {purpose: {type: string}, label: {type: string}}}}
        draws: {type: array, items: {type: object, properties: {input: {type: string}, dataset: {type: string}}}, description: "The tables that come from reference data"}
