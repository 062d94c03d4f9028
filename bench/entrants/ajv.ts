import Ajv from "ajv";
import { branches, flat, nested, tree } from "./_json_schemas.ts";
import { validators } from "./_validators.ts";

// Ajv drops unknown keys only by changing its input, so it enters no parse.
export const compiled = () =>
  validators({
    flat,
    nested,
    tree,
    union: { type: "object", discriminator: { propertyName: "type" }, oneOf: branches },
    guard(schema) {
      const run = new Ajv({ discriminator: true }).compile(schema);
      return (input) => run(input);
    },
    issues(schema) {
      const run = new Ajv({ allErrors: true }).compile(schema);
      return (input) => run(input) || run.errors;
    },
  });
