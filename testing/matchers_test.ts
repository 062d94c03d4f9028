import { assert, assertEquals, assertThrows } from "@std/assert";
import { expect } from "@std/expect";
import { foreign } from "../containers/_test_values.ts";
import * as v from "../validate/mod.ts";
import { fakeRunner } from "./_test_runner.ts";
import { suite, validationMatchers } from "./mod.ts";

expect.extend(validationMatchers);

const Order = v.object({ count: v.coerce(v.number()) });
const isEven = (input) =>
  input % 2 === 0 ? { valid: true, parsed: input / 2 } : { valid: false, error: `Odd: ${input}` };

Deno.test("the matchers take a Standard Schema or a reviewed validator", () => {
  expect(Order).toValidate({ count: "1" });
  expect(Order).toValidateAs({ count: "1" }, { count: 1 });
  expect(Order).not.toValidateAs({ count: "1" }, { count: "1" });
  expect(Order).toInvalidateWith({}, "missing");
  expect(Order).toInvalidateWith({}, "Expected number");
  expect(Order).not.toInvalidateWith({}, "type");
  expect(isEven).toInvalidate(1);
  expect(isEven).toInvalidateWith(1, "Odd");
  expect(isEven).not.toInvalidateWith(1, "Od");
  expect(2).toBeValidatedBy(isEven);
  expect({ value: { count: 1 } }).toBeInvalidatedBy(Order);
});

Deno.test("a failed matcher shows the issues", () => {
  assertThrows(
    () => expect(Order).toValidate({}),
    Error,
    'Expected {} to be valid, but it failed with\n  at ["count"]: Expected number',
  );
  assertThrows(
    () => expect(isEven).not.toValidate(4),
    Error,
    "Expected 4 not to be valid, but it gave 2",
  );
  assertThrows(() => expect(() => true).toValidate(1), TypeError, "a Standard Schema");
  assertThrows(
    () => expect(v.pipe(v.number(), v.checkAsync(() => true))).toValidate(1),
    TypeError,
    "async",
  );
});

Deno.test("suite() declares two tests, which list every wrong case", async () => {
  const { test, run } = fakeRunner();
  suite(isEven, [{ input: 2, parsed: 1 }, { input: 4 }], { Odd: [1, 2, 4] }, undefined, { test });
  const [accepts, rejects] = await run();
  assertEquals(accepts, "isEven accepts valid inputs: ok");
  assert(/rejects invalid inputs: threw Expected 2 .*\nExpected 4 /.test(rejects), rejects);
});

Deno.test("toValidateAs() takes a Date of another realm for its twin", () => {
  expect(v.date()).toValidateAs(foreign("new Date(5)"), new Date(5));
  expect(v.date()).not.toValidateAs(foreign("new Date(5)"), new Date(6));
});
