openapi: 3.1.0
paths:
  /api/v1/laws:
    get:
      operationId: listLaws
      tags: [Legal texts]
      summary: List the laws that the regimes cite
      responses:
        "200": {description: All of them, content: {application/json: {schema: {$ref: "#/components/schemas/Laws"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/laws/search:
    get:
      operationId: searchLaws
      tags: [Legal texts]
      summary: Search the latest texts, ignoring case and accents
      parameters:
        - {name: q, in: query, required: true, description: "Words, or their beginnings, that a provision must all have", schema: {type: string}}
        - {name: law, in: query, description: "Only this law", schema: {type: string}}
      responses:
        "200": {description: The best 50, content: {application/json: {schema: {$ref: "#/components/schemas/LawHits"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/laws/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getLaw
      tags: [Legal texts]
      summary: Read a text
      parameters:
        - {$ref: "#/components/parameters/lawVersion"}
      responses:
        "200": {description: Its provisions, content: {application/json: {schema: {$ref: "#/components/schemas/LawText"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/laws/{id}/provision:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: findProvision
      tags: [Legal texts]
      summary: Open what a citation names
      parameters:
        - {$ref: "#/components/parameters/lawVersion"}
        - {name: kind, in: query, schema: {$ref: "#/components/schemas/CitationKind"}}
        - {name: number, in: query, description: "As the citation gives it", schema: {type: string}}
      responses:
        "200": {description: The provision with its passages, content: {application/json: {schema: {$ref: "#/components/schemas/LawPlace"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/laws/{id}/comparison:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: compareLaw
      tags: [Legal texts]
      summary: Compare a text's tables with the parameters that cite it
      parameters:
        - {$ref: "#/components/parameters/lawVersion"}
      responses:
        "200": {description: Cell by cell, content: {application/json: {schema: {$ref: "#/components/schemas/LawComparison"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/laws/{id}/history:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getLawHistory
      tags: [Legal texts]
      summary: Read who imported each version (admin, auditor)
      responses:
        "200": {$ref: "#/components/responses/History"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/laws/{id}/previews:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      operationId: previewLaw
      tags: [Legal texts]
      summary: Show how a file would split, and store nothing (admin)
      parameters:
        - {$ref: "#/components/parameters/fileName"}
        - {$ref: "#/components/parameters/lawArticle"}
        - {$ref: "#/components/parameters/lawEncoding"}
        - {$ref: "#/components/parameters/lawKeep"}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: What an import would do, content: {application/json: {schema: {$ref: "#/components/schemas/LawPreview"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/laws/{id}/versions:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      operationId: importLaw
      tags: [Legal texts]
      summary: Import a file as a new version (admin)
      parameters:
        - {$ref: "#/components/parameters/fileName"}
        - {$ref: "#/components/parameters/lawArticle"}
        - {$ref: "#/components/parameters/lawEncoding"}
        - {$ref: "#/components/parameters/lawKeep"}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "201": {description: The new version, content: {application/json: {schema: {$ref: "#/components/schemas/LawText"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/laws/{id}/versions/{number}/file:
    parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/version"}]
    get:
      operationId: getLawFile
      tags: [Legal texts]
      summary: Download the file that was imported
      responses:
        "200": {$ref: "#/components/responses/File"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    CitationKind: {type: string, enum: [article, paragraph, annex, recital], default: article}
    Laws:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Law"}}
        next: {$ref: "#/components/schemas/Next"}
    Law:
      type: object
      required: [id, name, version, citedBy]
      properties:
        id: {type: string}
        name: {type: string}
        version: {type: [integer, "null"], description: "The latest; null until a text is loaded"}
        citedBy: {type: array, items: {type: string}}
    LawText:
      type: object
      required: [law, version, file, sha256, format, importedAt, provisions]
      properties:
        law: {type: string}
        version: {type: integer}
        file: {type: string}
        sha256: {type: string}
        format: {type: string, enum: [markdown, html, text, docx, pdf]}
        importedAt: {type: string, format: date-time}
        provisions: {type: array, items: {$ref: "#/components/schemas/Provision"}}
        warnings: {type: array, items: {type: string}}
    Provision:
      type: object
      required: [kind, number, label, heading]
      properties:
        kind: {type: string, enum: [preamble, article, annex, other]}
        number: {type: string}
        label: {type: string, description: "As printed"}
        heading: {type: string}
        above: {type: array, items: {type: string}}
        passages: {type: array, items: {$ref: "#/components/schemas/Passage"}}
        fromVersion: {type: integer, description: "The version whose file it came from"}
    Passage:
      type: object
      required: [kind, text]
      properties:
        kind: {type: string, enum: [paragraph, heading, table]}
        text: {type: string}
        html: {type: string, description: "Sanitised"}
        rows: {type: array, items: {type: array, items: {type: string}}}
    LawPlace:
      type: object
      required: [law, version, provision, passage, page]
      properties:
        law: {type: string}
        version: {type: integer}
        provision: {$ref: "#/components/schemas/Provision"}
        passage: {type: [integer, "null"], description: "From 0; null for the whole provision"}
        page: {type: string, description: "Its address among the pages"}
        excerpt: {type: string, description: "Of a search hit"}
        rows: {type: array, items: {type: array, items: {type: string}}}
        cells: {type: array, items: {$ref: "#/components/schemas/ComparedCell"}}
    LawHits:
      type: object
      required: [items, next, more]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/LawPlace"}}
        next: {$ref: "#/components/schemas/Next"}
        more: {type: boolean, description: "Whether further provisions match"}
    LawPreview:
      type: object
      required: [format, warnings, provisions, lacking, unresolved]
      properties:
        format: {type: string, enum: [markdown, html, text, docx, pdf]}
        warnings: {type: array, items: {type: string}}
        provisions: {type: array, items: {$ref: "#/components/schemas/Provision"}}
        lacking: {type: array, items: {$ref: "#/components/schemas/Provision"}}
        unresolved: {type: array, items: {$ref: "#/components/schemas/Citation"}}
    LawComparison:
      type: object
      required: [law, version, counts, tables, missing]
      properties:
        law: {type: string}
        version: {type: integer}
        counts: {type: object, description: "Cells by result", additionalProperties: {type: integer}}
        tables: {type: array, items: {$ref: "#/components/schemas/LawPlace"}}
        missing: {type: array, items: {$ref: "#/components/schemas/ComparedCell"}}
    ComparedCell:
      type: object
      required: [result]
      properties:
        result: {type: string, enum: [equal, different, missingInText, missingInParameters]}
        row: {type: integer}
        column: {type: integer}
        printed: {type: string}
        parameter: {type: string}
        since: {type: string, format: date}
        value: {type: string}
        unit: {type: string}
        reading: {type: string, description: "The reading that makes the two equal"}
