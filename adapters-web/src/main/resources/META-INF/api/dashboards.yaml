openapi: 3.1.0
paths:
  /api/v1/due:
    get:
      operationId: listDue
      tags: [Filings]
      summary: List what the caller's company has yet to submit
      responses:
        "200": {description: "Soonest first", content: {application/json: {schema: {$ref: "#/components/schemas/DueList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/awaited:
    get:
      operationId: listAwaited
      tags: [Filings]
      summary: List what waits on the caller's company
      responses:
        "200": {description: "Returned filings first, then by day", content: {application/json: {schema: {$ref: "#/components/schemas/AwaitedList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings:
    get:
      operationId: listFilings
      tags: [Filings]
      summary: List the filings that the caller may see
      parameters:
        - {$ref: "#/components/parameters/listWords"}
        - {$ref: "#/components/parameters/listOrganisation"}
        - {$ref: "#/components/parameters/listType"}
        - {$ref: "#/components/parameters/listStatus"}
        - {$ref: "#/components/parameters/listPeriod"}
        - {$ref: "#/components/parameters/listAnalyst"}
        - {$ref: "#/components/parameters/listLate"}
        - {$ref: "#/components/parameters/listSort"}
        - {name: limit, in: query, description: "The most on one page", schema: {type: integer, minimum: 1, maximum: 200, default: 50}}
        - {name: after, in: query, description: "The last filing of the page before; `next` sets it", schema: {type: string, format: uuid}}
      responses:
        "200": {description: "In the order asked for", content: {application/json: {schema: {$ref: "#/components/schemas/Filings"}}}}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/filings.csv:
    get:
      operationId: exportFilings
      tags: [Filings]
      summary: Export the filings that the caller may see
      parameters:
        - {$ref: "#/components/parameters/listWords"}
        - {$ref: "#/components/parameters/listOrganisation"}
        - {$ref: "#/components/parameters/listType"}
        - {$ref: "#/components/parameters/listStatus"}
        - {$ref: "#/components/parameters/listPeriod"}
        - {$ref: "#/components/parameters/listAnalyst"}
        - {$ref: "#/components/parameters/listLate"}
        - {$ref: "#/components/parameters/listSort"}
      responses:
        "200": {description: "Every page of the list", content: {text/csv: {schema: {type: string}}}}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/queue:
    get:
      operationId: listQueue
      tags: [Filings]
      summary: List what waits for the authority (analyst, approver, auditor)
      parameters:
        - {$ref: "#/components/parameters/listPage"}
        - {$ref: "#/components/parameters/listLimit"}
      responses:
        "200": {description: "The most urgent first, each with its `queue`", content: {application/json: {schema: {$ref: "#/components/schemas/Filings"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/queue.csv:
    get:
      operationId: exportQueue
      tags: [Filings]
      summary: Export what waits for the authority (analyst, approver, auditor)
      responses:
        "200": {description: "A row for each filing", content: {text/csv: {schema: {type: string}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/determinations:
    get:
      operationId: listDeterminations
      tags: [Filings]
      summary: List the authority's determinations that are due or in draft (analyst, approver, auditor)
      responses:
        "200": {description: "Soonest first", content: {application/json: {schema: {$ref: "#/components/schemas/DueList"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/determinations.csv:
    get:
      operationId: exportDeterminations
      tags: [Filings]
      summary: Export the authority's determinations that are due or in draft (analyst, approver, auditor)
      responses:
        "200": {description: "A row for each determination", content: {text/csv: {schema: {type: string}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/not-filed:
    get:
      operationId: listNotFiled
      tags: [Filings]
      summary: List the companies that have not filed (analyst, approver, auditor)
      parameters:
        - {$ref: "#/components/parameters/listOrganisation"}
        - {$ref: "#/components/parameters/listType"}
        - {$ref: "#/components/parameters/listPeriod"}
        - {$ref: "#/components/parameters/listPage"}
        - {$ref: "#/components/parameters/listLimit"}
      responses:
        "200": {description: "The earliest deadline first", content: {application/json: {schema: {$ref: "#/components/schemas/MissingList"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/not-filed.csv:
    get:
      operationId: exportNotFiled
      tags: [Filings]
      summary: Export the companies that have not filed (analyst, approver, auditor)
      parameters:
        - {$ref: "#/components/parameters/listOrganisation"}
        - {$ref: "#/components/parameters/listType"}
        - {$ref: "#/components/parameters/listPeriod"}
      responses:
        "200": {description: "A row for each company, type and period", content: {text/csv: {schema: {type: string}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/claimed-and-allowed:
    get:
      operationId: listClaimedAndAllowed
      tags: [Filings]
      summary: List decided claims by type and company (analyst, approver, auditor)
      parameters:
        - {$ref: "#/components/parameters/listOrganisation"}
        - {$ref: "#/components/parameters/listType"}
        - {$ref: "#/components/parameters/listPage"}
        - {$ref: "#/components/parameters/listLimit"}
      responses:
        "200": {description: "The most decisions first", content: {application/json: {schema: {$ref: "#/components/schemas/ClaimSeriesList"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/claimed-and-allowed.csv:
    get:
      operationId: exportClaimedAndAllowed
      tags: [Filings]
      summary: Export decided claims by type and company (analyst, approver, auditor)
      parameters:
        - {$ref: "#/components/parameters/listOrganisation"}
        - {$ref: "#/components/parameters/listType"}
      responses:
        "200": {description: "A row for each decided filing", content: {text/csv: {schema: {type: string}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/time-to-decision:
    get:
      operationId: listTimeToDecision
      tags: [Filings]
      summary: List the time to decision by type (analyst, approver, auditor)
      parameters:
        - {$ref: "#/components/parameters/listOrganisation"}
        - {$ref: "#/components/parameters/listType"}
        - {$ref: "#/components/parameters/listPeriod"}
      responses:
        "200": {description: "The types that have a decision", content: {application/json: {schema: {$ref: "#/components/schemas/PaceList"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/time-to-decision.csv:
    get:
      operationId: exportTimeToDecision
      tags: [Filings]
      summary: Export the time to decision by type (analyst, approver, auditor)
      parameters:
        - {$ref: "#/components/parameters/listOrganisation"}
        - {$ref: "#/components/parameters/listType"}
        - {$ref: "#/components/parameters/listPeriod"}
      responses:
        "200": {description: "A row for each type", content: {text/csv: {schema: {type: string}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    listWords: {name: q, in: query, description: "Up to ten words, each found in the reference, company, matter, type or year", schema: {type: string}}
    listOrganisation: {name: organisation, in: query, description: "An organisation's id; `authority` for determinations", schema: {type: string}}
    listType: {name: type, in: query, description: "A filing type's id", schema: {type: string}}
    listStatus: {name: status, in: query, description: "Repeat it for several", schema: {type: array, items: {$ref: "#/components/schemas/Status"}}}
    listPeriod: {name: period, in: query, description: "Selects the periods that start within this one", schema: {$ref: "#/components/schemas/Period"}}
    listAnalyst: {name: analyst, in: query, description: "A person's id", schema: {type: string}}
    listLate: {name: late, in: query, description: "Whether the first version missed its deadline", schema: {type: boolean}}
    listSort:
      name: sort
      in: query
      description: "`started`, `submitted`, `decided`, `reference`, `company`, `type`, `period` or `status`; descending after a minus sign"
      schema: {type: string, default: "-started"}
    listPage: {name: page, in: query, description: "`next` sets it", schema: {type: integer, minimum: 1, default: 1}}
    listLimit: {name: limit, in: query, description: "The most on one page", schema: {type: integer, minimum: 1, maximum: 200, default: 200}}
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
        deadline: {type: [string, "null"], format: date, description: "As extended"}
        overdue: {type: boolean}
        filing: {type: [string, "null"], description: "Its id, once started"}
    Filings:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Filing"}}
        next: {$ref: "#/components/schemas/Next"}
    AwaitedList:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Awaited"}}
        next: {$ref: "#/components/schemas/Next"}
    Awaited:
      type: object
      required: [kind, filing, type, period, paper, day, overdue, text, party]
      properties:
        kind: {type: string, enum: [correction, answer, evidence, comment, condition, draft]}
        filing: {type: string, format: uuid}
        type: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        paper: {type: [string, "null"], description: "The question or period to reply to"}
        day: {type: [string, "null"], format: date}
        overdue: {type: boolean}
        text: {type: [string, "null"], description: "What the authority wrote"}
        party: {type: [string, "null"], description: "Who bears a condition, if it names one"}
    QueuePlace:
      type: object
      required: [tray, urgency, daysWaited, reasons]
      properties:
        tray: {type: string, enum: [toDecide, yours, untaken, others]}
        urgency: {type: string, enum: [overdue, soon, ready, waiting]}
        daysWaited: {type: integer, description: "Since the latest version"}
        reasons: {type: array, items: {$ref: "#/components/schemas/UrgencyReason"}, description: "The gravest first"}
    UrgencyReason:
      type: object
      required: [cause, day, text]
      properties:
        cause: {type: string, enum: [decisionOverdue, milestonePassed, decisionSoon, milestoneSoon, sentBack, replied, answerOverdue, periodEnded, decisionLater]}
        day: {type: string, format: date}
        text: {type: string}
    MissingList:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/MissingFiling"}}
        next: {$ref: "#/components/schemas/Next"}
    MissingFiling:
      type: object
      required: [organisation, organisationName, type, period, deadline, extended, overdue]
      properties:
        organisation: {type: string}
        organisationName: {type: string}
        type: {type: string}
        period: {$ref: "#/components/schemas/Period"}
        deadline: {type: string, format: date}
        extended: {type: boolean}
        overdue: {type: boolean}
    ClaimSeriesList:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/ClaimSeries"}}
        next: {$ref: "#/components/schemas/Next"}
    ClaimSeries:
      type: object
      required: [type, organisation, decided, adjusted, rejected, filings, latest]
      properties:
        type: {type: string}
        organisation: {type: string}
        decided: {type: integer}
        adjusted: {type: integer}
        rejected: {type: integer}
        filings: {type: string, description: "The address of all of them, each with `result` and `allowedResult`"}
        latest: {$ref: "#/components/schemas/Filing"}
    PaceList:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Pace"}}
        next: {$ref: "#/components/schemas/Next"}
    Pace:
      type: object
      required: [type, decided, medianDays, longestDays, statutoryWorkingDays, decidedInTime]
      properties:
        type: {type: string}
        decided: {type: integer}
        medianDays: {type: string, description: "Calendar days from the first submission, as a decimal"}
        longestDays: {type: integer}
        statutoryWorkingDays: {type: [integer, "null"]}
        decidedInTime: {type: [integer, "null"]}
