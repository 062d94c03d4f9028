import { assertEquals } from "@std/assert";
import { output, printed, problems } from "./_test_helpers.ts";
import * as v from "./mod.ts";

const Event = v.union([
  v.object({ v: v.literal(1), type: v.literal("click"), x: v.number() }),
  v.object({ v: v.literal(1), type: v.oneOf(["up", "down"]), key: v.string() }),
  v.null(),
]);

Deno.test("union() finds its tag and reports the issues of the option meant", () => {
  assertEquals(problems(Event, { v: 1, type: "up", x: 1 }), ["key missing"]);
  assertEquals(problems(Event, { v: 1 }), ["type missing"]);
  assertEquals(
    printed(Event, { type: "tap" }),
    'type: Expected "click", "up" or "down", received another string',
  );
});

Deno.test("union() reports the one option that takes this kind of value", () => {
  const schema = v.union([v.pipe(v.string(), v.email()), v.array(v.number())]);
  assertEquals(problems(schema, "x"), ["email"]);
  assertEquals(problems(schema, ["x"]), ["0 type"]);
  assertEquals(printed(schema, 1), "Expected string or array, received number");
});

Deno.test("union() lists what each option wanted when none was plainly meant", () => {
  const schema = v.union([v.object({ path: v.string() }), v.object({ port: v.number() })]);
  assertEquals(
    printed(schema, { port: "80" }),
    "Expected string at path or number at port, received an object that fits none of these",
  );
});

Deno.test("union() gives the output of the first option that fits", () => {
  const schema = v.union([v.object({ a: v.number() }), v.looseObject({})]);
  assertEquals(output(schema, { a: 1, b: 2 }), { a: 1 });
  assertEquals(output(schema, { b: 2 }), { b: 2 });
});

Deno.test("union() runs nothing of an option that the tag rules out", () => {
  let calls = 0;
  const counted = v.custom(() => ++calls > 0);
  const schema = v.union([
    v.object({ data: counted, is: v.literal("a") }),
    v.object({ is: v.literal("b") }),
  ]);
  output(schema, { is: "b", data: 1 });
  assertEquals(calls, 0);
});

Deno.test("union() counts the options that its issue leaves out once", () => {
  const names = Array.from({ length: 15 }, (_, index) => `a rather long name, number ${index}`);
  const [{ message }] = v.union([v.oneOf(names), v.number()])(true).issues;
  assertEquals(message.match(/\d+ more/g).length, 1);
});
