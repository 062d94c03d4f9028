// Where two features meet: each fault that was found there, and the laws that hold for any mix.
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { deepEqual } from "../containers/mod.ts";
import { crossings } from "./_test_crossings.ts";
import { compile } from "./_test_generated.ts";
import { output, printed, problems, run, sorts } from "./_test_helpers.ts";
import { sample } from "./arbitrary.ts";
import { fromJsonSchema } from "./json_schema.ts";
import { de, en } from "./locales/mod.ts";
import * as v from "./mod.ts";

const text = (...steps) => v.pipe(v.string(), ...steps);
const described = (schema, options) => fromJsonSchema(v.toJsonSchema(schema, options));
const range = (length) => Array.from({ length }, (_, index) => index);

function forEachValid(options, law) {
  let count = 0;
  fc.assert(
    fc.property(crossings(options), ([one, inputs]) => {
      for (const input of inputs) {
        const { ok, value } = run(one.schema, input);
        if (ok) law(one, value, input);
        count += Number(ok);
      }
    }),
    { ...SEEDED, numRuns: 1200 },
  );
  assert(count > 1500, `${count}`);
}

Deno.test("an output has the declared type, also under coerce and after deriving", () => {
  forEachValid({}, ({ schema, hasType }, value, input) => {
    assert(hasType(value));
    assertEquals(v.parse(v.pick(v.object({ a: schema, b: schema }), ["a"]), { a: input }), {
      ...v.parse(v.object({ a: schema }), { a: input }),
    });
    const read = v.coerce(schema)(input);
    assert(!read.ok || hasType(read.value));
  });
});

Deno.test("a schema with no transform accepts its own output, and encode finds an input for it", () => {
  forEachValid({ transforms: false }, ({ schema }, value) => {
    assertEquals(output(schema, value), value);
    const encoded = v.encode(schema, value);
    assert(encoded.ok && deepEqual(schema(encoded.value).value, value));
  });
});

Deno.test("what toJsonSchema writes agrees with the schema", () => {
  fc.assert(
    fc.property(crossings({ transforms: false, fallbacks: false }), ([{ schema }, inputs]) => {
      const [takes, gives] = ["input", "output"].map((io) => v.guard(described(schema, { io })));
      const isJson = (value) =>
        value !== undefined && deepEqual(JSON.parse(JSON.stringify(value)), value);
      for (const input of inputs.filter(isJson)) {
        const { ok, value } = schema(input);
        assertEquals(takes(input), ok);
        if (ok && isJson(value)) assert(gives(value));
      }
    }),
    { ...SEEDED, numRuns: 1200 },
  );
});

Deno.test("what sample builds for any mix is valid", () => {
  for (const [{ schema }] of fc.sample(crossings({}), { ...SEEDED, numRuns: 200 })) {
    let inputs;
    try {
      inputs = sample(schema, { count: 3 });
    } catch (error) {
      if (/^Cannot call sample/.test(error.message)) continue;
      throw error;
    }
    sorts(schema, inputs, []);
  }
});

Deno.test("a default, or required(), also answers for an output that is undefined", async () => {
  const vanishing = v.pipe(v.optional(v.string()), v.transform(() => undefined));
  assertEquals(output(v.withDefault(vanishing, "x"), "a"), "x");
  assertEquals(problems(v.required(v.object({ a: vanishing })), { a: "a" }), ["a missing"]);
  const later = v.pipe(v.string(), v.transformAsync(() => undefined));
  assertEquals(await v.parseAsync(v.object({ a: v.withDefault(later, "x") }), { a: "a" }), {
    a: "x",
  });
});

Deno.test("a tuple has no hole before an item that is filled in", () => {
  const one = v.withDefault(v.number(), 1);
  assertEquals(Object.entries(output(v.tuple([v.optional(v.string()), one]), [])), [[
    "0",
    undefined,
  ], ["1", 1]]);
  const exact = v.tuple([v.exactOptional(v.string()), one]);
  assertEquals([problems(exact, []), output(exact, ["a"])], [["0 missing"], ["a", 1]]);
  sorts(described(exact), [["a"]], [[]]);
});

Deno.test("the sides of an intersection know each other's keys", () => {
  const [named, measured] = [
    v.strictObject({ name: v.string() }),
    v.strictObject({ feet: v.number() }),
  ];
  const boat = { name: "Tern", feet: 30 };
  const direct = v.intersection([named, measured]);
  const wrapped = v.intersection([
    v.lazy(() => v.pipe(named, v.meta({ id: "Named" }))),
    v.nullable(measured),
  ]);
  const inUnion = v.intersection([named, v.union([measured, v.strictObject({ rig: v.string() })])]);
  for (const schema of [direct, wrapped, inUnion]) {
    assertEquals(output(schema, boat), boat);
    sorts(described(schema), [boat], [{ ...boat, sails: 2 }, { name: "Tern" }]);
    assertEquals(v.encode(schema, boat).value, boat);
    assertEquals(v.parse(v.coerce(schema), new URLSearchParams("name=Tern&feet=30")), boat);
  }
  assertEquals(problems(direct, { ...boat, sails: 2 }), ["sails unknown_key"]);
  sorts(inUnion, [], [{ ...boat, rig: "sloop" }]);
  const nested = v.intersection([
    v.object({ all: v.array(named) }),
    v.object({ all: v.array(measured) }),
  ]);
  assertEquals(problems(nested, { all: [boat, { ...boat, x: 1 }] }), ["all.1.x unknown_key"]);
  sorts(described(nested), [{ all: [boat] }], [{ all: [{ ...boat, x: 1 }] }]);
  sorts(v.intersection([measured, v.record(v.string(), v.number())]), [{ feet: 1, beam: 2 }], [{
    feet: 1,
    beam: "",
  }]);
});

Deno.test("a format refuses what its parser would drop or read as something else", () => {
  sorts(text(v.url()), ["https://a.example/a b?c=\\", "http://127.0.0.1:80/", "file:///a"], [
    "https://a.example/\r\nSet-Cookie: x",
    "https://a.exam\tple/",
    " https://a.example",
    "https://a.example/ ",
    "https://a.example/\0",
    "https://a.example\\@b.example",
    "https:a.example",
    "http://0x7f.1/",
    "https://a\u00ad.example",
  ]);
  sorts(text(v.hostname()), ["192.168.1.30", "a1.b2", "1.a"], [
    "192.168.1.300",
    "127.1",
    "a.0x7f",
    "010.0.0.1",
  ]);
});

Deno.test("a media type is compared by its meaning", () => {
  const of = (type) => new File([], "a", { type });
  sorts(
    v.file({ types: ["audio/webm;codecs=opus"] }),
    ["audio/webm;codecs=opus", 'Audio/WebM; rate=8000; codecs="opus"'].map(of),
    ["audio/webm", "audio/webm;codecs=vorbis", ""].map(of),
  );
});

Deno.test("an issue names what it got, and a locale reads its fields", () => {
  assertEquals(printed(v.string(), new Date(0)), "Expected string, received Date");
  assertEquals(printed(v.array(v.null()), new Map()), "Expected array, received Map");
  assertEquals(printed(v.date(), new Date(NaN)), "Expected valid date, received an invalid Date");
  const said = (schema, input, message = en) =>
    v.safeParse(schema, input, { message }).issues[0].message;
  assertEquals([said(v.literal(true), false), said(v.literal(false), true)], [
    "Tick this box",
    "Leave this box unticked",
  ]);
  const [issue] = v.coerce(v.number())("1,5").issues;
  assertEquals(de({ ...issue, expected: "", message: "" }), "Geben Sie eine Zahl ein");
  assertEquals([said(v.date(), 1), said(v.union([v.number(), v.null()]), "")], [
    "Enter a valid date",
    "Enter a number",
  ]);
});

Deno.test("a size is checked before the user's code gets any item", async () => {
  let calls = 0;
  const counted = (step) => v.pipe(v.number(), step(() => ++calls > 0));
  const many = range(5000);
  for (const item of [counted(v.check), counted(v.checkAsync)]) {
    const list = v.array(item);
    for (
      const [head, check, input] of [
        [list, v.maxLength(2), many],
        [list, v.minLength(3), [1]],
        [v.lazy(() => list), v.length(2), many],
        [v.compile(list), v.maxLength(2), many],
        [v.tuple([item], item), v.maxLength(2), many],
        [v.set(item), v.maxLength(2), new Set(many)],
        [v.map(v.number(), item), v.maxLength(2), new Map(many.entries())],
      ]
    ) {
      for (const schema of [v.pipe(head, check), v.compile(v.pipe(head, check))]) {
        assertEquals((await v.safeParseAsync(schema, input)).issues.map(({ path }) => path), [[]]);
      }
    }
  }
  assertEquals(calls, 0);
  assertEquals(
    output(v.pipe(v.set(text(v.toLowerCase(), v.check(Boolean))), v.maxLength(1)), new Set("aA"))
      .size,
    1,
  );
});

Deno.test("misuse is an error that names what is wrong", async () => {
  const finding = (found) => v.parseAsync(text(v.refineAsync(() => found)), "");
  await assertRejects(() => finding({ code: 3, message: "x" }), TypeError, "the code of an issue");
  await assertRejects(() => finding({ path: [{}], message: "x" }), TypeError, "each key of a path");
  assertEquals(
    (await v.safeParseAsync(text(v.refineAsync(() => ({ code: "~pending" }))), "")).issues[0].code,
    "~pending",
  );
  assertThrows(() => v.url({ protocols: [3] }), TypeError, "each protocol");
  assertThrows(() => v.checkFields([null, {}], () => true), TypeError, "each key");
  assertThrows(() => v.meta({ examples: 3 }), TypeError, "examples");
});

Deno.test("the writer describes each part truly", () => {
  const written = (schema, options) =>
    v.toJsonSchema(schema, { unrepresentable: "loosen", ...options });
  const short = written(v.pipe(text(v.meta({ id: "Name" })), v.maxLength(5)));
  assertEquals([short.maxLength, short.maxItems], [5, undefined]);
  const checked = text(v.checkAsync(() => true));
  assertEquals(written(v.withDefault(v.array(checked), [])).default, []);
  assertEquals(written(v.withInputDefault(checked, "a")).default, "a");
  const Tree = v.object({ size: v.number(), kids: v.array(v.lazy(() => Tree)) });
  const other = described(v.object({ tree: v.fromStandard(v.toStandard(Tree)) }));
  const leaf = { size: 1, kids: [] };
  sorts(other, [{ tree: { size: 1, kids: [leaf] } }], [{}, { tree: { size: 1, kids: [{}] } }]);
});

Deno.test("openapi-3.0 gets only the keys and names that it allows", () => {
  const unit = v.pipe(
    v.number(),
    v.meta({ id: "Länge / m", unit: "m", "x-own": 1, readOnly: true }),
  );
  const { definitions } = v.toJsonSchema(v.object({ unit }), { target: "openapi-3.0" });
  assertEquals(definitions, {
    Lange_m: { type: "number", "x-unit": "m", "x-own": 1, readOnly: true },
  });
  const imported = fromJsonSchema({ type: "array", $comment: "a" });
  assertEquals(v.toJsonSchema(imported, { target: "openapi-3.0" }), {
    "x-$comment": "a",
    type: "array",
    items: {},
  });
});

Deno.test("thousands of models, options and keys are no obstacle", () => {
  const models = range(3000).map((index) =>
    v.pipe(
      v.strictObject({
        id: v.number(),
        next: v.optional(v.lazy(() => models[(index + 1) % 3000])),
      }),
      v.meta({ id: `M${index}` }),
    )
  );
  assertEquals(Object.keys(v.toJsonSchema(models[0]).$defs).length, 3000);
  const chain = range(20_000).reduce((next) => v.object({ next: v.optional(next) }), v.null());
  assertEquals([output(chain, { next: {} }), v.encode(chain, {}).value], [{ next: {} }, {}]);
  sorts(described(chain), [{ next: {} }], [{ next: 1 }]);
  const doubling = range(40).reduce(
    (next) => v.object({ a: v.optional(next), b: v.optional(next) }),
    v.null(),
  );
  sorts(described(doubling), [{ a: {} }], [{ b: 1 }]);

  const $defs = Object.fromEntries(
    range(2000).map((
      index,
    ) => [index, {
      type: "object",
      properties: { next: { $ref: `#/$defs/${(index + 1) % 2000}` } },
    }]),
  );
  sorts(described(fromJsonSchema({ $ref: "#/$defs/0", $defs })), [{ next: {} }], [{
    next: { next: 1 },
  }]);

  const names = range(20_000).map(String);
  const tagged = v.union(names.map((name) => v.object({ name: v.literal(name) })));
  for (
    const [schema, inputs] of [[v.union(names.map((name) => v.literal(name))), names], [
      tagged,
      names.map((name) => ({ name })),
    ]]
  ) {
    assert(inputs.every(v.guard(schema)));
    assert(compile(v.array(schema))(inputs.slice(0, 500)).ok);
  }
  const wide = compile(
    fromJsonSchema({
      properties: Object.fromEntries(names.map((name) => [name, { type: "string" }])),
    }),
  );
  const row = Object.fromEntries(names.map((name) => [name, name]));
  assertEquals(
    range(12).map(() => wide(row).ok && !wide({ ...row, 7: 7 }).ok),
    range(12).map(() => true),
  );
});

Deno.test("a getter that builds new schemas without end is refused by the writer", () => {
  const make = () => v.object({ next: v.optional(v.lazy(make)) });
  assertThrows(() => v.toJsonSchema(make()), TypeError, "unfolds without end");
});
