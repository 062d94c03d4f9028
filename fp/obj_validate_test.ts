import { assertEquals, assertThrows } from "@std/assert";
import { cyclicObject, nested, owning, SPECIAL_KEYS } from "../containers/_test_values.ts";
import { deepFreeze } from "../containers/mod.ts";
import { FALSE, IsOfType, num, obj } from "./mod.ts";

const { Validate, ValidationOptionsSym: OPTIONS } = obj;
const amount = [[IsOfType("number"), "not a number"], [
  num.Gt(0),
  (value, key) => `${key} is ${value}`,
]];
const Cargo = { kilos: amount, crates: amount };
const Ship = deepFreeze({
  crew: amount,
  cargo: Cargo,
  flag: [],
  [OPTIONS]: { optionalProps: ["flag"] },
});

Deno.test("Validate() sums up rules, missing and redundant keys at every depth", () => {
  assertEquals(
    Validate(Ship)({ x: 1, y: 2, z: null, cargo: { kilos: 0, crates: null }, crew: "no" }),
    {
      valid: false,
      errorCount: 5,
      missingProperties: ["cargo.crates"],
      redundantProperties: ["x", "y"],
      errors: { "cargo.kilos": ["kilos is 0"], "crew": ["not a number", "crew is no"] },
    },
  );
  assertEquals(Validate(Ship, { crew: 1, cargo: { kilos: 1, crates: 1 } }).valid, true);
});

Deno.test("Validate() reports a value that is no object", () => {
  for (const value of [null, undefined, [], 1]) {
    assertEquals(Validate(Cargo, value).errors, { _self: ["Value should be an object"] });
  }
  assertEquals(Object.keys(Validate(Ship, { crew: 1, cargo: [] }).errors), ["cargo._self"]);
  assertEquals(
    [null, 1].map(Validate({ [OPTIONS]: { isOptional: true } })).map(({ valid }) => valid),
    [true, false],
  );
  assertThrows(() => Validate({ a: "rule" }, { a: {} }), TypeError, "spec");
});

Deno.test("Validate() follows its options", () => {
  const lenient = Validate({ [OPTIONS]: { redundantIsError: false } }, { a: 1 });
  assertEquals([lenient.valid, lenient.redundantProperties], [true, ["a"]]);
  const hasty = { ...Cargo, [OPTIONS]: { stopWhen: ({ valid }) => !valid } };
  assertEquals(Object.keys(Validate(hasty, { crates: 0, kilos: 0 }).errors), ["crates"]);
});

Deno.test("a rule that throws is one error, and later rules still run", () => {
  const a = [[(value, parent) => value === parent.a, ""], [JSON.parse, ""], [FALSE, "last"]];
  assertEquals(Validate({ a }, { a: "{" }).errors.a, ["Could not validate property: a", "last"]);
  const errorHandler = ({ key, value, ruleIndex, error }) =>
    [key, value, ruleIndex, error.name].join();
  assertEquals(
    Validate({ a, [OPTIONS]: { errorHandler } }, { a: "{" }).errors.a[0],
    "a,{,1,SyntaxError",
  );
});

Deno.test("Validate() copes with special keys, depth and cycles", () => {
  for (const key of SPECIAL_KEYS) {
    assertEquals(Validate({}, owning(key, 1)).redundantProperties, [key]);
    assertEquals(Object.entries(Validate(owning(key, [[FALSE, "no"]]), owning(key, 1)).errors), [[
      key,
      ["no"],
    ]]);
  }
  const spec = { name: [], [OPTIONS]: { optionalProps: ["name", "next", "other"] } };
  spec.next = spec.other = spec;
  assertEquals(Validate(spec, nested(999, undefined, {})).valid, true);
  for (const value of [cyclicObject(), nested(100_000)]) {
    assertEquals(Object.values(Validate(spec, value).errors), [[
      "Value is cyclic or nested more than 1000 levels deep",
    ]]);
  }
});
