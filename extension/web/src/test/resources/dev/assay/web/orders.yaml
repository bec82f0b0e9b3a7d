openapi: 3.0.3
info: {title: Orders, version: "1"}
paths:
  /shop/orders:
    post:
      operationId: placeOrder
      requestBody:
        content:
          application/x-www-form-urlencoded: {}
          application/json:
            schema: {$ref: "#/components/schemas/Order"}
      responses:
        201:
          description: Placed
          headers:
            Location: {required: true, schema: {type: string}}
          content: &order
            application/json:
              schema: {$ref: "#/components/schemas/Order"}
  /shop/orders/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
    get:
      operationId: getOrder
      responses:
        200: {description: The order, content: *order}
        4XX: {$ref: "shared/problems.yaml#/Problem"}
    delete:
      operationId: cancelOrder
      responses:
        200: {description: Cancelled}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Shop}
  schemas:
    Order:
      type: object
      x-internal: true
      required: [id, quantity, password]
      additionalProperties: false
      properties:
        id: {type: string}
        quantity: {type: integer, format: int32, minimum: 0, exclusiveMinimum: true}
        country: {type: string, enum: [NO, SE]}
        note: {type: string, nullable: true}
        placed: {type: string, format: date-time}
        password: {type: string, writeOnly: true}
        parts: {type: array, items: {$ref: "#/components/schemas/Order"}}
