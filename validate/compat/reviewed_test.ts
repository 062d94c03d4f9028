import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import * as r from "./reviewed.ts";

expect.extend(r.validationMatchers);

// A validator, an input with its output, and inputs by the reason for which they fail.
for (
  const [validator, input, parsed, invalid] of [
    [r.isUndefined, undefined, undefined, { "Not undefined": [null] }],
    [r.isNull, null, null, { "Not null": [undefined] }],
    [r.isBoolean, false, false, { "Not a boolean": [0] }],
    [r.isString, "", "", { "Not a string": [[]] }],
    [r.isNumber, 0, 0, { "Not a number": [NaN, "1"] }],
    [r.isInteger, -1, -1, { "Not an integer": [1.5] }],
    [r.isNaturalNumber, 1, 1, { "Not a number": [null], "Not a natural number": [0] }],
    [r.isObject, [], [], { "Not an object": [null] }],
    [r.isRecord, {}, {}, { "Not a record": [[], ""] }],
    [r.isNonEmptyRecord, { a: 1 }, { a: 1 }, { "Not a non empty record": [{}] }],
    [r.isArray, [], [], { "Not an array": [{}] }],
    [r.isNonEmptyArray, [0], [0], { "Not a non empty array": [[]] }],
    [r.isNumberArray, [1], [1], { "Not an array of numbers": [[1, NaN], new Array(1)] }],
    [r.isStringArray, [], [], { "Not an array": [""], "Not an array of strings": [[1]] }],
    [r.isBooleanString, "false", false, { "Not a boolean string": ["TRUE"] }],
    [r.isNumberString, " 1e3", 1000, {
      "Not a string": [1],
      "Not a number string": ["", "4kn", "0x10"],
    }],
    [r.isIntegerString, "-2", -2, { "Not an integer string": ["2.5"] }],
    [r.isNaturalNumberString, "2", 2, { "Not a natural number string": ["0"] }],
    [r.isJSONString, "null", null, { "Not JSON": ["{"] }],
    [r.isOneOf(["a", 1]), 1, 1, { 'Not one of ["a", 1]': ["1"] }],
    [r.isManyOf(["a"]), ["a"], ["a"], { 'Not an array of ["a"]': [["b"]] }],
    [r.isEmail, "a@b.c", {
      match: "a@b.c",
      index: 0,
      captured: ["a", "b.c"],
      named: { user: "a", domain: "b.c" },
    }, { "Not an email": [1, "a@b"] }],
  ]
) r.suite(validator, [{ input, parsed }], invalid);

Deno.test("reviewed: serialize() spaces JSON, and quotes what JSON lacks", () => {
  assertEquals(
    r.serialize({ a: "x,y", b: [undefined, NaN, 1n], c: new Date(0) }),
    '{"a": "x,y", "b": ["undefined", "NaN", "1"], "c": "1970-01-01T00:00:00.000Z"}',
  );
  assertEquals(r.fail({ a: "Bad" }).message, '{"a": "Bad"}');
});

Deno.test("reviewed: a record stops at the first kind of problem", () => {
  const isBoat = r.isRecordOf({
    name: r.isString,
    masts: r.isArrayOf(r.isIntegerString),
    flag: r.optional(r.isString),
  });
  for (
    const [input, error] of [
      [[], "Not a record: []"],
      [Object.create({ name: "" }), "Missing required fields: name, masts"],
      [{ name: 1, masts: [], constructor: 1, z: 1 }, "Unexpected extra fields: constructor, z"],
      [{ name: undefined, masts: ["1", 2] }, {
        name: 'Not a string: "undefined"',
        masts: ["Not a string: 2"],
      }],
    ]
  ) assertEquals(isBoat(input), { valid: false, input, parsed: null, error });
  assertEquals(Object.entries(isBoat({ masts: ["2"], name: "" }).parsed), [["masts", [2]], [
    "name",
    "",
  ]]);
  expect(r.isRecordOfAtLeast({ a: r.isNumberString })).toValidateAs({ b: 1, a: "2" }, {
    b: 1,
    a: 2,
  });
});

Deno.test("reviewed: validators combine", () => {
  const isShort = r.fromGuard((input) => `${input}`.length < 3, "Too long");
  expect(r.both(r.isNumberString, isShort)).toValidateAs("12", 12);
  expect(r.both(r.isNumberString, isShort)).toInvalidateWith("123", "Too long");
  expect(r.either(r.isNull, r.isNumberString)).toValidateAs("1", 1);
  expect(r.either(r.isNull, r.isString)).toInvalidateWith(1, "Not null");
  expect(r.optional(r.isString)).toInvalidateWith(null, "Not a string");
  expect(r.not(r.isNull)).toInvalidateWith(null, "Not Invalid");
  const hasA = r.validateRegex(/(a)/g, "No a");
  assertEquals(["ba", "ba"].map((text) => hasA(text).parsed.index), [1, 1]);
  assertEquals([1, ""].map(r.guard(r.isNumber)), [true, false]);
});

Deno.test("reviewed: lists and records of results", () => {
  const input = ["1", "x"];
  const results = r.validateEach(r.isNumberString)(input);
  const error = 'Not a number string: "x"';
  assertEquals(r.all(results), r.invalidate(input, [error]));
  assertEquals(r.any(results), r.validate(input, [1]));
  assertEquals([r.all([]).valid, r.any([]).error], [true, "Not a non empty array: []"]);
  const [a, b] = results;
  assertEquals([r.merge({ a, b }).error, r.merge({ a }).parsed, r.sieve({ a, b })], [{ b: error }, {
    a: 1,
  }, { a: 1 }]);
  assertEquals([
    r.validateEachOr(r.isNumberString, 0)(input),
    r.filterValid(r.isNumberString)(input),
  ], [[1, 0], [1]]);
  assertEquals([
    r.validateOr(r.isNumber, 5)(""),
    r.filterValid(r.isNumber)(1),
    r.validateEach(r.isNull)(1)[0].error,
  ], [5, [], "Not an array: 1"]);
});

Deno.test("a field that holds undefined is left out of parsed", () => {
  for (const make of [r.isRecordOf, r.validateWith, r.validateWithAtLeast]) {
    assertEquals(Object.keys(make({ b: r.optional(r.isString) })({ b: undefined }).parsed), []);
  }
});
