openapi: 3.1.0
paths:
  /api/v1/filings/{id}/draft:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getDraft
      tags: [Drafts]
      summary: Read the draft, with its faults or its results (the company only)
      parameters:
        - {$ref: "#/components/parameters/explain"}
      responses:
        "200": {$ref: "#/components/responses/Draft"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        default: {$ref: "#/components/responses/Problem"}
    patch:
      operationId: saveDraft
      tags: [Drafts]
      summary: Replace or clear some inputs (filer)
      description: A wrong value is kept and listed under `faults`. An input that has changed since `revision` gives a 409.
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Edit"}}}}
      responses:
        "200": {$ref: "#/components/responses/Draft"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/draft/workbook:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getDraftWorkbook
      tags: [Drafts]
      summary: Download the draft as a workbook that can be imported again
      responses:
        "200": {$ref: "#/components/responses/File"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/draft/import-previews:
    parameters: [{$ref: "#/components/parameters/filing"}]
    post:
      operationId: previewImport
      tags: [Drafts]
      summary: See what a file would put into the draft, and change nothing (filer)
      parameters:
        - {$ref: "#/components/parameters/fileName"}
        - {$ref: "#/components/parameters/table"}
        - {$ref: "#/components/parameters/choices"}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: What was understood, content: {application/json: {schema: {$ref: "#/components/schemas/ImportPreview"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/draft/imports:
    parameters: [{$ref: "#/components/parameters/filing"}]
    post:
      operationId: confirmImport
      tags: [Drafts]
      summary: Take a file's values and attach the file, or do neither (filer)
      parameters:
        - {name: revision, in: query, required: true, description: "The one last seen", schema: {type: integer}}
        - {$ref: "#/components/parameters/fileName"}
        - {$ref: "#/components/parameters/table"}
        - {$ref: "#/components/parameters/choices"}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {$ref: "#/components/responses/Draft"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/attachments:
    parameters: [{$ref: "#/components/parameters/filing"}]
    post:
      operationId: attach
      tags: [Drafts]
      summary: Attach a file to the draft (filer)
      parameters:
        - {$ref: "#/components/parameters/fileName"}
        - {name: purpose, in: query, description: "One from the filing type's `evidence`", schema: {type: string, default: other}}
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {$ref: "#/components/responses/Draft"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/attachments/{attachment}:
    parameters: [{$ref: "#/components/parameters/filing"}, {name: attachment, in: path, required: true, schema: {type: string, format: uuid}}]
    get:
      operationId: getAttachment
      tags: [Filings]
      summary: Download a file of any version, or of the caller's own draft
      responses:
        "200": {$ref: "#/components/responses/File"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: detach
      tags: [Drafts]
      summary: Remove a file from the draft (filer)
      responses:
        "200": {$ref: "#/components/responses/Draft"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    Edit:
      type: object
      required: [revision, inputs]
      properties:
        revision: {type: integer, description: "The one last seen"}
        inputs: {$ref: "#/components/schemas/Inputs", description: "Each replaces its namesake, a table as a whole; null clears it"}
    Draft:
      type: object
      required: [revision, inputs, attachments, faults, calculation]
      properties:
        revision: {type: integer}
        inputs: {$ref: "#/components/schemas/Inputs"}
        attachments: {type: array, items: {$ref: "#/components/schemas/Attachment"}}
        faults: {type: array, items: {$ref: "#/components/schemas/Fault"}, description: "All that stands in the way of submitting"}
        calculation: {oneOf: [{$ref: "#/components/schemas/Calculation"}, {type: "null"}]}
        referenceStamp: {type: string, description: "Changes with each new version of the reference data drawn, and with each supplied value; send it to submit"}
        referenceData: {type: array, items: {$ref: "#/components/schemas/Drawn"}}
        supplied: {type: array, items: {$ref: "#/components/schemas/Supplied"}}
        suppliedInputs: {$ref: "#/components/schemas/Inputs", description: "The values that come from the authority's records, and cannot be set"}
        drawnInputs: {$ref: "#/components/schemas/Inputs", description: "The tables that come from the authority, and cannot be set"}
    ImportPreview:
      type: object
      required: [complete, questions, faults, inputs]
      properties:
        complete: {type: boolean, description: "Whether it has no fault and no open question"}
        questions: {type: array, items: {$ref: "#/components/schemas/Question"}}
        faults: {type: array, items: {$ref: "#/components/schemas/ImportFault"}}
        inputs: {$ref: "#/components/schemas/Inputs"}
    Question:
      type: object
      required: [key, text, answer, options]
      properties:
        key: {type: string, description: "Answer with the query parameter choice.KEY"}
        text: {type: string}
        answer: {type: [string, "null"], description: "Null while it is open"}
        options: {type: array, items: {type: object, properties: {value: {type: string}, label: {type: string}}}}
    ImportFault:
      type: object
      required: [detail]
      properties:
        detail: {type: string}
        sheet: {type: [string, "null"]}
        row: {type: integer}
        column: {type: integer}
