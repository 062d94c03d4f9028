import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import fc from "fast-check";
import { Buffer } from "node:buffer";
import { SEEDED } from "../containers/_test_values.ts";
import { output, printed, run } from "./_test_helpers.ts";
import * as v from "./mod.ts";

const Json = v.json(v.unknown());
const Jsonc = v.json(v.unknown(), { comments: true });

Deno.test("json() reads bytes in UTF-8 or UTF-16, and names any other encoding", () => {
  const text = '\ufeff"é😀"';
  const saved = [
    Buffer.from(text),
    Buffer.from(text.slice(1)),
    Buffer.from(text, "utf16le"),
    Buffer.from(text, "utf16le").swap16(),
  ];
  for (const bytes of saved) {
    for (const input of [bytes, new Uint8Array(bytes).buffer]) {
      assertEquals(output(Json, input), "é😀");
    }
  }
  assertStringIncludes(printed(Json, Buffer.from('"é"', "latin1")), "Windows-1252");
  assertStringIncludes(printed(Json, Buffer.from("[1]", "utf16le")), "UTF-16 without");
  assertStringIncludes(printed(Json, new Uint8Array([0xff, 0xfe, 0, 0, 49, 0, 0, 0])), "UTF-32");
});

Deno.test("a syntax error has its line, column and cause", () => {
  const table = [
    ['{\r\n  "a": NaN\r\n}', 2, 8, "NaN"],
    ["{'a': 1}", 1, 2, "single quotes"],
    ["[\n“a”]", 2, 1, "curly quotes"],
    ["[1,\n]", 1, 3, "trailing comma"],
    ["[1 2]", 1, 4, "missing comma"],
    ["{a: 1}", 1, 2, "key without quotes"],
    ['"C:\\data"', 1, 4, "backslash"],
    ["[1] // x", 1, 5, "comment"],
    ["[01]", 1, 2, "malformed number"],
    ["[".repeat(200_000), 1, 200_001, "early end"],
  ];
  for (const [text, line, column, cause] of table) {
    const [issue] = run(Json, text).issues;
    assertEquals([issue.line, issue.column], [line, column], cause);
    assertStringIncludes(issue.message, cause);
  }
});

Deno.test("json() takes comments and trailing commas if asked", () => {
  assertEquals(output(Jsonc, '// a\n{ "a": "//", /* b */ "c": [1, /**/ ], // d\r}'), {
    a: "//",
    c: [1],
  });
  for (const text of ["[,]", "[1,,]", "1/**/2", "/* a", "{,}"]) {
    assertEquals(run(Jsonc, text).issues[0].code, "json");
  }
});

Deno.test("the scanner agrees with JSON.parse on generated and damaged texts", () => {
  const damage = fc.array(
    fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...'"\\,:[]{}0-.eE+u\n\t\0 x')),
    { maxLength: 2 },
  );
  let failures = 0;
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), damage, (whole, changes) => {
      const text = changes.reduce(
        (text, [at, count, put]) =>
          text.slice(0, at % (text.length + 1)) + put + text.slice(at % (text.length + 1) + count),
        whole,
      );
      let expected;
      try {
        expected = JSON.parse(text);
      } catch {
        failures++;
        return assert(Json(text).issues[0].line > 0);
      }
      // The comment makes JSON.parse fail, and so the scanner run.
      assertEquals(Jsonc(`${text}//`).value, expected);
    }),
    { ...SEEDED, numRuns: 5000 },
  );
  assert(failures > 1000 && failures < 4000);
});

Deno.test("formatIssues() finds each path in its source", () => {
  const schema = v.json(
    v.strictObject({
      name: v.string(),
      ports: v.array(v.number()),
      db: v.object({ user: v.string() }),
    }),
    { comments: true },
  );
  const source =
    '{ // "name": 1\n\t"ports": [1, "x"],\r\n"db": { "user": "a" }, "db": {}, "nmae": "名"\n}';
  assertEquals(
    v.formatIssues(schema(source).issues, {
      source: Buffer.from(`\ufeff${source}`, "utf16le"),
      file: "a.json",
    }).split("\n"),
    [
      "a.json:1:1: name: Expected string, received nothing",
      '  { // "name": 1',
      "  ^",
      "a.json:2:15: ports[1]: Expected number, received string",
      '   "ports": [1, "x"],',
      "                ^",
      "a.json:3:30: db.user: Expected string, received nothing",
      '  "db": { "user": "a" }, "db": {}, "nmae": "名"',
      `  ${" ".repeat(29)}^`,
      'a.json:3:34: nmae: Expected a known key ("name", "ports" or "db"), received an unknown key',
      '  "db": { "user": "a" }, "db": {}, "nmae": "名"',
      `  ${" ".repeat(33)}^`,
    ],
  );
});

Deno.test("a huge line prints as a short excerpt, with no control character", () => {
  const source = `["${"a".repeat(1e6)}\u009b\u202e", \u001b[31m${"b".repeat(1e6)}]`;
  const text = v.formatIssues(Json(source).issues, { source });
  assert(
    text.startsWith("1:1000008: ") && text.length < 400 && !/[^\P{Cc}\n]|\u202e/u.test(text),
    text,
  );
});
