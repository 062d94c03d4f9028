import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { output, problems, sorts } from "./_test_helpers.ts";
import { schemaCases } from "./_test_schemas.ts";
import { sample } from "./arbitrary.ts";
import { fromJsonSchema } from "./json_schema.ts";
import * as v from "./mod.ts";

const text = (...steps) => v.pipe(v.string(), ...steps);

Deno.test("inspect() folds wrappers and pipes into one view", () => {
  const Name = text(v.trim(), v.minLength(2), v.describe("Her name"), v.email(), v.check(Boolean));
  const view = v.inspect(v.compile(v.withDefault(v.nullable(v.lazy(() => Name)), "Tern")));
  assertEquals(view, {
    kind: "string",
    isOptional: true,
    isNullable: true,
    default: "Tern",
    meta: { description: "Her name" },
    checks: [{ code: "min_length", min: 2 }, { code: "email" }, { code: "check" }],
  });
  assert([view, view.meta, view.checks, view.checks[0]].every(Object.isFrozen));
  assertEquals("default" in v.inspect(v.optional(v.withDefault(v.number(), 1))), false);
  assertEquals(v.inspect(text(v.transform(Number), v.min(1))).checks, []);
  assertEquals(v.inspect(v.file({ maxSize: 9 })).checks, [{ code: "file_size", maxSize: 9 }]);
});

Deno.test("inspect() names each kind by its function, and gives children as schemas", () => {
  const [a, b] = [v.string("a"), v.number("b")];
  const views = [
    [v.coerce(v.strictObject({ a })), { kind: "object", shape: { a } }],
    [v.array(a), { kind: "array", item: a }],
    [v.tuple([a], b), { kind: "tuple", items: [a], item: b }],
    [v.record(a, b), { kind: "record", key: a, value: b }],
    [v.union([a, b]), { kind: "union", options: [a, b] }],
    [v.withJsonSchema(v.oneOf(["a"])), { kind: "oneOf", values: ["a"] }],
    [v.literal(true), { kind: "literal", values: [true] }],
    ...["null", "undefined", "any", "unknown", "date"].map((kind) => [v[kind](), { kind }]),
    [fromJsonSchema({}), { kind: "fromJsonSchema" }],
  ];
  for (const [schema, expected] of views) {
    const { isOptional: _, isNullable: __, meta: ___, checks: ____, ...core } = v.inspect(schema);
    assertEquals(core, expected);
  }
});

Deno.test("inspect() tells truly whether any schema takes null, and shows no node", () => {
  fc.assert(
    fc.property(schemaCases({ isJson: true }), ({ schema, text }) => {
      const view = v.inspect(schema);
      assert(!JSON.stringify(view).includes('"link"') && !("run" in view));
      assert(!view.isNullable || view.checks.length || schema(null).ok);
      const hasUserCode = /check|refine|withRun|ransform|custom|standard|preprocess/.test(text);
      if (!hasUserCode) assertEquals(view.isNullable, schema(null).ok);
    }),
    SEEDED,
  );
});

Deno.test("defaultsOf() gives the declared defaults, through nested objects", () => {
  const Rig = v.object({ masts: v.withDefault(v.number(), 1), kind: v.string() });
  const Boat = v.coerce(v.object({
    name: v.string(),
    crew: v.withDefault(v.array(v.string()), []),
    rig: Rig,
    spare: v.optional(Rig),
    section: v.withInputDefault(Rig, { kind: "sloop" }),
    plain: v.object({ a: v.string() }),
    tender: v.nullable(v.lazy(() => Boat)),
  }));
  assertEquals(v.defaultsOf(Boat), {
    crew: [],
    rig: { masts: 1 },
    section: { masts: 1, kind: "sloop" },
  });
  assert(v.defaultsOf(Boat).crew !== v.defaultsOf(Boat).crew);
  assertEquals([v.defaultsOf(v.partial(Rig)), v.defaultsOf(v.string())], [{}, undefined]);
});

const Tree = v.object({
  name: v.string(),
  get kids() {
    return v.array(Tree);
  },
});

Deno.test("a getter in a shape makes it recursive, for every consumer", () => {
  const tree = { name: "a", kids: [{ name: "b", kids: [] }] };
  assertEquals(output(Tree, tree), tree);
  assertEquals(problems(Tree, { name: "a", kids: [{ kids: [] }] }), ["kids.0.name missing"]);
  sorts(fromJsonSchema(v.toJsonSchema(Tree)), [tree, ...sample(Tree)], [{ name: "a", kids: [{}] }]);
  assertEquals(v.encode(Tree, tree).value, tree);
  assertEquals(v.parse(v.coerce(Tree), new URLSearchParams("name=a&kids[0].name=b")), tree);
  assertStrictEquals(v.inspect(v.inspect(Tree).shape.kids).item, Tree);
  const endless = () =>
    v.object({
      get next() {
        return v.optional(endless());
      },
    });
  assertEquals(output(endless(), { next: { next: {} } }), { next: { next: {} } });
  assertThrows(
    () =>
      v.object({
        get bad() {
          return 1;
        },
      })({ bad: 1 }),
    TypeError,
    'key "bad"',
  );
});

Deno.test("deepPartial() makes every key optional, and fills in nothing", () => {
  const Rig = v.strictObject({ masts: v.withDefault(v.number(), 1), kind: v.string() });
  const Patch = v.deepPartial(v.coerce(v.object({
    rig: v.withDefault(Rig, { masts: 1, kind: "" }),
    spares: v.pipe(v.array(v.nullable(Rig)), v.maxLength(1)),
    byName: v.record(v.string(), Rig),
    name: text(v.check((name) => name !== "root")),
    tree: Tree,
  })));
  const patch = { rig: {}, spares: [{ masts: 2 }], byName: { a: {} }, tree: { kids: [{}] } };
  assertEquals([output(Patch, patch), output(Patch, {})], [patch, {}]);
  assertEquals(problems(Patch, { rig: { x: 1 }, spares: [{}, {}], name: "root" }), [
    "rig.x unknown_key",
    "spares max_length",
    "name check",
  ]);
  assertEquals(Object.keys(v.unwrap(v.unwrap(Patch.shape.rig)).shape), ["masts", "kind"]);
  const Checked = v.object({ rig: v.pipe(Rig, v.check((rig) => rig.kind.length > 0)) });
  assertThrows(() => v.deepPartial(Checked), TypeError, "the step check may not fit");
});

Deno.test("withUnknownKeys() keeps the checks, and may go deep", () => {
  const Boat = v.pipe(v.object({ tree: Tree }), v.check(({ tree }) => tree.name !== "root"));
  const input = { tree: { name: "a", kids: [{ name: "b", kids: [], y: 2 }] }, x: 1 };
  assertEquals(problems(v.withUnknownKeys(Boat, "refuse"), input), ["x unknown_key"]);
  assertEquals(problems(v.withUnknownKeys(Boat, "refuse", { deep: true }), input), [
    "tree.kids.0.y unknown_key",
    "x unknown_key",
  ]);
  const Keeping = v.withUnknownKeys(Boat, "keep", { deep: true });
  assertEquals(output(Keeping, input), input);
  assertEquals(Object.keys(output(v.withUnknownKeys(Keeping, "drop"), input)), ["tree"]);
  assertEquals(problems(Keeping, { tree: { name: "root", kids: [] } }), ["check"]);
  assertThrows(() => v.withUnknownKeys(Boat, "strip"), RangeError, "mode");
  assertThrows(() => v.withUnknownKeys(v.string(), "keep"), TypeError, "an object schema");
});

Deno.test("the formats of tokens, networks and ids, and a precision", () => {
  const token = "eyJhbGciOiJIUzI1NiJ9.e30.c2ln";
  const table = [
    [v.jwt(), [token, token.slice(0, -4)], ["a.b.c", "e30.e30.c2ln", `${token}.x`, `${token}=`]],
    [v.cidr(), ["10.0.0.0/8", "::/0", "2001:db8::/128"], [
      "10.0.0.0",
      "10.0.0.0/33",
      "::/129",
      "1.2.3/8",
      "10.0.0.0/08",
    ]],
    [v.mac(), ["00:1a:2B:3c:4d:5e", "00-1A-2B-3C-4D-5E"], ["00:1a-2b:3c:4d:5e", "00:1a:2b:3c:4d"]],
    [v.cuid2(), ["tz4a98xxat96iws9zmbrgj3a"], ["1z4a98", "Tz4a98", "a"]],
    [v.nanoid(), ["V1StGXR8_Z5jdHi6B-myT"], ["V1StGXR8_Z5jdHi6B-my", "V1StGXR8_Z5jdHi6B+myT"]],
    [v.isoDateTime({ precision: 3 }), ["2024-02-29T09:30:00.120Z"], [
      "2024-02-29T09:30:00Z",
      "2024-02-29T09:30:00.1234Z",
    ]],
    [v.isoDateTime({ precision: 0 }), ["2024-02-29T09:30:00+01:00"], ["2024-02-29T09:30:00.0Z"]],
    [v.isoDateTime({ precision: 1, local: true }), ["2024-02-29T09:30:00.1"], ["2024-02-29T09:30"]],
  ];
  for (const [step, good, bad] of table) {
    sorts(text(step), [...good, ...sample(text(step))], [
      ...bad,
      "a".repeat(1e6) + "!",
      "a.".repeat(1e6),
    ]);
    sorts(fromJsonSchema(v.toJsonSchema(text(step))), good, bad.slice(-1));
  }
  assertThrows(() => v.isoDateTime({ precision: -1 }), RangeError, "precision");
});

Deno.test("inspect() says that a schema takes null exactly if it does", () => {
  const Maybe = v.nullable(v.string());
  for (
    const schema of [
      v.unknown(),
      v.any(),
      v.jsonValue(),
      v.intersection([Maybe, v.unknown()]),
      v.intersection([Maybe, v.string()]),
      v.pipe(Maybe, v.string()),
      v.pipe(Maybe, v.transform(String), v.string()),
      v.json(Maybe),
      v.fallback(v.string(), ""),
      v.union([v.number(), v.coerce(Maybe)]),
      fromJsonSchema({ type: ["string", "null"] }),
      fromJsonSchema({ not: { type: "null" } }),
    ]
  ) assertEquals(v.inspect(schema).isNullable, v.is(schema, null));
});
