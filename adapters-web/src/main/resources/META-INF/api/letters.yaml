openapi: 3.1.0
paths:
  /api/v1/filings/{id}/decision/letter:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getDecisionLetter
      tags: [Filings]
      summary: The decision as PDF, with the calculation as an annex
      responses:
        "200": {$ref: "#/components/responses/File"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/receipts/{number}/letter:
    parameters: [{$ref: "#/components/parameters/filing"}, {name: number, in: path, required: true, schema: {type: integer, minimum: 1}}]
    get:
      operationId: getReceiptLetter
      tags: [Filings]
      summary: A receipt as PDF
      responses:
        "200": {$ref: "#/components/responses/File"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
