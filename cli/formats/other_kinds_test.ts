import { assertEquals } from "@std/assert";
import * as v from "../../validate/mod.ts";
import { checked } from "./_test_check.ts";

const Pattern = v.pipe(v.string(), v.regex(/^x/));
const Either = v.union([v.number(), Pattern]);
const ALONE = "Expected a string that matches /^x/, received another string";
const BOTH = "Expected number or a string that matches /^x/, received another string";

const messagesIn = async (value, schema, name = "a.json") =>
  (await checked(name, JSON.stringify(value), schema)).messages;

Deno.test("a string that fails a union is offered the numbers that would do, in any format", async () => {
  const schema = v.object({ a: v.array(v.record(v.string(), v.optional(Either))) });
  for (const name of ["a.json", "a.yaml", "a.ndjson"]) {
    assertEquals(await messagesIn({ a: [{ b: "10" }] }, schema, name), [BOTH]);
  }
});

Deno.test("no number is offered twice, from another option, or in a message of the user's", async () => {
  assertEquals(await messagesIn("10", { anyOf: [{ type: "number" }, { const: "x" }] }), [
    'Expected number or "x", received another string',
  ]);
  assertEquals(await messagesIn("10", v.number()), ["Expected number, received string"]);
  const Tagged = v.union([
    v.object({ is: v.literal("a"), size: v.number() }),
    v.object({ is: v.literal("b"), size: Pattern }),
  ]);
  assertEquals(await messagesIn({ is: "b", size: "10" }, Tagged), [ALONE]);
  const Own = v.union([v.number(), v.pipe(v.string(), v.regex(/^x/, "Expected an x"))]);
  assertEquals(await messagesIn("10", Own), ["Expected an x"]);
  const Two = v.union([v.number(), Pattern, v.literal("auto")]);
  assertEquals((await messagesIn("10", Two))[0].match(/number/g), ["number"]);
});
