import { assert, assertEquals, assertThrows } from "@std/assert";
import { run } from "./_test_helpers.ts";
import * as v from "./mod.ts";

const yes = () => true;
const Text = v.string();

/** Each builder that takes a message, by the arguments that come before it. */
const BUILDERS = [
  [[], "string number boolean bigint symbol date null undefined void never jsonValue file"],
  [[], "nonEmpty integer safeInteger unique email url hostname ipv4 ipv6 cidr mac uuid ulid e164"],
  [[], "hex base64 base64url jwt cuid2 nanoid isoDate isoTime isoDateTime isoDuration"],
  [[{}], "object strictObject looseObject email url file isoTime isoDateTime"],
  [[1], "literal min max gt lt multipleOf minLength maxLength length"],
  [["a"], "startsWith endsWith includes"],
  [[/a/], "regex"],
  [[["a"]], "oneOf template"],
  [[yes], "custom instance check checkAsync uniqueBy tryTransform tryTransformAsync"],
  [[["a"], yes], "checkFields checkFieldsAsync"],
  [[Text], "array set json"],
  [[Text, Text], "record map"],
  [[[Text]], "union intersection"],
  [[[Text], Text], "tuple"],
  [[{}, Text], "objectWithRest"],
  [[v.object({})], "keyOf"],
  [[Text, Text, { decode: String, encode: String }], "codec"],
];

Deno.test("every builder refuses by name a message that is none", () => {
  for (const [before, names] of BUILDERS) {
    for (const name of names.split(" ")) {
      for (const message of [{ message: "x" }, { error: "x" }, Text]) {
        const words = `Cannot call ${name}: message must be a plain string, or a function`;
        assertThrows(() => v[name](...before, message), TypeError, words);
      }
      for (const message of ["x", () => "x", 5, undefined]) assert(v[name](...before, message));
    }
  }
  assertThrows(
    () => v.safeParse(Text, 1, { message: { type: "x" } }),
    TypeError,
    "safeParse: message",
  );
});

Deno.test("a message may be a number, and its function may give anything", () => {
  assertEquals(v.string(404)(1).issues[0].message, 404);
  assert(v.is(v.union(["a", "b"].map(v.literal)), "b"));
  for (const words of [false, { type: "b", props: { children: "Too short" } }]) {
    assertEquals(run(v.string(() => words), 1).issues[0].message, words);
    assertEquals(run(Text, 1, { message: () => words }).issues[0].message, words);
  }
});

Deno.test("withRun() hands the run to a message", async () => {
  const message = v.withRun(({ code }, { context }) => context.words[code]);
  const context = { words: { min_length: "Zu kurz", transform: "Unlesbar" } };
  const said = (schema, options) => run(schema, "a", { context, ...options }).issues[0].message;
  const Name = v.pipe(Text, v.minLength(2, message));
  assertEquals(said(Name), "Zu kurz");
  assertEquals(said(v.pipe(Text, v.minLength(2)), { message }), "Zu kurz");
  assertEquals(said(v.pipe(Text, v.tryTransform(BigInt, message))), "Unlesbar");
  assertEquals(said(v.number(message)), "Expected number, received string");
  assertEquals((await v.safeParseAsync(Name, "a", { context })).issues[0].message, "Zu kurz");
});

Deno.test("withRun() is refused where no run is at hand", () => {
  for (const name of ["withDefault", "withInputDefault", "fallback"]) {
    assertThrows(() => v[name](Text, v.withRun(() => "a")), TypeError, "withRun");
  }
});
