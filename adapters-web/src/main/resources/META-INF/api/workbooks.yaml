openapi: 3.1.0
paths:
  /api/v1/calculations/workbook:
    post:
      operationId: calculateWorkbook
      tags: [Calculations]
      summary: Calculate, and answer with a workbook of live formulas
      security: []
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/CalculationRequest"}}}}
      responses:
        "200": {$ref: "#/components/responses/LiveWorkbook"}
        "422": {$ref: "#/components/responses/Refused"}
        "429": {$ref: "#/components/responses/TooOften"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings/{id}/versions/{number}/workbook:
    parameters: [{$ref: "#/components/parameters/filing"}, {$ref: "#/components/parameters/version"}]
    get:
      operationId: getVersionWorkbook
      tags: [Filings]
      summary: Download a sealed version's calculation as a workbook of live formulas
      responses:
        "200": {$ref: "#/components/responses/LiveWorkbook"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
components:
  responses:
    LiveWorkbook:
      description: An XLSX file with the inputs as cells and every step as a formula
      content:
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
