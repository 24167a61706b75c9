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
      required: [id, title, purpose, calculator, periodLength, periodInput, timeZone, author, stages, verdicts, evidence]
      properties:
        id: {type: string}
        title: {type: string}
        purpose: {type: string}
        calculator: {type: string}
        periodLength: {type: string, enum: [year, halfYear, quarter, month], description: "A half-year is named by its first day"}
        periodInput: {type: string, description: "The input that the period fills"}
        timeZone: {type: string, description: "Where the days of its deadlines end"}
        author: {type: string, enum: [company, authority], description: "Who drafts it: a company's filer, or an analyst"}
        matter: {type: [string, "null"], description: "What tells apart several filings of a period, in words; null if a period has one"}
        cycle: {type: object, properties: {every: {type: integer}, including: {type: string}}, description: "Only every so many periods have a filing, this one among them"}
        stages:
          type: array
          description: What the law adds to the review
          items:
            type: object
            required: [kind, label, citation]
            properties:
              kind: {type: string, enum: [reports, assessment, meeting, comments, obligations, decisionTime, appealEvidence]}
              label: {type: string}
              workingDays: {type: [integer, "null"]}
              citation: {type: string}
        verdicts: {type: array, items: {$ref: "#/components/schemas/Verdict"}}
        evidence: {type: array, items: {type: object, properties: {purpose: {type: string}, label: {type: string}}}}
        draws: {type: array, items: {type: object, properties: {input: {type: string}, dataset: {type: string}}}, description: "The tables that come from reference data"}
        supplied: {type: array, items: {type: string}, description: "The inputs that come from the authority's records"}
        publishes: {type: [string, "null"], description: "The dataset that an approval feeds"}
