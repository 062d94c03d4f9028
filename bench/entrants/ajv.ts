import Ajv from "ajv";
import addFormats from "ajv-formats";
import addKeywords from "ajv-keywords";
import { DOCUMENTS } from "./_json_schemas.ts";
import { RESTARTS } from "../jobs/deployments.ts";
import { RIGS } from "../jobs/rows.ts";
import { validators } from "./_validators.ts";

const compile = (schema, options) =>
  addKeywords(addFormats(new Ajv({ discriminator: true, ...options })), "instanceof").compile(
    schema,
  );

const errors = (options) => (schema) => {
  const run = compile(schema, options);
  return (input) => run(input) || run.errors;
};

// Ajv drops unknown keys only by changing its input, so it enters no parse.
export const compiled = () =>
  validators({
    schemas: Object.fromEntries(Object.entries(DOCUMENTS).map(([name, one]) => [name, () => one])),
    guard(schema) {
      const run = compile(schema);
      return (input) => run(input);
    },
    issues: errors({ allErrors: true }),
    first: errors(),
  });

export function rows() {
  const [whole, text] = [{ type: "integer" }, { type: "string" }];
  const properties = {
    id: whole,
    name: { ...text, minLength: 1 },
    rig: { enum: RIGS },
    feet: { type: "number", minimum: 0 },
    crew: whole,
    insured: { type: "boolean" },
    harbour: text,
    built: whole,
  };
  const validate = new Ajv({ coerceTypes: true }).compile({
    type: "object",
    properties,
    required: Object.keys(properties),
  });
  return {
    // Ajv writes into its input, so it gets a copy: the next call must meet text again.
    "CSV row"(row) {
      const copy = { ...row };
      return validate(copy) ? copy : undefined;
    },
  };
}

export function faults() {
  const object = (properties) => ({
    type: "object",
    properties,
    required: Object.keys(properties),
  });
  const service = object({
    image: { type: "string" },
    port: { type: "integer", minimum: 1, maximum: 65535 },
    restart: { enum: RESTARTS },
    isPublic: { type: "boolean" },
    limits: object({
      cpu: { type: "number", minimum: 0 },
      memory: { type: "number" },
    }),
    command: { type: "array", items: { type: "string" } },
  });
  const findAll = errors({ allErrors: true })(object({
    name: { type: "string" },
    services: {
      type: "array",
      items: { ...service, additionalProperties: false },
    },
  }));
  return { "all issues of a deployment": (input) => findAll(input).map((error) => error.message) };
}
