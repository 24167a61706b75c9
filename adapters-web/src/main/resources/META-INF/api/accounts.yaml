openapi: 3.1.0
paths:
  /api/v1/operators:
    get:
      operationId: listOperators
      tags: [Invoices and accounts]
      summary: "List the register of operators; a company sees its own"
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Operators"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: saveOperator
      tags: [Invoices and accounts]
      summary: "Register or change an operator (admin)"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/OperatorRequest"}}}}
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Operator"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/operators/import:
    post:
      operationId: importOperators
      tags: [Invoices and accounts]
      summary: "Add and correct operators from a file, all or none (admin)"
      parameters: [{name: name, in: query, description: "The file's name. Answer a question about the file with choice.KEY", schema: {type: string}}]
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Operators"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/operators/{code}:
    parameters: [{name: code, in: path, required: true, schema: {type: string}}]
    get:
      operationId: getOperator
      tags: [Invoices and accounts]
      summary: "Read an operator"
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Operator"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/operators/{code}/fleet:
    parameters: [{name: code, in: path, required: true, schema: {type: string}}]
    post:
      operationId: importFleet
      tags: [Invoices and accounts]
      summary: "Record a declared fleet from a file, all or none (admin)"
      parameters: [{name: name, in: query, description: "The file's name. Answer a question about the file with choice.KEY", schema: {type: string}}]
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Operator"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/operators/{code}/declarations:
    parameters: [{name: code, in: path, required: true, schema: {type: string}}]
    post:
      operationId: startFleetDeclaration
      tags: [Invoices and accounts]
      summary: "Start a fleet declaration, from the fleet as last declared (filer)"
      description: It goes on like any filing. If one is live, the 409 problem gives its id as `filing`.
      requestBody: {required: true, content: {application/json: {schema: {type: object, required: [regime], properties: {regime: {type: string, examples: [dk-route]}}}}}}
      responses:
        "201": {$ref: "#/components/responses/Filing"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/invoices:
    get:
      operationId: listInvoices
      tags: [Invoices and accounts]
      summary: "List invoices and notes, the latest first; a company sees its own"
      parameters: [{name: run, in: query, description: "Only those of this billing run", schema: {type: string, format: uuid}}, {name: q, in: query, description: "All or part of a number, or a debtor's code", schema: {type: string}}, {name: page, in: query, description: "From 1", schema: {type: string}}]
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Invoices"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/invoices/{number}:
    parameters: [{name: number, in: path, required: true, schema: {type: string}}]
    get:
      operationId: getInvoice
      tags: [Invoices and accounts]
      summary: "Read an invoice, a credit note or an interest note"
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Invoice"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/invoices/{number}/pdf:
    parameters: [{name: number, in: path, required: true, schema: {type: string}}]
    get:
      operationId: printInvoice
      tags: [Invoices and accounts]
      summary: "Download it as PDF"
      responses:
        "200": {description: The file, content: {application/pdf: {schema: {type: string, format: binary}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/invoices/{number}/ubl:
    parameters: [{name: number, in: path, required: true, schema: {type: string}}]
    get:
      operationId: downloadInvoiceUbl
      tags: [Invoices and accounts]
      summary: "Download it as UBL 2.1 (EN 16931)"
      responses:
        "200": {description: The file, content: {application/xml: {schema: {type: string}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/invoices/{number}/flights.csv:
    parameters: [{name: number, in: path, required: true, schema: {type: string}}]
    get:
      operationId: downloadInvoiceFlights
      tags: [Invoices and accounts]
      summary: "Download an invoice's flights, a row for each zone"
      responses:
        "200": {description: The file, content: {text/csv: {schema: {type: string}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/invoices/{number}/credit:
    parameters: [{name: number, in: path, required: true, schema: {type: string}}]
    post:
      operationId: creditInvoice
      tags: [Invoices and accounts]
      summary: "Issue a credit note (approver)"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/CreditRequest"}}}}
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Invoice"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/invoices/{number}/claims:
    parameters: [{name: number, in: path, required: true, schema: {type: string}}]
    post:
      operationId: startClaim
      tags: [Invoices and accounts]
      summary: "Start a claim against flights of the invoice (filer)"
      description: It goes on like any filing. If there is a draft of one already, the 409 problem gives its id as `filing`.
      responses:
        "201": {$ref: "#/components/responses/Filing"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/payments/{number}:
    parameters: [{name: number, in: path, required: true, schema: {type: string}}]
    get:
      operationId: getPayment
      tags: [Invoices and accounts]
      summary: "Read a payment"
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Payment"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/payments/{number}/reverse:
    parameters: [{name: number, in: path, required: true, schema: {type: string}}]
    post:
      operationId: reversePayment
      tags: [Invoices and accounts]
      summary: "Reverse a payment (analyst, approver)"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/PaymentReversal"}}}}
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Payment"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/accounts:
    get:
      operationId: listAccounts
      tags: [Invoices and accounts]
      summary: "List balances; a company sees its own"
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Accounts"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/accounts/overdue:
    get:
      operationId: listOverdue
      tags: [Invoices and accounts]
      summary: "List what is overdue, the longest first"
      parameters: [{name: page, in: query, description: "From 1", schema: {type: string}}]
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Debts"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/accounts/{regime}/revenue:
    parameters: [{name: regime, in: path, required: true, schema: {type: string}}]
    get:
      operationId: getRevenue
      tags: [Invoices and accounts]
      summary: "Read a year's revenue by month, by state and by entity (staff)"
      parameters: [{name: year, in: query, description: "This year if left out", schema: {type: string}}]
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Revenue"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/accounts/{regime}/payments:
    parameters: [{name: regime, in: path, required: true, schema: {type: string}}]
    post:
      operationId: enterPayment
      tags: [Invoices and accounts]
      summary: "Enter a payment (analyst, approver)"
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/PaymentRequest"}}}}
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Payment"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/accounts/{regime}/payments/import:
    parameters: [{name: regime, in: path, required: true, schema: {type: string}}]
    post:
      operationId: importPayments
      tags: [Invoices and accounts]
      summary: "Enter the payments in a file, all or none (analyst, approver)"
      parameters: [{name: name, in: query, description: "The file's name. Answer a question about the file with choice.KEY", schema: {type: string}}]
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/ImportedPayments"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/accounts/{regime}/interest:
    parameters: [{name: regime, in: path, required: true, schema: {type: string}}]
    post:
      operationId: billInterest
      tags: [Invoices and accounts]
      summary: "Bill late interest up to today (approver)"
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Invoices"}}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/accounts/{regime}/{debtor}:
    parameters: [{name: regime, in: path, required: true, schema: {type: string}}, {name: debtor, in: path, required: true, schema: {type: string}}]
    get:
      operationId: getStatementOfAccount
      tags: [Invoices and accounts]
      summary: "Read a statement of account"
      responses:
        "200": {description: As it now stands, content: {application/json: {schema: {$ref: "#/components/schemas/Account"}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/accounts/{regime}/{debtor}/pdf:
    parameters: [{name: regime, in: path, required: true, schema: {type: string}}, {name: debtor, in: path, required: true, schema: {type: string}}]
    get:
      operationId: printStatementOfAccount
      tags: [Invoices and accounts]
      summary: "Download it as PDF"
      responses:
        "200": {description: The file, content: {application/pdf: {schema: {type: string, format: binary}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/accounts/{regime}/{debtor}/history:
    parameters: [{name: regime, in: path, required: true, schema: {type: string}}, {name: debtor, in: path, required: true, schema: {type: string}}]
    get:
      operationId: getAccountHistory
      tags: [Invoices and accounts]
      summary: "Read an account's events (staff)"
      responses:
        "200": {$ref: "#/components/responses/History"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    Money: {type: string, pattern: '^-?\d+\.\d{2}$'}
    InvoiceParty:
      type: object
      required: [code, name, address, country, vatNumber]
      properties:
        code: {type: string}
        name: {type: string}
        address: {type: string}
        country: {type: string}
        vatNumber: {type: string}
    Operator:
      type: object
      required: [code, name, address, country, vatNumber, organisation, revision, fleet]
      properties:
        code: {type: string}
        name: {type: string}
        address: {type: string}
        country: {type: string}
        vatNumber: {type: string}
        organisation: {type: string}
        revision: {type: integer}
        fleet: {type: array, items: {$ref: "#/components/schemas/FleetWeight"}}
    FleetWeight:
      type: object
      required: [regime, aircraftType, declaredOn, mtow, aircraft, filing]
      properties:
        regime: {type: string}
        aircraftType: {type: string}
        declaredOn: {type: string, format: date}
        mtow: {type: string}
        aircraft: {type: integer}
        filing: {type: [string, "null"], description: The reference of the declaration; null if the weight was imported}
    OperatorRequest:
      type: object
      required: [code, name, address, country]
      properties:
        code: {type: string}
        name: {type: string}
        address: {type: string}
        country: {type: string}
        vatNumber: {type: string}
        organisation: {type: string}
        revision: {type: integer}
    Invoice:
      type: object
      required: [number, kind, regime, date, month, run, concerns, dueDate, claimsUntil, currency, flights, net, vat, total, reasons, claim, seller, buyer, credited, lines]
      properties:
        number: {type: string}
        kind: {type: string, enum: [invoice, creditNote, interestNote]}
        regime: {type: string}
        date: {type: string, format: date}
        month: {type: string}
        run: {type: string}
        concerns: {type: [string, "null"]}
        dueDate: {type: [string, "null"]}
        claimsUntil: {type: [string, "null"]}
        currency: {type: string}
        flights: {type: integer}
        net: {$ref: "#/components/schemas/Money"}
        vat: {$ref: "#/components/schemas/Money"}
        total: {$ref: "#/components/schemas/Money"}
        reasons: {type: string, description: An approver's reasons for a credit note}
        claim: {type: [string, "null"], description: The reference of the claim that a credit note upholds}
        interest: {$ref: "#/components/schemas/InterestReckoning"}
        seller: {$ref: "#/components/schemas/InvoiceParty"}
        buyer: {$ref: "#/components/schemas/InvoiceParty"}
        credited: {type: array, items: {$ref: "#/components/schemas/CreditedFlight"}}
        lines: {type: array, items: {$ref: "#/components/schemas/InvoiceLine"}}
        sha256: {type: string}
    InterestReckoning:
      type: object
      required: [accrued, billedBefore, waived, parts]
      properties:
        accrued: {$ref: "#/components/schemas/Money"}
        billedBefore: {$ref: "#/components/schemas/Money"}
        waived: {$ref: "#/components/schemas/Money"}
        parts: {type: array, items: {$ref: "#/components/schemas/InterestPart"}}
    InterestPart:
      type: object
      required: [charges, from, until, interest, spells]
      properties:
        charges: {$ref: "#/components/schemas/Money"}
        from: {type: string, format: date}
        until: {type: string, format: date}
        interest: {$ref: "#/components/schemas/Money"}
        spells: {type: array, items: {$ref: "#/components/schemas/InterestSpell"}}
    InterestSpell:
      type: object
      required: [length, count, rate]
      properties:
        length: {type: integer}
        count: {type: string, enum: [daysAtAYearlyRate, monthsBegun]}
        rate: {type: string, description: In percent}
    InvoiceLine:
      type: object
      required: [zone, state, flights, net, vatRate, vat]
      properties:
        zone: {type: string}
        state: {type: string}
        flights: {type: integer}
        net: {$ref: "#/components/schemas/Money"}
        vatRate: {type: [string, "null"]}
        vat: {$ref: "#/components/schemas/Money"}
    CreditedFlight:
      type: object
      required: [flight, date, net]
      properties:
        flight: {type: string}
        date: {type: string, format: date}
        net: {$ref: "#/components/schemas/Money"}
    CreditRequest:
      type: object
      required: [reasons]
      properties:
        flight: {type: string}
        flownOn: {type: string, format: date}
        amount: {type: string}
        reasons: {type: string}
    Payment:
      type: object
      required: [number, regime, debtor, date, amount, bankReference, reverses, invoices]
      properties:
        number: {type: string}
        regime: {type: string}
        debtor: {type: string}
        date: {type: string, format: date}
        amount: {$ref: "#/components/schemas/Money"}
        bankReference: {type: string}
        reverses: {type: [string, "null"]}
        invoices: {type: array, items: {type: string}}
        paidAs: {$ref: "#/components/schemas/NationalPayment"}
    NationalPayment:
      type: object
      required: [currency, amount, exchangeRate]
      properties:
        currency: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
        exchangeRate: {type: string}
    PaymentRequest:
      type: object
      required: [debtor, paidOn, amount]
      properties:
        debtor: {type: string}
        paidOn: {type: string, format: date}
        amount: {type: string}
        invoices: {type: string}
        bankReference: {type: string}
        currency: {type: string}
        exchangeRate: {type: string}
    PaymentReversal:
      type: object
      required: [reasons]
      properties:
        reasons: {type: string}
    ImportedPayments:
      type: object
      required: [items, next, enteredBefore]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Payment"}}
        next: {$ref: "#/components/schemas/Next"}
        enteredBefore: {type: integer}
    Account:
      type: object
      required: [regime, debtor, name, currency, balance, overdue, unallocated]
      properties:
        regime: {type: string}
        debtor: {type: string}
        name: {type: string}
        currency: {type: string}
        balance: {$ref: "#/components/schemas/Money"}
        overdue: {$ref: "#/components/schemas/Money"}
        unallocated: {$ref: "#/components/schemas/Money"}
        debts: {type: array, items: {$ref: "#/components/schemas/Debt"}}
        movements: {type: array, items: {$ref: "#/components/schemas/AccountMovement"}}
    AccountMovement:
      type: object
      required: [number, date, amount, balance]
      properties:
        number: {type: string}
        date: {type: string, format: date}
        amount: {$ref: "#/components/schemas/Money"}
        balance: {$ref: "#/components/schemas/Money"}
    Debt:
      type: object
      required: [number, regime, debtor, currency, dueDate, total, credited, open, payments]
      properties:
        number: {type: string}
        regime: {type: string}
        debtor: {type: string}
        currency: {type: string}
        dueDate: {type: string, format: date}
        total: {$ref: "#/components/schemas/Money"}
        credited: {$ref: "#/components/schemas/Money"}
        open: {$ref: "#/components/schemas/Money"}
        payments: {type: array, items: {$ref: "#/components/schemas/PaymentPart"}}
        daysLate: {type: integer}
        unbilledInterest: {type: [string, "null"]}
    PaymentPart:
      type: object
      required: [number, amount]
      properties:
        number: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
    Revenue:
      type: object
      required: [regime, year, currency, net, costBase, months, states, shares]
      properties:
        regime: {type: string}
        year: {type: integer}
        currency: {type: string}
        net: {$ref: "#/components/schemas/Money"}
        costBase: {type: [string, "null"]}
        months: {type: array, items: {$ref: "#/components/schemas/MonthRevenue"}}
        states: {type: array, items: {$ref: "#/components/schemas/StateRevenue"}}
        shares: {type: array, items: {$ref: "#/components/schemas/RevenueShare"}}
    MonthRevenue:
      type: object
      required: [month, net]
      properties:
        month: {type: string}
        net: {$ref: "#/components/schemas/Money"}
    StateRevenue:
      type: object
      required: [state, net, vat]
      properties:
        state: {type: string}
        net: {$ref: "#/components/schemas/Money"}
        vat: {$ref: "#/components/schemas/Money"}
    RevenueShare:
      type: object
      required: [entity, costs, amount]
      properties:
        entity: {type: string}
        costs: {type: string}
        amount: {$ref: "#/components/schemas/Money"}
    Operators:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Operator"}}
        next: {$ref: "#/components/schemas/Next"}
    Invoices:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Invoice"}}
        next: {$ref: "#/components/schemas/Next"}
    Accounts:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Account"}}
        next: {$ref: "#/components/schemas/Next"}
    Debts:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Debt"}}
        next: {$ref: "#/components/schemas/Next"}
