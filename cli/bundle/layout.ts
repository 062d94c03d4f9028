// Where an OpenAPI description has objects of which kind. A `$ref` anywhere else, as in an example, is data.
import { type Form, METHODS } from "../../validate/_command.ts";

/** A kind of object. One that can be a component is called as its section of `components` is. */
export type Kind =
  | keyof typeof SECTIONS
  | "document"
  | "operation"
  | "encoding"
  | "plain";

/** What a key holds: one object of a kind, or a map or list of them. */
export type Content = Kind | [Kind];

/** The sections of `components`, and the minor version of OpenAPI 3 that brought each. */
export const SECTIONS = {
  schemas: 0,
  responses: 0,
  parameters: 0,
  examples: 0,
  requestBodies: 0,
  headers: 0,
  securitySchemes: 0,
  links: 0,
  callbacks: 0,
  pathItems: 1,
  mediaTypes: 2,
} as const;

const PARAMETER: Record<string, Content> = {
  schema: "schemas",
  content: ["mediaTypes"],
  examples: ["examples"],
};

const ENCODINGS: Record<string, Content> = {
  encoding: ["encoding"],
  prefixEncoding: ["encoding"],
  itemEncoding: "encoding",
};

/**
 * The keys of each kind of object that hold others, but for `components`, `paths` and `webhooks`. A callback
 * is a map of path items, and what a schema holds is up to its dialect.
 */
export const FIELDS: Partial<Record<Kind, Record<string, Content>>> = {
  document: {
    info: "plain",
    servers: ["plain"],
    tags: ["plain"],
  },
  pathItems: {
    ...Object.fromEntries(METHODS.map((method) => [method, "operation"])),
    additionalOperations: ["operation"],
    parameters: ["parameters"],
  },
  operation: {
    parameters: ["parameters"],
    requestBody: "requestBodies",
    responses: ["responses"],
    callbacks: ["callbacks"],
  },
  parameters: PARAMETER,
  headers: PARAMETER,
  requestBodies: { content: ["mediaTypes"] },
  responses: { headers: ["headers"], content: ["mediaTypes"], links: ["links"] },
  mediaTypes: { schema: "schemas", itemSchema: "schemas", examples: ["examples"], ...ENCODINGS },
  encoding: { headers: ["headers"], ...ENCODINGS },
};

/** Whether a key of a map is an extension, and no entry. Other maps may have an entry called `x-…`. */
export function isExtension(owner: Kind, field: string, key: string): boolean {
  return owner === "operation" && field === "responses" && key.startsWith("x-");
}

/** What a keyword of this form holds, if it holds schemas. */
export function contentOfForm(form: Form | undefined, value: unknown): Content | undefined {
  switch (form) {
    case "schema":
    case "schemaOrBoolean":
      return "schemas";
    case "items":
      return Array.isArray(value) ? ["schemas"] : "schemas";
    case "schemaList":
    case "schemaMap":
    case "patternMap":
    case "definitions":
    case "dependencies":
      return ["schemas"];
    default:
      return undefined;
  }
}
