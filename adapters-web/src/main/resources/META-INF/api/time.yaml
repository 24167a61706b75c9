openapi: 3.1.0
paths:
  /api/v1/deadlines:
    get:
      operationId: listDeadlines
      tags: [Deadlines]
      summary: List a company's own deadlines, or for staff the authority's
      parameters:
        - {$ref: "#/components/parameters/listPage"}
        - {$ref: "#/components/parameters/listLimit"}
      responses:
        "200": {description: Soonest first, content: {application/json: {schema: {$ref: "#/components/schemas/Deadlines"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/deadlines.ics:
    get:
      operationId: downloadDeadlines
      tags: [Deadlines]
      summary: Download the same deadlines as iCalendar
      responses:
        "200": {description: An all-day event for each, content: {text/calendar: {schema: {type: string}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/extensions:
    get:
      operationId: listExtensions
      tags: [Deadlines]
      summary: List extensions of filing deadlines; a company sees its own
      responses:
        "200": {description: The latest first, content: {application/json: {schema: {$ref: "#/components/schemas/DeadlineExtensions"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: extendDeadline
      tags: [Deadlines]
      summary: Extend a filing deadline, before the first submission (analyst, approver)
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/DeadlineExtensionRequest"}}}}
      responses:
        "200": {description: As recorded, content: {application/json: {schema: {$ref: "#/components/schemas/DeadlineExtension"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/calendars:
    get:
      operationId: listCalendars
      tags: [Deadlines]
      summary: List the holiday calendars, one for each regime's country
      responses:
        "200": {description: By country code, content: {application/json: {schema: {$ref: "#/components/schemas/Calendars"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/calendars/{country}/holidays:
    parameters: [{$ref: "#/components/parameters/country"}]
    get:
      operationId: listHolidays
      tags: [Deadlines]
      summary: List a year's holidays, with the built-in ones that were removed
      parameters: [{name: year, in: query, description: This year if left out, schema: {type: integer}}]
      responses:
        "200": {description: By day, content: {application/json: {schema: {$ref: "#/components/schemas/Holidays"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: addHoliday
      tags: [Deadlines]
      summary: Add a holiday, or restore a built-in one (admin)
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/NewHoliday"}}}}
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Holiday"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/calendars/{country}/holidays/{day}:
    parameters: [{$ref: "#/components/parameters/country"}, {name: day, in: path, required: true, schema: {type: string, format: date}}]
    delete:
      operationId: removeHoliday
      tags: [Deadlines]
      summary: Remove a holiday (admin)
      responses:
        "200": {description: As it was, content: {application/json: {schema: {$ref: "#/components/schemas/Holiday"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/calendars/{country}/history:
    parameters: [{$ref: "#/components/parameters/country"}]
    get:
      operationId: getCalendarHistory
      tags: [Deadlines]
      summary: Read a calendar's history (admin, auditor)
      responses:
        "200": {$ref: "#/components/responses/History"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    country: {name: country, in: path, required: true, schema: {type: string, examples: [FR]}}
  schemas:
    Deadlines:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Deadline"}}
        next: {$ref: "#/components/schemas/Next"}
    Deadline:
      type: object
      required: [id, kind, label, about, type, organisation, period, filing, day, zone, passed]
      properties:
        id: {type: string, format: uuid, description: Stays the same when the day is moved}
        kind: {type: string, enum: [start, submit, answer, comment, evidence, meeting, decision, milestone]}
        label: {type: string}
        about: {type: string}
        type: {type: string}
        organisation: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        filing: {type: [string, "null"], format: uuid}
        day: {type: string, format: date, description: The deadline ends when this day ends in the zone}
        zone: {type: string, examples: [Europe/Paris]}
        passed: {type: boolean}
    DeadlineExtensions:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/DeadlineExtension"}}
        next: {$ref: "#/components/schemas/Next"}
    DeadlineExtensionRequest:
      type: object
      required: [organisation, type, period, until, reasons]
      properties:
        organisation: {type: string}
        type: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        until: {type: string, format: date}
        reasons: {type: string, maxLength: 20000}
    DeadlineExtension:
      type: object
      required: [organisation, type, period, from, until, zone, reasons, by, at]
      properties:
        organisation: {type: string}
        type: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        from: {type: string, format: date, description: The deadline until then}
        until: {type: string, format: date}
        zone: {type: string}
        reasons: {type: string}
        by: {$ref: "#/components/schemas/Person"}
        at: {type: string, format: date-time}
    Calendars:
      type: object
      required: [items, next]
      properties:
        items:
          type: array
          items: {type: object, required: [country, name], properties: {country: {type: string}, name: {type: string}}}
        next: {$ref: "#/components/schemas/Next"}
    Holidays:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Holiday"}}
        next: {$ref: "#/components/schemas/Next"}
    Holiday:
      type: object
      required: [day, name, origin]
      properties:
        day: {type: string, format: date}
        name: {type: string}
        origin: {type: string, enum: [builtIn, added, removed], description: A removed day is a working day}
    NewHoliday:
      type: object
      required: [day]
      properties:
        day: {type: string, format: date}
        name: {type: string, maxLength: 100, description: Not needed to restore a built-in holiday}
