import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import process from "node:process";
import { output, printed, problems } from "./_test_helpers.ts";
import * as v from "./mod.ts";

const query = (text) => new URLSearchParams(text);
const form = (shape) => v.coerce(v.object(shape));

function reads(schema, table) {
  for (const [text, value] of table) assertEquals(output(v.coerce(schema), text), value, text);
}

function refuses(schema, table) {
  for (const [text, cause] of table) assertStringIncludes(printed(v.coerce(schema), text), cause);
}

Deno.test("coerce() reads numbers as people type them", () => {
  reads(v.number(), [
    ["42", 42],
    ["+1", 1],
    ["-.5", -0.5],
    ["1e3", 1000],
    ["\u00a0 7\u200b\t", 7],
    ["\u22123", -3],
    ["6.02e23", 6.02e23],
    [5, 5],
  ]);
  reads(v.bigint(), [["9007199254740993", 9007199254740993n], ["1e3", 1000n], ["-1.50e1", -15n], [
    "+0",
    0n,
  ]]);
});

Deno.test("coerce() names the cause of a number that it cannot read", () => {
  const both = [
    ["1,5", "comma"],
    ["1,234", "comma"],
    ["1 00", "grouped"],
    ["12px", "other characters"],
    ["0x10", "another base"],
    ["Infinity", "no digits"],
    ["1e9999", "too large"],
    [".", "no digits"],
  ];
  refuses(v.number(), [...both, ["9007199254740993", "exactly"], ["1e-999", "close to 0"]]);
  refuses(v.bigint(), [...both, ["-.5", "fraction"], ["1e-9999999", "fraction"]]);
});

Deno.test("coerce() reads booleans in any case", () => {
  reads(v.boolean(), [
    ["TRUE", true],
    [" Yes ", true],
    ["on", true],
    ["1", true],
    ["False", false],
    ["no", false],
    ["OFF", false],
    ["0", false],
  ]);
  refuses(v.boolean(), [["y", "yes/no"], ["2", "yes/no"]]);
});

Deno.test("coerce() reads ISO dates, as UTC unless they have a zone", () => {
  reads(v.date(), [
    ["2024-02-29", new Date("2024-02-29T00:00:00Z")],
    ["2024-02-29 09:30", new Date("2024-02-29T09:30:00Z")],
    ["2024-02-29t09:30:01.23456+0200", new Date("2024-02-29T07:30:01.234Z")],
    ["0050-01-01T00:00Z", new Date("0050-01-01T00:00:00Z")],
  ]);
  refuses(v.date(), [["2023-02-30", "does not exist"], ["2024-01-01 25:00", "does not exist"], [
    "03/04/2024",
    "YYYY-MM-DD",
  ], ["1700000000", "YYYY-MM-DD"]]);
});

Deno.test("coerce() matches options in any case, where only one fits", () => {
  reads(v.oneOf(["Red", 2, true]), [[" rED ", "Red"], ["2.0", 2], ["yes", true]]);
  for (const units of [v.oneOf(["mb", "Mb"]), v.union([v.literal("mb"), v.literal("Mb")])]) {
    reads(units, [["Mb", "Mb"], [" mb", "mb"]]);
    refuses(units, [["MB", "several"], ["kb", '"mb"']]);
  }
});

Deno.test("blank text is absent where no string is wanted", () => {
  const schema = form({
    a: v.optional(v.number()),
    b: v.withDefault(v.number(), 5),
    c: v.nullable(v.date()),
    d: v.string(),
  });
  assertEquals(output(schema, query("a=&b=+&c=&d=+")), { b: 5, c: null, d: " " });
  const needed = form({ n: v.number(), b: v.boolean(), o: v.oneOf(["a"]), l: v.array(v.number()) });
  assertEquals(problems(needed, query("n=&b=&o=&l=1&l=")), [
    "n missing",
    "b missing",
    "o missing",
    "l.1 missing",
  ]);
  assertEquals(problems(v.coerce(v.number()), " "), ["missing"]);
});

Deno.test("what a form omits is unticked; what an environment omits is missing", () => {
  const schema = form({
    ok: v.boolean(),
    tags: v.array(v.string()),
    mail: v.object({ news: v.boolean() }),
    maybe: v.optional(v.boolean()),
  });
  assertEquals(output(schema, new FormData()), { ok: false, tags: [], mail: { news: false } });
  assertEquals(problems(schema, {}), ["ok missing", "tags missing", "mail missing"]);
});

Deno.test("coerce() builds arrays and objects from field names", () => {
  const numbers = v.array(v.number());
  const schema = form({
    a: numbers,
    b: numbers,
    c: numbers,
    d: numbers,
    e: v.object({ f: v.number(), g: v.array(v.object({ h: v.number() })) }),
    "x.y": v.number(),
  });
  assertEquals(
    output(schema, query("a=1&a=2&b[]=3&b[]=4&c[1]=6&c[0]=5&d=7&e.f=8&e[g][0].h=9&x.y=10")),
    { a: [1, 2], b: [3, 4], c: [5, 6], d: [7], e: { f: 8, g: [{ h: 9 }] }, "x.y": 10 },
  );
  const rest = form({
    t: v.tuple([v.number(), v.boolean()]),
    s: v.set(v.number()),
    r: v.record(v.string(), v.number()),
  });
  assertEquals(output(rest, query("t=1&t=no&s=1&r[a.b]=2&r.c.d=3")), {
    t: [1, false],
    s: new Set([1]),
    r: { "a.b": 2, "c.d": 3 },
  });
});

Deno.test("field names that do not fit get an issue", () => {
  const schema = form({ one: v.optional(v.string()), list: v.array(v.number()) });
  for (
    const [text, cause] of [
      ["one=a&one=b", "one: Expected string, received a repeated key"],
      ["one.x=a", "nested fields"],
      ["list[4294967294]=1", "index that is too large"],
      ["list[0]=1&list[0]=2", "list[0]: Expected number, received a repeated key"],
      ["list[1]=1", "list[0]: Expected number, received nothing"],
      ["list.length=9", "no index"],
      ["list=1&list[0]=1", "with and without"],
    ]
  ) assertStringIncludes(printed(schema, query(text)), cause);
  assertEquals(problems(v.coerce(v.strictObject({})), query("x[y]=1")), ["x[y] unknown_key"]);
});

Deno.test("field names cannot reach a prototype or nest without end", () => {
  const tree = v.record(v.string(), v.union([v.string(), v.lazy(() => tree)]));
  const { value } = v.coerce(tree)(query("__proto__[x]=1&constructor.prototype.x=1"));
  assertEquals(Object.keys(value), ["__proto__", "constructor"]);
  assertEquals([value.x, {}.x], [undefined, undefined]);
  assertEquals(v.coerce(tree)(query(`a${".a".repeat(50_000)}=1`)).issues[0].code, "too_deep");
});

Deno.test("files pass through, and an empty file input is absent", () => {
  const data = new FormData();
  data.append("cv", new File(["hi"], "cv.txt"));
  data.append("photo", new File([], ""));
  data.append("more", new File([], ""));
  const file = v.instance(File);
  const { cv, ...rest } = v.parse(
    form({ cv: file, photo: v.optional(file), more: v.array(file) }),
    data,
  );
  assertEquals([cv.name, rest], ["cv.txt", { more: [] }]);
  assertEquals(problems(form({ photo: file }), data), ["photo missing"]);
});

Deno.test("coerce() reads process.env itself", () => {
  process.env.KEELSON_TEST_PORT = " 8080 ";
  try {
    assertEquals(output(form({ KEELSON_TEST_PORT: v.number() }), process.env), {
      KEELSON_TEST_PORT: 8080,
    });
  } finally {
    delete process.env.KEELSON_TEST_PORT;
  }
});

Deno.test("coerce() picks the option of a union that the text is meant for", () => {
  reads(v.union([v.number(), v.literal("auto")]), [["3", 3], ["AUTO", "auto"]]);
  reads(v.union([v.pipe(v.string(), v.email()), v.number()]), [["3", 3], ["a@b.co", "a@b.co"]]);
  const paid = v.coerce(v.union([
    v.object({ by: v.literal("cash"), sum: v.string() }),
    v.object({ by: v.literal("card"), sum: v.number(), keep: v.boolean() }),
  ]));
  assertEquals(output(paid, query("by=Card&sum=3")), { by: "card", sum: 3, keep: false });
  assertEquals(problems(paid, query("by=card&sum=3,5")), ["sum coerce"]);
  assertEquals(problems(paid, query("by=cheque")), ["by one_of"]);
});

Deno.test("coerce() keeps fallbacks, intersections and own messages working", () => {
  reads(v.fallback(v.number(), 1), [["x", 1], ["2", 2]]);
  const both = v.intersection([
    v.object({ a: v.number() }),
    v.object({ b: v.object({ c: v.boolean() }) }),
  ]);
  assertEquals(output(v.coerce(both), query("a=1&b.c=on")), { a: 1, b: { c: true } });
  assertEquals(printed(v.coerce(v.number("A number, please")), "x"), "A number, please");
});

Deno.test("json() parses text first, and does not quote it", () => {
  const schema = v.json(v.object({ a: v.number() }));
  assertEquals(output(schema, '\ufeff{"a":1}'), { a: 1 });
  assertEquals(problems(schema, '{"a":"1"}'), ["a type"]);
  assertEquals(problems(schema, { a: 1 }), ["type"]);
  assertStringIncludes(printed(schema, ""), "blank");
  assert(!printed(schema, "hunter2").includes("hunter2"));
  assertEquals(output(form({ j: schema, k: v.optional(schema) }), { j: '{"a":1}', k: "" }), {
    j: { a: 1 },
  });
});
