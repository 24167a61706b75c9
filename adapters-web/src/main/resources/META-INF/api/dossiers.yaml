openapi: 3.1.0
paths:
  /api/v1/filings/{id}/dossier:
    parameters: [{$ref: "#/components/parameters/filing"}]
    get:
      operationId: getDossier
      tags: [Evidence]
      summary: Download the caller's copy of a filing's signed dossier
      description: The download is entered in the history. A filing that was never submitted has none (409).
      responses:
        "200": {description: A ZIP with a signed manifest, content: {application/zip: {schema: {type: string, format: binary}}}}
        "404": {$ref: "#/components/responses/NotFound"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/audit/replay:
    get:
      operationId: replay
      tags: [Audit]
      summary: Recompute sealed versions and decisions, and list what differs (auditor)
      description: Replays up to 20 filings, in the order of their references. Follow `next` for the rest.
      parameters:
        - {name: after, in: query, description: The reference after which to go on, schema: {type: string}}
        - {name: reference, in: query, description: Only this filing; not together with `after`, schema: {type: string}}
      responses:
        "200":
          description: An item for each version, and for each decision with adjustments
          content: {application/json: {schema: {$ref: "#/components/schemas/Replays"}}}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Refused"}
        default: {$ref: "#/components/responses/Problem"}
components:
  schemas:
    Replays:
      type: object
      required: [items, next]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Replay"}}
        next: {type: [string, "null"]}
    Replay:
      type: object
      required: [filing, reference, version, part, agreement, sealedRevision, revision, notes, differences]
      properties:
        filing: {type: string, format: uuid}
        reference: {type: string}
        version: {type: integer}
        part: {type: string, enum: [version, decision]}
        agreement: {type: string, enum: [same, corrected, notReplayable, fault, damaged]}
        sealedRevision: {type: [integer, "null"], description: Of the calculator when the record was sealed}
        revision: {type: [integer, "null"], description: Of the calculator in this release}
        notes: {type: array, items: {type: string}}
        differences:
          type: array
          items:
            type: object
            required: [kind, id, label, sealed, replayed]
            properties:
              kind: {type: string, enum: [rule, result, finding, reading, effect, input, referenceData]}
              id: {type: string, description: "For a result, its name or table/row/column"}
              label: {type: string}
              sealed: {$ref: "#/components/schemas/ReplayValue"}
              replayed: {$ref: "#/components/schemas/ReplayValue"}
    ReplayValue:
      type: [object, "null"]
      description: Null where that side does not give it
      required: [value, unit, shown]
      properties:
        value: {type: string}
        unit: {type: string}
        shown: {type: string}
