openapi: 3.1.0
paths:
  /api/v1/reference-data:
    get:
      operationId: listDatasets
      tags: [Reference data]
      summary: List the authority's datasets
      responses:
        "200": {description: All of them, content: {application/json: {schema: {$ref: "#/components/schemas/Datasets"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reference-data/{dataset}:
    parameters: [{$ref: "#/components/parameters/dataset"}]
    get:
      operationId: getDataset
      tags: [Reference data]
      summary: Read a dataset's columns, current version and gaps
      responses:
        "200": {description: The dataset, content: {application/json: {schema: {$ref: "#/components/schemas/Dataset"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reference-data/{dataset}/history:
    parameters: [{$ref: "#/components/parameters/dataset"}]
    get:
      operationId: getDatasetHistory
      tags: [Reference data]
      summary: Read who imported what and when
      responses:
        "200": {$ref: "#/components/responses/History"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reference-data/{dataset}/versions:
    parameters: [{$ref: "#/components/parameters/dataset"}]
    get:
      operationId: listDatasetVersions
      tags: [Reference data]
      summary: List a dataset's versions
      responses:
        "200": {description: Latest first, content: {application/json: {schema: {$ref: "#/components/schemas/DatasetVersions"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reference-data/{dataset}/versions/{number}:
    parameters: [{$ref: "#/components/parameters/dataset"}, {$ref: "#/components/parameters/version"}]
    get:
      operationId: getDatasetVersion
      tags: [Reference data]
      summary: Read one version
      responses:
        "200": {description: The version, content: {application/json: {schema: {$ref: "#/components/schemas/DatasetVersion"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reference-data/{dataset}/versions/{number}/changes:
    parameters: [{$ref: "#/components/parameters/dataset"}, {$ref: "#/components/parameters/version"}]
    get:
      operationId: getDatasetChanges
      tags: [Reference data]
      summary: Read what a version changed
      responses:
        "200": {description: From the version before, content: {application/json: {schema: {$ref: "#/components/schemas/DatasetChanges"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reference-data/{dataset}/versions/{number}/rows:
    parameters: [{$ref: "#/components/parameters/dataset"}, {$ref: "#/components/parameters/version"}]
    get:
      operationId: listDatasetRows
      tags: [Reference data]
      summary: Read a version's rows, each value with its cell
      parameters:
        - {name: offset, in: query, description: "How many rows to skip", schema: {type: integer, minimum: 0, default: 0}}
        - {name: limit, in: query, description: "The most on one page", schema: {type: integer, minimum: 1, maximum: 10000, default: 1000}}
      responses:
        "200": {description: Earliest first, content: {application/json: {schema: {$ref: "#/components/schemas/DatasetRows"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reference-data/{dataset}/versions/{number}/file:
    parameters: [{$ref: "#/components/parameters/dataset"}, {$ref: "#/components/parameters/version"}]
    get:
      operationId: getDatasetFile
      tags: [Reference data]
      summary: Download the file that made a version, as one of the authority's staff
      responses:
        "200": {$ref: "#/components/responses/File"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reference-data/{dataset}/versions/{number}/affected-filings:
    parameters: [{$ref: "#/components/parameters/dataset"}, {$ref: "#/components/parameters/version"}]
    get:
      operationId: listAffectedFilings
      tags: [Reference data]
      summary: List the filings that were sealed earlier with rows that differ in this version
      description: The authority sees all, and a company its own.
      responses:
        "200": {description: Latest first, content: {application/json: {schema: {$ref: "#/components/schemas/AffectedFilings"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reference-data/{dataset}/import-previews:
    parameters: [{$ref: "#/components/parameters/dataset"}]
    post:
      operationId: previewDatasetImport
      tags: [Reference data]
      summary: See what a file would change, and change nothing (admin)
      parameters:
        - {$ref: "#/components/parameters/fileName"}
        - {$ref: "#/components/parameters/importMode"}
        - {$ref: "#/components/parameters/choices"}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: What was understood, content: {application/json: {schema: {$ref: "#/components/schemas/DatasetPreview"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/reference-data/{dataset}/imports:
    parameters: [{$ref: "#/components/parameters/dataset"}]
    post:
      operationId: confirmDatasetImport
      tags: [Reference data]
      summary: Make the next version from a file (admin)
      parameters:
        - {name: version, in: query, required: true, description: "The one last seen; 0 for none", schema: {type: integer, minimum: 0}}
        - {$ref: "#/components/parameters/fileName"}
        - {$ref: "#/components/parameters/importMode"}
        - {$ref: "#/components/parameters/choices"}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "201": {description: The new version, content: {application/json: {schema: {$ref: "#/components/schemas/DatasetVersion"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    Datasets:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Dataset"}}
        next: {$ref: "#/components/schemas/Next"}
    Dataset:
      type: object
      required: [id, title, help, version, current]
      properties:
        id: {type: string}
        title: {type: string}
        help: {type: string}
        version: {type: integer, description: "The current one; 0 until the first import"}
        current: {oneOf: [{$ref: "#/components/schemas/DatasetVersion"}, {type: "null"}]}
        columns: {type: array, items: {$ref: "#/components/schemas/Term"}}
        filingTypes: {type: array, items: {type: string}, description: "Those that draw on it"}
        gaps: {type: array, items: {$ref: "#/components/schemas/Days"}}
    Days:
      type: object
      required: [first, last]
      properties:
        first: {type: string, format: date}
        last: {type: string, format: date}
        gaps: {type: integer, description: "How many lie between; only for a coverage"}
    DatasetVersions:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/DatasetVersion"}}
        next: {$ref: "#/components/schemas/Next"}
    DatasetVersion:
      type: object
      required: [number, importedAt, importedBy, mode, sha256, rows, added, changed, removed, file, coverage]
      properties:
        number: {type: integer}
        importedAt: {type: string, format: date-time}
        importedBy: {$ref: "#/components/schemas/Person"}
        mode: {type: string, enum: [merge, replace]}
        sha256: {type: string, description: "Of the document that holds its rows"}
        rows: {type: integer}
        added: {type: integer}
        changed: {type: integer}
        removed: {type: integer}
        file: {type: object, properties: {name: {type: string}, sha256: {type: string}}}
        coverage: {oneOf: [{$ref: "#/components/schemas/Days"}, {type: "null"}]}
        decision:
          type: object
          description: Instead of an import, the decision that came into force or ceased to be
          properties: {reference: {type: string}, sha256: {type: string}, inForce: {type: boolean}}
    Supplied:
      type: object
      description: Inputs that come from the authority's records
      required: [inputs, origin, restsOn]
      properties:
        inputs: {type: array, items: {type: string}}
        origin: {type: string, description: "Where the values come from, or why there are none"}
        restsOn: {type: [string, "null"], description: "The filing whose decision gave them"}
    DatasetValues: {type: object, description: "A row by its columns", additionalProperties: {type: string}}
    DatasetRows:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/DatasetRow"}}
        next: {$ref: "#/components/schemas/Next"}
    DatasetRow:
      type: object
      required: [values, cells]
      properties:
        values: {$ref: "#/components/schemas/DatasetValues"}
        cells: {type: object, additionalProperties: {type: object, properties: {file: {type: string}, sheet: {type: [string, "null"]}, address: {type: string}}}}
    DatasetChanges:
      type: object
      required: [added, changed, removed, unchanged]
      properties:
        added: {type: array, items: {$ref: "#/components/schemas/DatasetValues"}}
        changed: {type: array, items: {type: object, properties: {before: {$ref: "#/components/schemas/DatasetValues"}, after: {$ref: "#/components/schemas/DatasetValues"}}}}
        removed: {type: array, items: {$ref: "#/components/schemas/DatasetValues"}}
        unchanged: {type: integer}
    DatasetPreview:
      type: object
      required: [complete, version, questions, faults, warnings, changes]
      properties:
        complete: {type: boolean, description: "Whether it has no fault and no open question"}
        version: {type: integer, description: "The current one, to send with the import"}
        questions: {type: array, items: {$ref: "#/components/schemas/Question"}}
        faults: {type: array, items: {$ref: "#/components/schemas/ImportFault"}}
        warnings: {type: array, items: {$ref: "#/components/schemas/ImportFault"}}
        changes: {oneOf: [{$ref: "#/components/schemas/DatasetChanges"}, {type: "null"}]}
    AffectedFilings:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/AffectedFiling"}}
        next: {$ref: "#/components/schemas/Next"}
    AffectedFiling:
      type: object
      required: [filing, reference, number, type, organisation, organisationName, period, datasetVersion]
      properties:
        filing: {type: [string, "null"], description: "Its id, for those who may open it"}
        reference: {type: string}
        number: {type: integer, description: "Of the filing's version"}
        type: {type: string}
        organisation: {type: string}
        organisationName: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        datasetVersion: {type: integer, description: "The one that it used"}
    Drawn:
      type: object
      required: [input, dataset, version, sha256]
      properties:
        input: {type: string}
        dataset: {type: string}
        version: {type: integer, description: "0 if none was loaded"}
        sha256: {type: [string, "null"], description: "Of that version's rows"}
