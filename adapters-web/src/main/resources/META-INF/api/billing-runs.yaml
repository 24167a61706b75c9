openapi: 3.1.0
paths:
  /api/v1/billing-runs:
    get:
      operationId: listBillingRuns
      tags: [Billing runs]
      summary: List billing runs (analyst, approver, auditor)
      parameters: [{$ref: "#/components/parameters/billingAfter"}]
      responses:
        "200": {description: The latest first, content: {application/json: {schema: {$ref: "#/components/schemas/BillingRuns"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: startBillingRun
      tags: [Billing runs]
      summary: Upload a month of flights, to be priced in the background (analyst, approver)
      parameters:
        - {name: regime, in: query, required: true, schema: {type: string, examples: [eu-route]}}
        - {name: month, in: query, required: true, schema: {type: string, examples: [2020-02]}}
        - {name: name, in: query, required: true, description: The file's name, schema: {type: string}}
        - {$ref: "#/components/parameters/choices"}
      requestBody:
        required: true
        description: The file's bytes, up to 1,024 MB, and not a form.
        content: {application/octet-stream: {schema: {type: string, format: binary}}}
      responses:
        "202": {$ref: "#/components/responses/BillingRun"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/billing-runs/{id}:
    parameters: [{$ref: "#/components/parameters/billingRun"}]
    get:
      operationId: getBillingRun
      tags: [Billing runs]
      summary: Read a run, with its progress and totals
      responses:
        "200": {$ref: "#/components/responses/BillingRun"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/billing-runs/{id}/history:
    parameters: [{$ref: "#/components/parameters/billingRun"}]
    get:
      operationId: getBillingRunHistory
      tags: [Billing runs]
      summary: Read a run's events
      responses:
        "200": {$ref: "#/components/responses/History"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/billing-runs/{id}/file:
    parameters: [{$ref: "#/components/parameters/billingRun"}]
    get:
      operationId: downloadBillingRunFile
      tags: [Billing runs]
      summary: Download the file as it was sent
      responses:
        "200": {$ref: "#/components/responses/File"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/billing-runs/{id}/flights:
    parameters: [{$ref: "#/components/parameters/billingRun"}]
    get:
      operationId: listRunFlights
      tags: [Billing runs]
      summary: List a run's flights
      parameters:
        - {$ref: "#/components/parameters/flightState"}
        - {$ref: "#/components/parameters/flightDebtor"}
        - {$ref: "#/components/parameters/flightCause"}
        - {$ref: "#/components/parameters/flightReference"}
        - {$ref: "#/components/parameters/billingAfter"}
      responses:
        "200": {description: By row, content: {application/json: {schema: {$ref: "#/components/schemas/RunFlights"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/billing-runs/{id}/flights.csv:
    parameters: [{$ref: "#/components/parameters/billingRun"}]
    get:
      operationId: downloadRunFlights
      tags: [Billing runs]
      summary: Download the same flights as a file that can be mended and uploaded
      parameters:
        - {$ref: "#/components/parameters/flightState"}
        - {$ref: "#/components/parameters/flightDebtor"}
        - {$ref: "#/components/parameters/flightCause"}
        - {$ref: "#/components/parameters/flightReference"}
      responses:
        "200": {description: By row, content: {text/csv: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/billing-runs/{id}/flights/{row}:
    parameters: [{$ref: "#/components/parameters/billingRun"}, {$ref: "#/components/parameters/flightRow"}]
    get:
      operationId: getRunFlight
      tags: [Billing runs]
      summary: Read a flight with its explanation; an airline may read its own once they are invoiced
      responses:
        "200": {$ref: "#/components/responses/RunFlight"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/billing-runs/{id}/flights/{row}/correct:
    parameters: [{$ref: "#/components/parameters/billingRun"}, {$ref: "#/components/parameters/flightRow"}]
    post:
      operationId: correctRunFlight
      tags: [Billing runs]
      summary: Correct or confirm a held flight, and price it at once (analyst, approver)
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [reasons]
              properties:
                values: {type: object, description: "By column. A blank removes a value; a column left out keeps its own.", additionalProperties: {type: string}}
                reasons: {type: string}
      responses:
        "200": {$ref: "#/components/responses/RunFlight"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/billing-runs/{id}/price-again:
    parameters: [{$ref: "#/components/parameters/billingRun"}]
    post:
      operationId: priceHeldFlightsAgain
      tags: [Billing runs]
      summary: Try all held flights again on today's reference data and operators (analyst, approver)
      responses:
        "200": {$ref: "#/components/responses/BillingRun"}
        "409": {$ref: "#/components/responses/Conflict"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/billing-runs/{id}/resume:
    parameters: [{$ref: "#/components/parameters/billingRun"}]
    post:
      operationId: resumeBillingRun
      tags: [Billing runs]
      summary: Let a stopped run go on (analyst, approver)
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                choices: {type: object, description: "An option's value for each of the run's questions, by its key", additionalProperties: {type: string}}
      responses:
        "200": {$ref: "#/components/responses/BillingRun"}
        "409": {$ref: "#/components/responses/Conflict"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/billing-runs/{id}/cancel:
    parameters: [{$ref: "#/components/parameters/billingRun"}]
    post:
      operationId: cancelBillingRun
      tags: [Billing runs]
      summary: Cancel a run that has not been issued (analyst, approver)
      requestBody: {required: true, content: {application/json: {schema: {type: object, required: [reasons], properties: {reasons: {type: string}}}}}}
      responses:
        "200": {$ref: "#/components/responses/BillingRun"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/billing-runs/{id}/issue:
    parameters: [{$ref: "#/components/parameters/billingRun"}]
    post:
      operationId: issueBillingRun
      tags: [Billing runs]
      summary: Issue a run and make its invoices (an approver who had no hand in it)
      requestBody: {required: true, content: {application/json: {schema: {type: object, required: [revision], properties: {revision: {type: integer, description: "Of the run, as it was read"}}}}}}
      responses:
        "200": {$ref: "#/components/responses/BillingRun"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "409": {$ref: "#/components/responses/Conflict"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/billing-runs/{id}/follow:
    parameters: [{$ref: "#/components/parameters/billingRun"}]
    post:
      operationId: followBillingRun
      tags: [Billing runs]
      summary: Start a new run from the flights that an issued run still holds (analyst, approver)
      responses:
        "202": {$ref: "#/components/responses/BillingRun"}
        "409": {$ref: "#/components/responses/Conflict"}
        default: {$ref: "#/components/responses/Problem"}
components:
  parameters:
    billingRun: {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    billingAfter: {name: after, in: query, description: "As `next` gives it", schema: {type: integer}}
    flightRow: {name: row, in: path, required: true, description: Its row in the run's file, schema: {type: integer}}
    flightState: {name: state, in: query, schema: {$ref: "#/components/schemas/RunFlightState"}}
    flightDebtor: {name: debtor, in: query, description: The code of who pays, schema: {type: string}}
    flightCause: {name: cause, in: query, description: "As `heldFor` words it", schema: {type: string}}
    flightReference: {name: reference, in: query, description: The flight's id in the file, schema: {type: string}}
  responses:
    BillingRun: {description: The run as it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/BillingRun"}}}}
    RunFlight: {description: The flight as it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/RunFlight"}}}}
  schemas:
    BillingRuns:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/BillingRun"}}
        next: {$ref: "#/components/schemas/Next"}
    BillingRun:
      type: object
      description: A list gives only what is required.
      required: [id, number, regime, month, status, currency, startedAt, startedBy, follows, file, flights]
      properties:
        id: {type: string, format: uuid}
        number: {type: integer}
        regime: {type: string}
        month: {type: string}
        status: {type: string, enum: [reading, pricing, stopped, ready, issued, cancelled]}
        currency: {type: string}
        startedAt: {type: string, format: date-time}
        startedBy: {$ref: "#/components/schemas/Person"}
        follows: {type: [string, "null"], description: The run whose held flights these are}
        followedBy: {type: [string, "null"]}
        file: {type: object, required: [name, sha256], properties: {name: {type: string}, sha256: {type: string}}}
        flights:
          type: object
          description: The rows are the sum of the other four.
          required: [rows, priced, exempt, held, waiting]
          properties: {rows: {type: integer}, priced: {type: integer}, exempt: {type: integer}, held: {type: integer}, waiting: {type: integer}}
        revision: {type: integer}
        total: {type: [string, "null"], description: "Before VAT; null while the run is at work"}
        debtors:
          type: array
          items: {type: object, required: [debtor, name, flights, amount], properties: {debtor: {type: string}, name: {type: string}, flights: {type: integer}, amount: {type: string}}}
        zones:
          type: array
          items: {type: object, required: [zone, flights, amount], properties: {zone: {type: string}, flights: {type: integer}, amount: {type: string}}}
        heldFor:
          type: array
          description: The 25 commonest causes. A flight may have several.
          items: {type: object, required: [cause, flights], properties: {cause: {type: string}, flights: {type: integer}}}
        bases:
          type: array
          description: The reference data that flights were priced by. A flight's `basis` counts these from 1.
          items:
            type: object
            required: [operators, datasets]
            properties:
              operators: {type: integer, description: How many were in the register}
              datasets:
                type: array
                items: {type: object, required: [dataset, version, sha256], properties: {dataset: {type: string}, version: {type: integer, description: 0 if none was loaded}, sha256: {type: [string, "null"]}}}
        stoppedFor: {type: array, items: {type: string}}
        questions:
          type: array
          items:
            type: object
            required: [key, text, options]
            properties:
              key: {type: string}
              text: {type: string}
              options: {type: array, items: {type: object, required: [value, label], properties: {value: {type: string}, label: {type: string}}}}
        remarks: {type: array, items: {type: string}}
    RunFlightState: {type: string, enum: [priced, exempt, held]}
    RunFlights:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/RunFlight"}}
        next: {$ref: "#/components/schemas/Next"}
    RunFlight:
      type: object
      required: [row, state, corrected, debtor, exemption, amount, basis, values, causes, charges]
      properties:
        row: {type: integer}
        state: {$ref: "#/components/schemas/RunFlightState"}
        corrected: {type: boolean}
        debtor: {type: [string, "null"]}
        exemption: {type: [string, "null"]}
        amount: {type: [string, "null"], description: Null while it is held}
        basis: {type: integer}
        values: {type: object, additionalProperties: {type: string}}
        causes: {type: array, items: {type: string}}
        charges:
          type: array
          items:
            type: object
            required: [zone, km, serviceUnits, unitRate, amount]
            properties: {zone: {type: string}, km: {type: [string, "null"]}, serviceUnits: {type: [string, "null"]}, unitRate: {type: [string, "null"]}, amount: {type: string}}
        reproduced: {type: boolean, description: Whether calculating it again gave the stored charges}
        calculation: {$ref: "#/components/schemas/Calculation"}
