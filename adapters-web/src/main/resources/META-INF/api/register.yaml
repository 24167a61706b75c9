openapi: 3.1.0
paths:
  /api/v1/register:
    get:
      operationId: listRegister
      tags: [Register]
      summary: Search the public register of tariffs and rates
      security: []
      parameters:
        - {name: q, in: query, description: "Words of the title, company, matter, year or reference", schema: {type: string}}
        - {name: type, in: query, schema: {type: string}}
        - {$ref: "#/components/parameters/listPage"}
      responses:
        "200": {description: The latest period first, content: {application/json: {schema: {$ref: "#/components/schemas/RegisterLines"}}}}
        "422": {$ref: "#/components/responses/Refused"}
        "429": {$ref: "#/components/responses/TooOften"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/register/{id}:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getRegisterEntry
      tags: [Register]
      summary: Read an entry, with its figures and its history
      security: []
      responses:
        "200": {description: The entry, content: {application/json: {schema: {$ref: "#/components/schemas/RegisterExtract"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/TooOften"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/register:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getRegisterState
      tags: [Register]
      summary: Read where a filing stands with the register, and what the public sees or would see
      responses:
        "200": {description: As it stands, content: {application/json: {schema: {$ref: "#/components/schemas/RegisterState"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: takeRegisterStep
      tags: [Register]
      summary: Enter a filing or take it out (approver), or publish a promotion early (signatory)
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/RegisterStep"}}}}
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/RegisterState"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    RegisterLines:
      type: object
      required: [items, next, total]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/RegisterLine"}}
        next: {$ref: "#/components/schemas/Next"}
        total: {type: integer}
    RegisterLine:
      type: object
      required: [id, reference, type, title, company, period, matter, status, decidedOn, standing, main]
      properties:
        id: {type: string, format: uuid}
        reference: {type: string}
        type: {type: string}
        title: {type: string}
        company: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        matter: {type: string}
        status: {$ref: "#/components/schemas/Status"}
        decidedOn: {type: string, format: date}
        standing: {$ref: "#/components/schemas/Standing"}
        main:
          type: [object, "null"]
          description: Null unless the main result is a public number.
          properties: {name: {type: string}, value: {type: string}, unit: {type: string}}
    RegisterExtract:
      type: object
      required: [entry, decisionSha256, figures, history, series]
      properties:
        entry: {$ref: "#/components/schemas/RegisterLine"}
        decisionSha256: {type: string}
        figures: {$ref: "#/components/schemas/PublicFigures"}
        history:
          type: array
          items: {type: object, properties: {code: {type: string}, label: {type: string}, "on": {type: string, format: date}}}
        series: {type: array, items: {$ref: "#/components/schemas/RegisterLine"}, description: "The same tariff in every period, the latest first"}
    PublicFigures: {type: object, description: "The public inputs and results by name, as allowed; tables are lists of rows"}
    RegisterStep:
      type: object
      required: [step]
      properties:
        step: {type: string, enum: [enter, strike, release]}
        reason: {type: string, maxLength: 2000, description: "Needed to strike"}
    RegisterState:
      type: object
      required: [listed, public, hiddenUntil, steps, figures, history]
      properties:
        listed: {type: boolean}
        public: {type: boolean, description: "Listed, and not hidden"}
        hiddenUntil: {type: [string, "null"], format: date-time}
        steps: {type: array, items: {type: string, enum: [enter, strike, release]}, description: "Those that the caller can take now"}
        figures: {$ref: "#/components/schemas/PublicFigures"}
        history: {type: array, items: {$ref: "#/components/schemas/Event"}}
