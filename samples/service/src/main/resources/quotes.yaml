openapi: 3.1.0
info: {title: Quotes, version: "1"}
paths:
  /quotes/{sku}:
    get:
      operationId: getQuote
      parameters:
        - {name: sku, in: path, required: true, schema: {type: string}}
        - {name: quantity, in: query, schema: {type: integer, minimum: 1, maximum: 999999, default: 1}}
      responses:
        "200":
          description: The quote
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Quote"}
        "4XX": {$ref: "#/components/responses/Problem"}
        "5XX": {$ref: "#/components/responses/Problem"}
components:
  schemas:
    Quote:
      type: object
      required: [sku, quantity, total, inStock]
      additionalProperties: false
      properties:
        sku: {type: string}
        quantity: {type: integer, minimum: 1}
        total: {type: number, minimum: 0}
        inStock: {type: boolean}
  responses:
    Problem:
      description: Why there is no quote
      content:
        application/problem+json:
          schema:
            type: object
            required: [title]
            properties:
              title: {type: string}
