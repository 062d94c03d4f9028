import Ajv from "ajv";
import addFormats from "ajv-formats";
import addKeywords from "ajv-keywords";
import { DOCUMENTS } from "./_json_schemas.ts";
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
