openapi: 3.1.0
paths:
  /api/v1/organisations:
    get:
      operationId: listOrganisations
      tags: [Organisations]
      summary: List the organisations; a company sees only itself
      responses:
        "200": {description: By name, content: {application/json: {schema: {$ref: "#/components/schemas/Organisations"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/organisations/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    put:
      operationId: saveOrganisation
      tags: [Organisations]
      summary: Register or amend an organisation (admin)
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Registration"}}}}
      responses:
        "200": {description: As saved, content: {application/json: {schema: {$ref: "#/components/schemas/Organisation"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/organisations/{id}/history:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getOrganisationHistory
      tags: [Organisations]
      summary: Read an organisation's history (admin, auditor)
      responses:
        "200": {$ref: "#/components/responses/History"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/regimes:
    get:
      operationId: listRegimes
      tags: [Organisations]
      summary: List the regimes, and whether each is on
      responses:
        "200": {description: "All that are installed", content: {application/json: {schema: {$ref: "#/components/schemas/RegimeSettings"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/regimes/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    put:
      operationId: switchRegime
      tags: [Organisations]
      summary: Switch a regime on or off (admin)
      requestBody: {required: true, content: {application/json: {schema: {type: object, required: ["on"], properties: {"on": {type: boolean}}}}}}
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/RegimeSetting"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/regimes/history:
    get:
      operationId: getRegimeHistory
      tags: [Organisations]
      summary: Read who switched regimes on and off (admin, auditor)
      responses:
        "200": {$ref: "#/components/responses/History"}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    Organisations:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Organisation"}}
        next: {$ref: "#/components/schemas/Next"}
    Organisation:
      type: object
      required: [id, name, revision, filingTypes]
      properties:
        id: {type: string}
        name: {type: string}
        revision: {type: integer}
        filingTypes: {type: array, items: {type: string}}
    Registration:
      type: object
      required: [name, revision, filingTypes]
      properties:
        id: {type: string, description: "If given, the same as in the address"}
        name: {type: string, maxLength: 200}
        revision: {type: integer, description: "The one last seen; 0 for a new organisation"}
        filingTypes: {type: array, items: {type: string}}
    RegimeSettings:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/RegimeSetting"}}
        next: {$ref: "#/components/schemas/Next"}
    RegimeSetting:
      type: object
      required: [id, title, country, "on", filingTypes]
      properties:
        id: {type: string}
        title: {type: string}
        country: {type: string}
        "on": {type: boolean}
        filingTypes: {type: array, items: {type: string}}
