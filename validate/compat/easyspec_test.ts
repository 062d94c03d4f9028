import { assertEquals } from "@std/assert";
import { deepFreeze } from "../../containers/mod.ts";
import { IsOfType, num } from "../../fp/mod.ts";
import { Extend, toSchema, Validate, ValidationOptionsSym as OPTIONS } from "./easyspec.ts";

const amount = [[IsOfType("number"), (value, key) => `${key}: ${typeof value}`], [
  num.Gt(0),
  (_, key, parent) => `${key} of ${Object.keys(parent).length}`,
]];
const Sail = { area: amount, reefs: amount, [OPTIONS]: { optionalProps: ["reefs"] } };
const Boat = deepFreeze({ length: amount, sail: Sail });

Deno.test("easyspec: rules get the value, its local key and its object", () => {
  assertEquals(Validate(Boat, { sail: { area: "big", x: 1, y: 1 } }), {
    valid: false,
    errorCount: 4,
    missingProperties: ["length"],
    redundantProperties: ["sail.x", "sail.y"],
    errors: { "sail.area": ["area: string", "area of 3"] },
  });
  assertEquals(Validate(Boat)(undefined).errors, { _self: ["Value must be an object"] });
});

Deno.test("easyspec: stopAfterInvalid, and a rule that throws", () => {
  const hasty = { ...Sail, [OPTIONS]: { stopAfterInvalid: true } };
  assertEquals(
    [{ reefs: 0, area: 0 }, { area: 0 }].map((input) => Object.keys(Validate(hasty, input).errors)),
    [["reefs"], []],
  );
  assertEquals(Validate({ a: [[(value) => value.b.c, ""]] }, { a: 1 }).errors.a, [
    'Error while validating property "a".',
  ]);
});

Deno.test("easyspec: Extend() replaces rules, merges specs and options, and omits keys", () => {
  const Raft = Extend({
    logs: [],
    sail: { area: [] },
    [OPTIONS]: { omitKeys: ["length"], optionalProps: ["logs"] },
  })(Boat);
  assertEquals(Validate(Raft, { sail: { area: "any" } }).valid, true);
  assertEquals(Validate(Raft, { length: 1, sail: { area: 1, reefs: 0 } }).errorCount, 2);
  assertEquals(Raft[OPTIONS], { optionalProps: ["logs"] });
});

Deno.test("easyspec: toSchema() gives paths, and honours redundantIsError", () => {
  const schema = toSchema({ ...Boat, [OPTIONS]: { redundantIsError: false } });
  const { issues } = schema({ ignored: 1, sail: { area: 0, "x.y": 1 } });
  assertEquals(issues.map(({ path, code }) => [code, ...path]), [["missing", "length"], [
    "unknown_key",
    "sail",
    "x.y",
  ], ["custom", "sail", "area"]]);
});
