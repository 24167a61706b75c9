openapi: 3.1.0
paths:
  /api/v1/notices:
    get:
      operationId: listNotices
      tags: [Notices]
      summary: List your notices
      parameters:
        - {name: unread, in: query, description: Only the unread, schema: {type: boolean, default: false}}
        - {name: after, in: query, description: The last notice of the page before, schema: {type: string, format: uuid}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 200, default: 50}}
      responses:
        "200": {description: The latest first, content: {application/json: {schema: {$ref: "#/components/schemas/Notices"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/notices/{id}/read:
    parameters: [{$ref: "#/components/parameters/id"}]
    put:
      operationId: markNoticeRead
      tags: [Notices]
      summary: Mark a notice as read, for you alone
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Notice"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: markNoticeUnread
      tags: [Notices]
      summary: Mark a notice as unread
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Notice"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/notices/{id}/read-all:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      operationId: markNoticesRead
      tags: [Notices]
      summary: Mark this notice and all earlier ones as read
      responses:
        "200":
          description: How many are left unread
          content: {application/json: {schema: {type: object, required: [unread], properties: {unread: {type: integer}}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/mail:
    get:
      operationId: getOutbox
      tags: [Notices]
      summary: See whether mail is configured, and the outbox (admin)
      responses:
        "200": {description: How mail stands, content: {application/json: {schema: {$ref: "#/components/schemas/Outbox"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/mail/retry:
    post:
      operationId: retryMail
      tags: [Notices]
      summary: Have all failed mail tried again at once (admin)
      responses:
        "200":
          description: How many will be tried
          content: {application/json: {schema: {type: object, required: [retried], properties: {retried: {type: integer}}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    Notices:
      type: object
      required: [items, next, unread]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Notice"}}
        next: {$ref: "#/components/schemas/Next"}
        unread: {type: integer, description: Counted up to 100}
    Notice:
      type: object
      required: [id, kind, headline, about, type, organisation, period, filing, invoice, at, day, text, read]
      properties:
        id: {type: string, format: uuid}
        kind: {type: string, description: "The act on the filing, such as ask; or extendDeadline, reminder, invoice, creditNote or interestNote"}
        headline: {type: string}
        about: {type: string}
        type: {type: string}
        organisation: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        filing: {type: [string, "null"], format: uuid}
        invoice: {type: [string, "null"], description: "The number of the invoice or note that it tells of. The type is then the regime"}
        by: {$ref: "#/components/schemas/Person"}
        at: {type: string, format: date-time}
        day: {type: [string, "null"], format: date, description: "The deadline that it sets or recalls, or the day of a meeting"}
        text: {type: string, description: The first 600 characters of what was written}
        read: {type: boolean}
    Outbox:
      type: object
      required: [configured, server, counts, latest]
      properties:
        configured: {type: boolean}
        server: {type: [string, "null"]}
        counts:
          type: object
          required: [waiting, held, sent]
          properties: {waiting: {type: integer}, held: {type: integer}, sent: {type: integer}}
        latest: {type: array, description: "Up to 100, the unsent first", items: {$ref: "#/components/schemas/Mail"}}
    Mail:
      type: object
      required: [id, to, state, attempts, queuedAt, at, failure]
      properties:
        id: {type: string, format: uuid}
        to: {type: [string, "null"], description: Null until the recipients have been looked up}
        state: {type: string, enum: [waiting, held, sent]}
        attempts: {type: integer}
        queuedAt: {type: string, format: date-time}
        at: {type: string, format: date-time, description: "The next try if it waits, and otherwise the last"}
        failure: {type: [string, "null"]}
