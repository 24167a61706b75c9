openapi: 3.1.0
paths:
  /api/v1/due:
    get:
      operationId: listDue
      tags: [Filings]
      summary: List what the caller's company has yet to submit
      responses:
        "200": {description: Soonest first, content: {application/json: {schema: {$ref: "#/components/schemas/DueList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/queue:
    get:
      operationId: listQueue
      tags: [Filings]
      summary: List what waits for the authority (analyst, approver, auditor)
      responses:
        "200": {description: Longest waiting first, content: {application/json: {schema: {$ref: "#/components/schemas/Filings"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings:
    get:
      operationId: listFilings
      tags: [Filings]
      summary: List the filings that the caller may see
      parameters:
        - {name: organisation, in: query, description: "An organisation's id", schema: {type: string}}
        - {name: type, in: query, description: "A filing type's id", schema: {type: string}}
        - {name: status, in: query, description: "Repeat it for several", schema: {type: array, items: {$ref: "#/components/schemas/Status"}}}
        - {name: limit, in: query, description: "The most on one page", schema: {type: integer, minimum: 1, maximum: 200, default: 50}}
        - {name: after, in: query, description: "The last filing of the page before; `next` sets it", schema: {type: string, format: uuid}}
      responses:
        "200": {description: Latest started first, content: {application/json: {schema: {$ref: "#/components/schemas/Filings"}}}}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    DueList:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Due"}}
        next: {$ref: "#/components/schemas/Next"}
    Due:
      type: object
      required: [type, period, deadline, overdue, filing]
      properties:
        type: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        deadline: {type: [string, "null"], format: date}
        overdue: {type: boolean}
        filing: {type: [string, "null"], description: "Its id, once started"}
    Filings:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Filing"}}
        next: {$ref: "#/components/schemas/Next"}
