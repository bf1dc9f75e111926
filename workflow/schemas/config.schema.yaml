$schema: "https://json-schema.org/draft/2020-12/schema"
description: >-
  The shape of the configuration. Flags' names and ranges are checked against `panum describe`, so
  that each parameter is described in one place.
type: object
additionalProperties: false
required: [format, seed]
properties:
  format: {const: 1}
  seed: {type: integer, minimum: 0}
  quick: {type: boolean, description: "Small samples, into results/quick"}
  results: {type: string, minLength: 1, description: "The output folder"}
  engine: {type: string, minLength: 1, description: "The panum binary"}
  viewer: {type: string, minLength: 1, description: "The folder of the built viewer"}
  natural: {$ref: "#/$defs/flags"}
  slant: {$ref: "#/$defs/flags"}
  vergence: {$ref: "#/$defs/flags"}
  active: {$ref: "#/$defs/flags"}
  experiments:
    type: object
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        flags: {$ref: "#/$defs/flags"}
        each:
          type: object
          additionalProperties: {type: array, minItems: 1, items: {type: [number, string, boolean]}}
        shards: {type: integer, minimum: 1, maximum: 32}
  recordings: {$ref: "#/$defs/flags"}
  own_data:
    type: object
    propertyNames: {type: string, pattern: "^[A-Za-z0-9][A-Za-z0-9_]*$"}
    additionalProperties: {$ref: "#/$defs/flags"}
$defs:
  flags:
    type: object
    additionalProperties:
      type: [number, string, boolean, array]
      items: {type: number}
