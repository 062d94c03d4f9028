import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import fc from "fast-check";
import { Buffer } from "node:buffer";
// deno-lint-ignore no-import-prefix -- as in the source
import { stringify } from "npm:smol-toml@^1.9.1";
import { checked, pathsIn, placesIn, textsAt, valuesIn } from "./_test_check.ts";
import { parse } from "./toml.ts";

Deno.test("a date or time is text, and a date-time is as RFC 3339 has it", async () => {
  const table = {
    "2024-03-14 09:30:00Z": "2024-03-14T09:30:00Z",
    "2024-03-14t09:30z": "2024-03-14T09:30:00Z",
    "2016-12-31T23:59:60.123456789-01:30": "2016-12-31T23:59:60.123456789-01:30",
    "2024-03-14 09:30:00": "2024-03-14T09:30:00",
    "2000-02-29": "2000-02-29",
    "09:30": "09:30",
  };
  const text = `a = [\n${Object.keys(table).join(", # 10:00\n")}]`;
  assertEquals(await valuesIn("a.toml", text), [{ a: Object.values(table) }]);
  const moments = { additionalProperties: { type: "string", format: "date-time" } };
  assertEquals(await placesIn("a.toml", "a = 2024-03-14 09:30:00Z", moments), []);
  for (
    const wrong of [
      "2023-02-29",
      "1900-02-29",
      "2024-04-31",
      "2024-13-01",
      "24:00:00",
      "2024-03-14T09:30:00+24:00",
    ]
  ) {
    assertEquals(await placesIn("a.toml", `a = ${wrong}`), ["1:5 syntax"], wrong);
  }
});

Deno.test("what only looks like a date, in a key, a string or a comment, stays as it is", async () => {
  const text = `2024-02-30 = " 2024-03-14 09:30, \\" 09:30 "
b = '''
 2024-02-30
''''
c = [
[ 2024-03-14 09:30 ],
]
# = 2024-02-30
[ 2024-02-31 ]`;
  assertEquals(await valuesIn("a.toml", text), [{
    "2024-02-30": ' 2024-03-14 09:30, " 09:30 ',
    b: " 2024-02-30\n'",
    c: [["2024-03-14T09:30:00"]],
    "2024-02-31": {},
  }]);
  assertEquals(await placesIn("a.toml", "[ 09:30 ]"), ["1:5 syntax"]);
});

Deno.test("a long integer is the nearest number, and an error beside one keeps its column", async () => {
  const text =
    "a = [9_223_372_036_854_775_807, -9007199254740993, 0x7fffffffffffffff, 1_000_000_000_000_001]";
  assertEquals(await valuesIn("a.toml", text), [{ a: [2 ** 63, -(2 ** 53), 2 ** 63, 1e15 + 1] }]);
  assertEquals((await placesIn("a.toml", "a = 1__000_000_000_000_000")).length, 1);
  assertEquals(await placesIn("a.toml", "b = 09:30\na = [2024-03-14 09:30, ?, 09:30]"), [
    "2:24 syntax",
  ]);
});

Deno.test("only LF and CRLF end a line", async () => {
  assertEquals(await valuesIn("a.toml", 'a = """\r\nx\r\ny"""\r\nb = 1\r\n'), [{
    a: "x\ny",
    b: 1,
  }]);
  for (const text of ["a = 1\rb = 2", "a = 1\r\r\n", "# abc\rb = 2"]) {
    assertEquals(await placesIn("a.toml", text), ["1:6 syntax"]);
  }
});

Deno.test("UTF-16 is read with a note, and a second byte-order mark is refused", async () => {
  const { places, notes } = await checked("a.toml", Buffer.from("\ufeffa = 1", "utf16le"));
  assertEquals([places, notes.length], [[], 1]);
  assertEquals(await placesIn("a.toml", "\ufeff\ufeffa = 1"), ["1:1 syntax"]);
});

Deno.test("a long string and 1,000 levels fit the stack, and more levels are refused by name", async () => {
  const long = `a = "${'x\\"'.repeat(500_000)}"\nb = 09:30`;
  assertEquals(await placesIn("a.toml", long, { properties: { b: { type: "null" } } }), [
    "2:5 b type",
  ]);
  const nested = (levels) => `a = ${"[".repeat(levels)}${"]".repeat(levels)}\nb = 1`;
  assertEquals(await placesIn("a.toml", nested(999), { properties: { b: { type: "null" } } }), [
    "2:5 b type",
  ]);
  assertStringIncludes((await checked("a.toml", nested(100_000))).messages[0], "1000 levels");
});

Deno.test("a table is like any other object to a schema", async () => {
  const schema = { properties: { a: { const: { b: [{}] } }, c: { uniqueItems: true } } };
  assertEquals(await placesIn("a.toml", "a = { b = [{}] }", schema), []);
  assertEquals((await placesIn("a.toml", "c = [{ d = 1 }, { d = 1 }]", schema)).length, 1);
  assertEquals(await placesIn("a.toml", "__proto__.a = 1", { additionalProperties: false }), [
    "1:1 __proto__ unknown_key",
  ]);
});

Deno.test("places follow dotted keys, quoted keys and arrays of tables", () => {
  const text = `a . "b\\u0063" = { d.e = 1, f = [ 2, # ]
  '3' ] }
[[g]]
[[g]]
  [[g.h]]
  [[g.h]]
  i = 4
[g.j]
k = 5`;
  const paths = ["a.bc.d.e", "a.bc.f.1", "g.1", "g.1.h.1.i", "g.1.j.k", "g.1.j.absent"];
  const positions = parse(text).documents[0].positionsOf(
    paths.map((one) => ({ path: one.split(".") })),
  );
  assertEquals(positions.map(({ line, column }) => `${line}:${column}`), [
    "1:25",
    "2:3",
    "4:1",
    "7:7",
    "9:5",
    "8:1",
  ]);
});

Deno.test("the search for places agrees with the parser on every value", () => {
  const key = fc.oneof(fc.stringMatching(/^[a-c]{1,2}$/), fc.string({ maxLength: 3 }));
  const tableOf = (value) => fc.dictionary(key, value, { maxKeys: 4, noNullPrototype: true });
  const { table } = fc.letrec((tie) => ({
    table: tableOf(tie("value")),
    value: fc.oneof(
      { maxDepth: 4 },
      fc.nat(),
      fc.string(),
      tie("table"),
      fc.array(tie("table"), { maxLength: 3 }),
      fc.array(tie("value"), { maxLength: 3 }),
    ),
  }));
  fc.assert(
    fc.property(table, (given) => {
      const text = stringify(given);
      const [{ value, positionsOf }] = parse(text).documents;
      assertEquals(JSON.parse(JSON.stringify(value)), given);
      const paths = pathsIn(given);
      textsAt(text, positionsOf(paths.map((path) => ({ path })))).forEach((found, index) => {
        const part = paths[index].reduce((holder, key) => holder[key], given);
        if (typeof part !== "object") assert(found.startsWith(JSON.stringify(part)), text);
      });
    }),
    { seed: 35, numRuns: 200 },
  );
});
