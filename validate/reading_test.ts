// Text as browsers, proxies and shells send it.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { output, printed, problems, run } from "./_test_helpers.ts";
import * as v from "./mod.ts";

const query = (text) => new URLSearchParams(text);
const form = (shape, options) => v.coerce(v.object(shape), options);

Deno.test("a list of numbers is never read as one number", () => {
  const Ids = { ids: v.array(v.number()) };
  for (const text of ["101,102,103", "1,2", "101 102"]) {
    const message = printed(form(Ids), query({ ids: text }));
    for (const words of ["a list of numbers", "one number", "separator"]) {
      assertStringIncludes(message, words);
    }
  }
  assertEquals(problems(form({ ids: v.set(v.bigint()) }), { ids: "101,102,103" }), [
    "ids.0 coerce",
  ]);
  assertEquals(output(form(Ids, { separator: "," }), query("ids=101,102,103")).ids, [
    101,
    102,
    103,
  ]);
  assertEquals(output(form({ id: v.number() }), query("id=101,102,103")).id, 101102103);
});

Deno.test("what a browser leaves out or adds", () => {
  const Tow = v.coerce(v.union([
    v.object({ tow: v.literal(true), rope: v.number() }),
    v.object({ tow: v.literal(false), fuel: v.number() }),
  ]));
  assertEquals(output(Tow, query("fuel=3")), { tow: false, fuel: 3 });
  assertEquals([problems(Tow, query("")), problems(Tow, query("tow=on"))], [["fuel missing"], [
    "rope missing",
  ]]);
  const none = new File([], "");
  assertEquals(output(form({ photo: v.optional(v.file()) }), { photo: none }), {});
  assertEquals(problems(form({ photo: v.file() }), { photo: none }), ["photo missing"]);
  assertEquals(output(v.coerce(v.record(v.string(), v.file())), { photo: none }), {});
  assertEquals(
    output(v.coerce(v.strictObject({ note: v.string() })), query("note=hi&note.dir=ltr")),
    { note: "hi" },
  );
  assertEquals(output(form({ sort: v.object({ dir: v.string() }) }), query("sort.dir=ltr")), {
    sort: { dir: "ltr" },
  });
  const Note = { note: v.pipe(v.string(), v.maxLength(3)) };
  for (const input of [query("note=a%0D%0Ab"), { note: "a\r\nb" }]) {
    assertEquals(output(form(Note, { newlines: "lf" }), input), { note: "a\nb" });
    assertEquals(problems(form(Note), input), ["note max_length"]);
  }
});

Deno.test("a date with one reading is read", () => {
  const Day = v.coerce(v.date());
  for (const text of ["14/03/2024", "03/14/2024", "14.03.2024", "14-3-2024"]) {
    assertEquals(output(Day, text), new Date("2024-03-14"));
  }
  assertEquals(output(Day, "03/03/2024 9:30 pm"), new Date("2024-03-03T21:30Z"));
  assertStringIncludes(printed(Day, "03/04/2024"), "could change places");
  for (const text of ["31/31/2024", "31/04/2024", "00/03/2024"]) {
    assertStringIncludes(printed(Day, text), "does not exist");
  }
});

Deno.test("headers are split as HTTP splits them", () => {
  const cookies = ["a=1; Expires=Thu, 14 Mar 2024 09:30:00 GMT", "b=2,3"];
  const headers = new Headers([
    ["x-tag", "a"],
    ["x-tag", 'b;q="1,2"'],
    ["x-seen", "Thu, 14 Mar 2024 09:30:00 GMT"],
    ...cookies.map((cookie) => ["set-cookie", cookie]),
  ]);
  const shape = {
    "X-Tag": v.array(v.string()),
    "x-seen": v.array(v.date()),
    "Set-Cookie": v.array(v.string()),
  };
  for (const options of [{}, { separator: "," }]) {
    assertEquals(output(form(shape, options), headers), {
      "X-Tag": ["a", 'b;q="1,2"'],
      "x-seen": [new Date("2024-03-14T09:30Z")],
      "Set-Cookie": cookies,
    });
  }
});

Deno.test("a variable is found by the words of its key", () => {
  const Settings = v.env(v.object({
    maxBoats: v.withDefault(v.number(), 1),
    harbourDB: v.object({ apiURL: v.string() }),
    ids: v.optional(v.array(v.number())),
  }));
  const rest = { HARBOUR_DB__API_URL: "a" };
  assertEquals(output(Settings, { MAX_BOATS: "3", ...rest }), {
    maxBoats: 3,
    harbourDB: { apiURL: "a" },
  });
  assertEquals(output(Settings, { MAX_BOATS: "3", MAXBOATS: "4", ...rest }).maxBoats, 4);
  assertEquals(run(Settings, { MAX_BOATS: "x" }).issues.map((issue) => issue.variable), [
    "MAX_BOATS",
    "HARBOUR_DB__API_URL",
  ]);
  assertEquals(problems(Settings, { IDS: "[1, 9007199254740993]", ...rest }), ["ids.1 coerce"]);
  assertEquals(
    output(v.env(v.object({ ids: v.array(v.bigint()) })), { IDS: "[9007199254740993]" }).ids,
    [9007199254740993n],
  );
});

Deno.test("the tag of a union is read before its options are", () => {
  let reads = 0;
  const Shape = v.union(
    Array.from({ length: 50 }, (_, index) =>
      v.object({
        size: v.number(),
        kids: v.array(v.lazy(() => Shape)),
        type: v.literal(`t${index}`),
      })),
  );
  const tree = (levels) => ({
    type: "t49",
    get size() {
      return `${++reads}`;
    },
    kids: levels ? Array.from({ length: 10 }, () => tree(levels - 1)) : [],
  });
  assertEquals(v.parse(v.coerce(Shape), tree(4)).kids[9].kids.length, 10);
  assert(reads < 50_000);
  assertEquals(problems(v.coerce(Shape), { ...tree(3), type: "t50" }), ["type one_of"]);
});

Deno.test("a plain record, which has a plan, is read as one without a prototype is", () => {
  const kinds = [
    v.string(),
    v.pipe(v.string(), v.email()),
    v.number(),
    v.boolean(),
    v.date(),
    v.oneOf(["a", "", 1]),
  ];
  const wrappers = [
    (one) => one,
    v.optional,
    v.nullable,
    v.nullish,
    (one) => v.withDefault(one, 7),
  ];
  const field = fc.tuple(fc.constantFrom(...kinds), fc.constantFrom(...wrappers)).map((
    [kind, wrap],
  ) => wrap(kind));
  const text = fc.constantFrom(
    "",
    " ",
    "a",
    "A",
    "1",
    "-0",
    "1.50",
    "1,5",
    " 2",
    "true",
    "no",
    "2024-03-14",
    "a@b.co",
    1,
  );
  fc.assert(
    fc.property(
      fc.constantFrom(v.object, v.strictObject, v.looseObject),
      fc.record({ a: field, b: field }),
      fc.array(fc.dictionary(fc.constantFrom("a", "b", "b", "a", "c", "a.b"), text), {
        minLength: 10,
        maxLength: 10,
      }),
      (make, shape, rows) => {
        const schema = v.coerce(make(shape));
        for (const row of rows) {
          assertEquals(schema({ ...row }), schema(Object.assign(Object.create(null), row)));
        }
      },
    ),
    { ...SEEDED, numRuns: 1000 },
  );
});

Deno.test("json() can refuse a key that is written twice", () => {
  const source = '{\n "a": [{}, {"b": 1, "\\u0062": "x"}],\n "b": 1\n}';
  const schema = v.json(v.object({ a: v.array(v.record(v.string(), v.number())) }), {
    duplicateKeys: "refuse",
  });
  const { issues } = run(schema, source);
  assertEquals(issues.map(({ code, path, line, column }) => [code, path, line, column]), [
    ["duplicate_key", ["a", 1, "b"], 2, 21],
    ["type", ["a", 1, "b"], undefined, undefined],
  ]);
  assertStringIncludes(v.formatIssues(issues, { source }), "2:21: a[1].b: Expected each key once");
  assertEquals(output(v.json(v.unknown()), '{"a":1,"a":2}'), { a: 2 });
  assertThrows(() => v.json(schema, { duplicateKeys: true }), RangeError, "duplicateKeys");
});

Deno.test("a source that is not JSON gets a position only from locate", () => {
  const { issues } = v.object({ feet: v.number() })({ feet: "long" });
  const from = { source: "name: Tern\nfeet: long\n", file: "boat.yaml" };
  const line = "feet: Expected number, received string";
  assertEquals(v.formatIssues(issues, from), `boat.yaml: ${line}`);
  const locate = ([key]) => key === "feet" ? { line: 2, column: 7 } : undefined;
  assertEquals(
    v.formatIssues(issues, { ...from, locate }),
    `boat.yaml:2:7: ${line}\n  feet: long\n        ^`,
  );
});
