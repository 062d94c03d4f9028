import { assert } from "@std/assert";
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
const keys = ["a", "b", "0", "a/b~", '"'];
const asJson = (value) => JSON.parse(JSON.stringify(value) ?? "null");
const isJson = v.guard(v.jsonValue());

/** Gives `judge` each JSON input of generated schemas, with its result and Ajv's test of the export. */
function eachInput(options, cases, judge) {
  const Judge = options.target === "draft-2020-12" ? Ajv2020 : Ajv;
  const ajv = addFormats(new Judge({ strict: false, logger: false }));
  const seen = { valid: 0, invalid: 0, refused: 0 };
  fc.assert(
    fc.property(cases, ([{ schema, text }, inputs]) => {
      let document;
      try {
        document = v.toJsonSchema(schema, options);
      } catch (error) {
        assert(error.message.includes("cannot express"), error.message);
        return void seen.refused++;
      }
      const isValid = ajv.compile(withNumericLimits(document));
      for (const input of inputs.filter(isJson).map(asJson)) {
        // Ajv tests a quotient with `parseInt`, which misreads a number with an exponent.
        if (text.includes("multipleOf") && /\de[+-]/.test(JSON.stringify(input))) continue;
        const result = schema(input);
        assert(judge(input, result, isValid, text), JSON.stringify({ document, input }));
        seen[result.ok ? "valid" : "invalid"]++;
      }
    }),
    { ...SEEDED, numRuns: 800 },
  );
  assert(seen.valid > 500 && seen.invalid > 300 && seen.refused < 400, JSON.stringify(seen));
}

const exact = casesWithInputs({ isJson: true, keys });
const all = casesWithInputs({ keys });

for (const target of ["draft-2020-12", "draft-07", "openapi-3.0"]) {
  Deno.test(`an exact input document for ${target} takes just what the schema takes`, () => {
    eachInput({ target }, exact, (input, { ok }, isValid) => isValid(input) === ok);
  });

  Deno.test(`a loosened input document for ${target} takes all that the schema takes`, () => {
    // Text is described by the values that it stands for, and white space and case are not judged.
    const mayDiffer = /coerce|env|trim|Case/;
    eachInput(
      { target, unrepresentable: "loosen" },
      all,
      (input, { ok }, isValid, text) => !ok || mayDiffer.test(text) || isValid(input),
    );
  });

  for (const [unrepresentable, cases] of [["throw", exact], ["loosen", all]]) {
    Deno.test(`every output passes the output document for ${target}: ${unrepresentable}`, () => {
      // A function gives the generator's defaults, and its `null` is not of their schemas' types.
      const mayDiffer = /withDefault|fallback/;
      eachInput(
        { target, unrepresentable, io: "output" },
        cases,
        (_, { ok, value }, isValid, text) =>
          !ok || !isJson(value) || mayDiffer.test(text) || isValid(value),
      );
    });
  }

  Deno.test(`constant defaults and fallbacks pass both documents for ${target}`, () => {
    const wrapped = fc.tuple(exact, fc.constantFrom("withDefault", "fallback")).map((
      [[{ schema, text }, inputs], name],
    ) => [
      { text: `${name}(${text})`, schema: v.object({ a: v[name](schema, asJson(inputs[0])) }) },
      [{}, ...inputs.map((a) => ({ a }))],
    ]).filter(([{ text }]) => !/.(?:withDefault|fallback)/.test(text));
    eachInput(
      { target, io: "output" },
      wrapped,
      (_, { ok, value }, isValid) => !ok || !isJson(value) || isValid(value),
    );
    eachInput({ target }, wrapped, (input, { ok }, isValid) => isValid(input) === ok);
  });
}
