# After a change: keelson types harbour.yaml --document --closed --out harbour_api.ts
openapi: 3.1.0
info: { title: Harbour, version: 1.0.0 }
paths:
  /bookings:
    get:
      operationId: search
      parameters:
        - { name: "on", in: query, schema: { type: string, format: date } }
        - { name: limit, in: query, schema: { type: integer, minimum: 1, default: 20 } }
      responses:
        "200":
          description: The bookings
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Booking" } }
    post:
      operationId: book
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Booking" }
      responses:
        "201":
          description: The booking
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Receipt" }
        "422":
          description: What is wrong, by field
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Refusal" }
components:
  schemas:
    Booking:
      type: object
      required: [boat, from, to]
      properties:
        boat: { type: string }
        from: { type: string, format: date }
        to: { type: string, format: date }
    Receipt:
      allOf:
        - $ref: "#/components/schemas/Booking"
        - { required: [id], properties: { id: { type: integer } } }
    Refusal:
      type: object
      additionalProperties: { type: array, items: { type: string } }
