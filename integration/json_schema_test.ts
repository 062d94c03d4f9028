import { assert, assertEquals } from "@std/assert";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { casesWithInputs } from "../validate/_test_schemas.ts";
import * as v from "../validate/mod.ts";

/** Ajv knows OpenAPI's `nullable`, but not its boolean form of an exclusive limit. */
function withNumericLimits(document) {
  return JSON.parse(JSON.stringify(document), (_, part) => {
    for (
      const [flag, limit] of [["exclusiveMinimum", "minimum"], ["exclusiveMaximum", "maximum"]]
    ) {
      if (part?.[flag] === true) part[flag] = part[limit];
    }
    return part;
  });
}

// Ajv confuses keys such as `__proto__` and `constructor` with inherited members.
const cases = casesWithInputs({ isJson: true, keys: ["a", "b", "0", "a/b~", '"'] });

for (const target of ["draft-2020-12", "draft-07", "openapi-3.0"]) {
  for (const io of ["input", "output"]) {
    Deno.test(`Ajv agrees with the ${io} schema for ${target}`, () => {
      const ajv = addFormats(new (target === "draft-2020-12" ? Ajv2020 : Ajv)({ strict: false }));
      const seen = { valid: 0, invalid: 0, refused: 0 };
      fc.assert(
        fc.property(cases, ([{ schema, text }, inputs]) => {
          // The generator's defaults are `null`, which is not what their schemas give.
          if (io === "output" && /withDefault|fallback/.test(text)) return;
          let document;
          try {
            document = v.toJsonSchema(schema, { target, io });
          } catch (error) {
            assert(error.message.includes("cannot express"), error.message);
            return void seen.refused++;
          }
          const isValid = ajv.compile(withNumericLimits(document));
          for (const input of inputs.map((one) => JSON.parse(JSON.stringify(one)))) {
            // Ajv tests a quotient with `parseInt`, which misreads a number with an exponent.
            if (text.includes("multipleOf") && /\de[+-]/.test(JSON.stringify(input))) continue;
            const { ok, value } = schema(input);
            if (io === "input") {
              assertEquals(isValid(input), ok, JSON.stringify({ document, input }));
            } else if (ok) assert(isValid(value), JSON.stringify({ document, value }));
            seen[ok ? "valid" : "invalid"]++;
          }
        }),
        { ...SEEDED, numRuns: 800 },
      );
      assert(seen.valid > 500 && seen.invalid > 500 && seen.refused < 250, JSON.stringify(seen));
    });
  }
}
