// Text as people type it: forms, headers and environments.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import fc from "fast-check";
import { nested, SEEDED } from "../containers/_test_values.ts";
import { output, printed, problems } from "./_test_helpers.ts";
import { casesWithInputs } from "./_test_schemas.ts";
import * as v from "./mod.ts";

const query = (text) => new URLSearchParams(text);
const form = (shape, options) => v.coerce(v.object(shape), options);
const mail = v.pipe(v.string(), v.email());

Deno.test("a blank string that its checks refuse is absent, where that has a meaning", () => {
  const schema = form({
    a: v.optional(mail),
    b: v.withDefault(v.pipe(v.string(), v.trim(), v.nonEmpty()), "x"),
    c: v.nullable(v.pipe(v.string(), v.check(Boolean))),
    d: v.optional(v.string()),
    e: v.array(mail),
  });
  assertEquals(output(schema, query("a=&b=+&c=&d=&e=")), { b: "x", c: null, d: "", e: [] });
  assertEquals(problems(form({ a: mail }), query("a=")), ["a email"]);
});

Deno.test("a blank section is absent, unless it is valid as it is", () => {
  const pair = v.object({ n: v.number(), m: v.number(), ok: v.boolean() });
  assertEquals(
    output(form({ a: v.optional(pair), b: v.nullable(pair) }), query("a.n=&a.m=&b.n=")),
    { b: null },
  );
  assertEquals(output(form({ a: v.optional(pair) }), { a: { n: "", m: " " } }), {});
  assertEquals(problems(form({ a: v.optional(pair) }), query("a.n=1&a.m=")), ["a.m missing"]);
  assertEquals(output(form({ a: v.optional(v.object({ s: v.string() })) }), query("a.s=")), {
    a: { s: "" },
  });
});

Deno.test("a ticked box wins over its hidden twin", () => {
  for (
    const input of [query("ok=0&ok=1"), query("ok=true&ok=false"), query("ok=&ok=on"), {
      ok: ["0", "1"],
    }]
  ) {
    for (const ok of [v.boolean(), v.literal(true)]) {
      assertEquals(output(form({ ok }), input), { ok: true });
    }
  }
  assertEquals(problems(form({ ok: v.boolean() }), query("ok=0&ok=maybe")), ["ok coerce"]);
});

Deno.test("coerce() reads Headers, a Map and a URL", () => {
  const schema = form({ "X-Page": v.withDefault(v.number(), 1) });
  for (
    const input of [
      new Headers({ "x-page": "2" }),
      new Map([["X-Page", "2"]]),
      new URL("https://a.example/?X-Page=2"),
    ]
  ) {
    assertEquals(output(schema, input), { "X-Page": 2 });
    assertEquals(output(form({ in: schema }), { in: input }), { in: { "X-Page": 2 } });
  }
  assertEquals(output(schema, new Headers()), { "X-Page": 1 });
  assertEquals(problems(schema, Promise.resolve()), ["type"]);
});

Deno.test("a separator splits one value for a list, and nothing else", () => {
  const schema = form({ ids: v.array(v.number()), note: v.optional(v.string()) }, {
    separator: ",",
  });
  assertEquals(output(schema, query("ids=1, 2&ids=3&note=a,b")), { ids: [1, 2, 3], note: "a,b" });
  assertEquals(output(schema, { ids: ["1,2,", "3"] }), { ids: [1, 2, 3] });
  assertEquals(problems(schema, query("ids=1,,2")), ["ids.1 missing"]);
  assertThrows(() => form({}, { separator: "" }), TypeError, "separator");
});

Deno.test("coerce() reads every date that has one meaning", () => {
  const read = (text) => output(v.coerce(v.date()), text).toISOString();
  const days = [
    "2024/02/29",
    "2024-2-29",
    "2024.02.29",
    "20240229",
    "29 Feb 2024",
    "29-feb-2024",
    "29th of February, 2024",
    "February 29, 2024",
    "Thu, 29 Feb 2024 00:00:00 GMT",
    "Thursday, Feb. 29 2024",
    "2024年2月29日",
    "２０２４－０２－２９",
    "2024-02-29 12:00 AM",
  ];
  for (const text of days) assertEquals(read(text), "2024-02-29T00:00:00.000Z", text);
  const times = [
    "2024-02-29 2:30 pm",
    "Feb 29, 2024 at 2:30PM UTC",
    "20240229T143000Z",
    "Thu Feb 29 14:30:00 2024",
    "Thu Feb 29 2024 15:30:00 GMT+0100 (Central European Standard Time)",
    "29 Feb 2024 09:30 -0500",
    "2024-02-29 14:30:00,000",
  ];
  for (const text of times) assertEquals(read(text), "2024-02-29T14:30:00.000Z", text);
  const refused = [
    ["03/04/2024", "change places"],
    ["30 Feb 2024", "not exist"],
    ["2024/13/01", "not exist"],
    ["2024-02-29 13:00 pm", "not exist"],
    ["Fri, 29 Feb 2024", "weekday"],
    ["2024-02-29 09:30 CST", "time zone"],
    ["29 Feb 24", "another form"],
    ["2024-02", "another form"],
  ];
  for (const [text, cause] of refused) {
    assertStringIncludes(printed(v.coerce(v.date()), text), cause);
  }
});

Deno.test("coerce() reads grouped numbers that leave no doubt", () => {
  const table = {
    "１２": 12,
    "٤٢": 42,
    "1,234,567": 1234567,
    "1,234.50": 1234.5,
    "1.234,50": 1234.5,
    "1.234.567": 1234567,
    "-1\u202f234,5": -1234.5,
    "1 000": 1000,
    "1’234.5": 1234.5,
    "12,34,567": 1234567,
    "1.234": 1.234,
  };
  for (const [text, value] of Object.entries(table)) {
    assertEquals(output(v.coerce(v.number()), text), value, text);
  }
  for (
    const text of [
      "1,234",
      "1,5",
      "1,23,4",
      "1,234,56",
      "1.234.5",
      "0,123,456",
      "1 234,567.8",
      "2²",
    ]
  ) {
    assertEquals(problems(v.coerce(v.number()), text), ["coerce"], text);
  }
});

Deno.test("a union is chosen by a tag at any depth", () => {
  const option = (type, x) =>
    v.object({ e: v.object({ d: v.object({ type: v.literal(type), x }) }) });
  const schema = v.coerce(v.union([option("a", v.number()), option("b", v.string())]));
  for (const input of [{ e: { d: { type: "b", x: "007" } } }, query("e.d.type=b&e.d.x=007")]) {
    assertEquals(output(schema, input).e.d.x, "007");
  }
});

Deno.test("what cannot be read reaches other options and callbacks as it was given", () => {
  const rows = v.array(v.object({ p: v.object({ x: v.number(), y: v.number() }) }));
  const input = [{ p: { x: "abc", y: "1" } }];
  assertEquals(output(v.coerce(v.union([rows, v.array(v.unknown())])), input), input);
});

Deno.test("coerce() never refuses what the schema itself accepts", () => {
  fc.assert(
    fc.property(casesWithInputs(), ([{ schema }, inputs]) => {
      for (const input of inputs) {
        if (schema(input).ok) assertEquals(v.coerce(schema)(input).issues, undefined);
      }
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

Deno.test("a recursive intersection or union reads a deep name in linear time", () => {
  const part = () => v.object({ k: v.optional(v.lazy(() => tree)), a: v.optional(v.number()) });
  const tree = v.intersection([part(), part()]);
  const either = v.union([
    v.object({ k: v.lazy(() => either), b: v.number() }),
    v.object({ k: v.lazy(() => either) }),
    v.object({ a: v.number() }),
  ]);
  for (const schema of [tree, either]) {
    assertEquals(
      v.parse(v.coerce(schema), query(`${"k.".repeat(100)}a=1`)),
      nested(100, (k) => ({ k }), { a: 1 }),
    );
  }
});

const Settings = v.env(v.object({
  HOST: v.withDefault(v.string(), "localhost"),
  HOSTS: v.optional(v.array(v.string())),
  db: v.object({ port: v.withDefault(v.number(), 1), user: v.optional(v.string()) }),
  mail: v.optional(v.object({ from: v.string(), port: v.number() })),
}));

Deno.test("env() reads lists, sections and blanks", () => {
  assertEquals(output(Settings, { HOST: "", HOSTS: "a, b", OTHER: "1" }), {
    HOST: "localhost",
    HOSTS: ["a", "b"],
    db: { port: 1 },
  });
  for (
    const [text, list] of [['["a,b"]', ["a,b"]], ["[]", []], ["[::1],[::2]", ["[::1]", "[::2]"]]]
  ) {
    assertEquals(output(Settings, { HOSTS: text }).HOSTS, list);
  }
  for (
    const variables of [{ DB__PORT: "2", Db__User: "u" }, { DB: '{"port":2,"user":"u"}' }, {
      DB: '{"port":3,"user":"u"}',
      db__port: "2",
    }]
  ) {
    assertEquals(output(Settings, variables).db, { port: 2, user: "u" });
  }
  assertEquals(
    output(v.env(v.object({ limits: v.record(v.string(), v.number()) })), { LIMITS__a: "1" }),
    { limits: { a: 1 } },
  );
});

Deno.test("an issue of env() names the variable", () => {
  const { issues } = Settings({ HOSTS: '["a",]', db__port: "x", MAIL__PORT: "1" });
  assertEquals(issues.map(({ path, code, variable }) => [path.join("."), code, variable]), [
    ["HOSTS", "json", "HOSTS"],
    ["db.port", "coerce", "db__port"],
    ["mail.from", "missing", "MAIL__FROM"],
  ]);
  assertEquals(issues[2].message, "Expected string, received nothing in MAIL__FROM");
});

Deno.test("env() asks an environment such as Deno's only for the names that it needs", () => {
  const denied = () => {
    throw Object.assign(new Error("Requires env access"), { name: "NotCapable" });
  };
  const environment = {
    get: (name) => name === "DB__PORT" ? "2" : denied(),
    toObject: () => assert(false),
  };
  assertEquals(v.parse(v.env(v.object({ db: v.object({ port: v.number() }) })), environment), {
    db: { port: 2 },
  });
  assertThrows(() => Settings(environment), Error, "Requires env access");
});
