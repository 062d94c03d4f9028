// Written by "keelson types" from "harbour.yaml". Do not edit it.

export type Booking = {
  boat: string;
  from: string;
  to: string;
};

export type Receipt = Booking & { id: number };

export type Refusal = { [key: string]: string[] };

/** What each operation takes, and what it answers with. */
export type Operations = {
  search: {
    query: {
      on?: string;
      limit?: number;
    };
    responses: {
      /** The bookings */
      200: Booking[];
    };
    defaults?: { query: "limit" };
  };
  book: {
    body: Booking;
    responses: {
      /** The booking */
      201: Receipt;
      /** What is wrong, by field */
      422: Refusal;
    };
  };
};

/** The operations by path and method, for `createClient<paths>()` of openapi-fetch. */
export type paths = {
  "/bookings": {
    get: {
      parameters: {
        path?: never;
        query?: Operations["search"]["query"];
        header?: never;
        cookie?: never;
      };
      responses: { 200: { content: { "application/json": Booking[] } } };
    };
    post: {
      parameters: {
        path?: never;
        query?: never;
        header?: never;
        cookie?: never;
      };
      requestBody: { content: { "application/json": Booking } };
      responses: {
        201: { content: { "application/json": Receipt } };
        422: { content: { "application/json": Refusal } };
      };
    };
  };
};

/** The requests that the API sends, by name and method. */
export type webhooks = { [key: string]: never };

/** The description with all its files in it, for `fromOpenApi`. */
export const document: { [key: string]: unknown } = /* @__PURE__ */ JSON.parse(`{
  "openapi": "3.1.0",
  "info": {
    "title": "Harbour",
    "version": "1.0.0"
  },
  "paths": {
    "/bookings": {
      "get": {
        "operationId": "search",
        "parameters": [
          {
            "name": "on",
            "in": "query",
            "schema": {
              "type": "string",
              "format": "date"
            }
          },
          {
            "name": "limit",
            "in": "query",
            "schema": {
              "type": "integer",
              "minimum": 1,
              "default": 20
            }
          }
        ],
        "responses": {
          "200": {
            "description": "The bookings",
            "content": {
              "application/json": {
                "schema": {
                  "type": "array",
                  "items": {
                    "$ref": "#/components/schemas/Booking"
                  }
                }
              }
            }
          }
        }
      },
      "post": {
        "operationId": "book",
        "requestBody": {
          "required": true,
          "content": {
            "application/json": {
              "schema": {
                "$ref": "#/components/schemas/Booking"
              }
            }
          }
        },
        "responses": {
          "201": {
            "description": "The booking",
            "content": {
              "application/json": {
                "schema": {
                  "$ref": "#/components/schemas/Receipt"
                }
              }
            }
          },
          "422": {
            "description": "What is wrong, by field",
            "content": {
              "application/json": {
                "schema": {
                  "$ref": "#/components/schemas/Refusal"
                }
              }
            }
          }
        }
      }
    }
  },
  "components": {
    "schemas": {
      "Booking": {
        "type": "object",
        "required": [
          "boat",
          "from",
          "to"
        ],
        "properties": {
          "boat": {
            "type": "string"
          },
          "from": {
            "type": "string",
            "format": "date"
          },
          "to": {
            "type": "string",
            "format": "date"
          }
        }
      },
      "Receipt": {
        "allOf": [
          {
            "$ref": "#/components/schemas/Booking"
          },
          {
            "required": [
              "id"
            ],
            "properties": {
              "id": {
                "type": "integer"
              }
            }
          }
        ]
      },
      "Refusal": {
        "type": "object",
        "additionalProperties": {
          "type": "array",
          "items": {
            "type": "string"
          }
        }
      }
    }
  }
}`);
