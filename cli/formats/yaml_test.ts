import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import fc from "fast-check";
// deno-lint-ignore no-import-prefix -- as in the source
import { dump } from "npm:js-yaml@^5.6.1";
import { checked, pathsIn, placesIn, textsAt, valuesIn } from "./_test_check.ts";
import { parse } from "./yaml.ts";

Deno.test("a plain scalar is read by the core schema", async () => {
  const table = {
    "~": null,
    "NULL": null,
    "True": true,
    "FALSE": false,
    "-12": -12,
    "012": 12,
    "0o17": 15,
    "0x1F": 31,
    "+1.5e3": 1500,
    ".5": 0.5,
    "1.": 1,
    "-.INF": -Infinity,
    ".nan": NaN,
  };
  const texts = ["yes", "off", "tRue", "1_000", "0b1", "-0x1", "1:30", "2024-03-14", ".", "1.2.3"];
  const list = [...Object.keys(table), ...texts].map((text) => `- ${text}\n`).join("");
  assertEquals(await valuesIn("a.yaml", list), [[...Object.values(table), ...texts]]);
});

Deno.test("a standard tag decides the type, and a value that cannot have it is an issue", async () => {
  const list =
    '[!!float 32, !!int "7", !!str 1, ! true, !!bool "true", !!null "", !own 5, !<tag:yaml.org,2002:int> "3", !!binary aGk=]';
  assertEquals(await valuesIn("a.yaml", list), [[32, 7, "1", "true", true, null, 5, 3, "aGk="]]);
  const handles =
    "%TAG !y! tag:yaml.org,2002:\n%TAG !! tag:a.example,2024:\n---\n[!y!str 1, !!str 1]";
  assertEquals(await valuesIn("a.yaml", handles), [["1", 1]]);
  for (
    const value of [
      "!!int 1.5",
      "!!float x",
      "!!bool yes",
      "!!null 0",
      "!!map x",
      "!!str [1]",
      "!!seq {}",
    ]
  ) {
    const { messages } = await checked("a.yaml", `a: ${value}`);
    assertStringIncludes(messages.join(), `does not fit its tag ${value.split(" ")[0]}`);
  }
});

Deno.test("a closing bracket may stand right below its key, and text that looks like one stays", async () => {
  const text =
    "run: |\n  }\n  a {\n  }\nput:\n  list: [\n    { a: &a 1 }, # note\n  ]\nmap: {\n  b: *a\n}\nlast: x";
  assertEquals(await valuesIn("a.yaml", text), [
    { run: "}\na {\n}\n", put: { list: [{ a: 1 }] }, map: { b: 1 }, last: "x" },
  ]);
  assertEquals(await placesIn("a.yaml", text, { properties: { last: false } }), [
    "12:7 last type",
  ]);
  assertEquals(await placesIn("a.yaml", `${text}\n]`), ["13:1 syntax"]);
  assertEquals(await placesIn("a.yaml", "a:\n  b: [\n    1\n]"), ["4:1 syntax"]);
});

Deno.test("a tab may stand before and between brackets, but not in the indentation", async () => {
  assertEquals(await valuesIn("a.yaml", 'a:\t[b\tc,\t"d\t["]\ne:\t{\n}'), [{
    a: ["b\tc", "d\t["],
    e: {},
  }]);
  assertEquals(await placesIn("a.yaml", "a: [\n\t[b]]"), ["2:2 syntax"]);
});

Deno.test("a directive needs a document, and is given once", async () => {
  for (const text of ["%YAML 1.2\n", "%YAML 1.2\n%YAML 1.2\n---\na", "a\n...\n%YAML 1.2\n"]) {
    assertMatch((await placesIn("a.yaml", text)).join(), /^\d+:\d+ syntax$/, text);
  }
});

Deno.test("keys are as written, and a map's own win over those that it merges", async () => {
  const text =
    "a: &a {x: 1, y: 1}\nb: &b {x: 2, z: 2}\nc: {y: 3, <<: [*a, *b]}\nd: {'<<': 1, 1.10: 2}";
  const [{ c, d }] = await valuesIn("a.yaml", text);
  assertEquals([c, d], [{ x: 1, y: 3, z: 2 }, { "<<": 1, "1.10": 2 }]);
  const strings = { properties: { c: { additionalProperties: { type: "string" } } } };
  assertEquals(await placesIn("a.yaml", text, strings), [
    "1:11 c.x type",
    "2:17 c.z type",
    "3:8 c.y type",
  ]);
  assertEquals(await placesIn("a.yaml", "<<: 1"), ["1:5 syntax"]);
});

Deno.test("an issue is at its value, in every style", async () => {
  const text =
    "a: 'x'\nb: |  # note\n  x\nc:\nd:\n  - 1\n  -\n  - - 2\n    -\ne: &e x\nf: *e\na: \"y\"";
  const list = { type: ["array", "integer"], items: { $ref: "#/additionalProperties" } };
  assertEquals(await placesIn("a.yaml", text, { additionalProperties: list }), [
    "2:4 b type",
    "4:3 c type",
    "7:4 d.1 type",
    "9:6 d.2.1 type",
    "10:7 e type",
    "11:4 f type",
    "12:1 a duplicate_key",
    "12:4 a type",
  ]);
});

Deno.test("each value that is written out is read back, and is found where it is", () => {
  const word = fc.stringMatching(/^[a-e]{1,4}$/);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.nat(),
      word,
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(word, tie("value"), { maxKeys: 4, noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(value, fc.integer({ min: -1, max: 2 }), (given, flowLevel) => {
      const text = dump(given, { flowLevel });
      const [{ value, positionsOf }] = parse(text).documents;
      assertEquals(value, given);
      for (const path of pathsIn(given)) {
        const part = path.reduce((holder, key) => holder[key], given);
        const [atValue, atKey] = textsAt(text, positionsOf([{ path }, { path, isKey: true }]));
        if (typeof part !== "object") assert(atValue.startsWith(`${part}`), text);
        if (/[a-e]/.test(path.at(-1) ?? "")) assert(atKey.startsWith(`${path.at(-1)}:`), text);
      }
    }),
    { seed: 35 },
  );
});

Deno.test("in a long file, each document keeps its lines and its schema, beside broken ones", async () => {
  const many = "---\nfeet: 1\n".repeat(10_000);
  const text = `${many}---\nfeet: [\n${many}...\n%YAML 1.2\n---\nfeet: x\n`;
  const schema = { properties: { feet: { type: "number" } } };
  assertEquals(await placesIn("a.yaml", text, schema), ["20003:1 syntax", "40006:7 feet type"]);
  const naming = (name) => `# yaml-language-server: $schema=${name}\n`;
  const { documents } = parse(
    `${naming("a")}x: 1\n---\nx: 2\n${naming("b")}---\nx: 3\n---\n$schema: c`,
  );
  assertEquals(documents.map(({ schema }) => schema), ["a", "a", "b", "c"]);
});

Deno.test("aliases may not multiply a long text, nor do so document by document", async () => {
  const long = `- &a ${"x".repeat(450_000)}\n`;
  assertEquals(await placesIn("a.yaml", long + "- *a\n".repeat(100)), []);
  const { messages } = await checked("a.yaml", long + "- *a\n".repeat(90_000));
  assertMatch(messages.join(), /aliases that multiply to more than \d+ values/);
  const levels = Array.from({ length: 14 }, (_, i) => `- &a${i + 1} [*a${i}, *a${i}]\n`).join("");
  const document = `---\n- &a0 x\n${levels}`;
  assertEquals(await placesIn("a.yaml", document), []);
  assert((await placesIn("a.yaml", document.repeat(10))).length > 0);
});

Deno.test("1,000 levels are read, and more are refused by name", async () => {
  for (const [open, close] of [["[", "]"], ["{a: ", "}"], ["- ", ""]]) {
    const nested = (levels) => `${open.repeat(levels)}1${close.repeat(levels)}`;
    assertEquals(await placesIn("a.yaml", nested(1000)), []);
    for (const levels of [1002, 100_000]) {
      assertStringIncludes((await checked("a.yaml", nested(levels))).messages[0], "1000 levels");
    }
  }
});

Deno.test("a pasted space is named, in each format", async () => {
  for (
    const [name, text, words] of [
      ["a.yaml", "name:\u00a0Tern\nfeet: 3\n", "a no-break space (U+00A0) on line 1, column 6"],
      ["a.yaml", "feet: 3\nname:\u00a0Tern\n", "a no-break space (U+00A0) on line 2, column 6"],
      ["a.yaml", "name:\u3000Tern\n", "an ideographic space (U+3000) on line 1, column 6"],
      ["a.toml", "feet\u200b= 3\n", "a zero-width space (U+200B) on line 1, column 5"],
      ["a.toml", "feet =\u00a03\n", "a no-break space (U+00A0) on line 1, column 7"],
      ["a.json", '{"feet":\u20093}', "a special space (U+2009) on line 1, column 9"],
      ["a.ndjson", '{}\n{"feet":\u00a03}', "a no-break space (U+00A0) on line 2, column 9"],
      ["a.env", "FEET\u00a0=3", "a no-break space (U+00A0)"],
    ]
  ) assertStringIncludes((await checked(name, text, { type: "object" })).messages[0], words);
  const inText = await checked("a.yaml", 'a: "b:\u00a0c"\nd: [', { type: "object" });
  assert(!inText.messages[0].includes("U+"));
});

Deno.test("a control character in YAML is named, with the way to write it", async () => {
  for (const [value, code] of [['"a\x1b"', "001B"], ["abc\x07", "0007"], ["abc\0", "0000"]]) {
    const { messages } = await checked("a.yaml", `key: ${value}\n`);
    const cause = `a control character (U+${code}); write it as \\u${code}, between double quotes`;
    assertEquals(messages, [`Expected YAML, received text with a syntax error: ${cause}`]);
  }
});

Deno.test("each issue of thousands of documents is reported once, in order", async () => {
  const { places } = await checked("a.yaml", "--- 1\n".repeat(10_005), { type: "string" });
  assertEquals(places, Array.from({ length: 10_005 }, (_, index) => `${index + 1}:5 type`));
});
