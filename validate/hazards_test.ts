import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import {
  cyclicArray,
  cyclicObject,
  nested,
  nestedArrays,
  owning,
  SEEDED,
  SPECIAL_KEYS,
} from "../containers/_test_values.ts";
import { deepFreeze } from "../containers/mod.ts";
import { output, problems } from "./_test_helpers.ts";
import { casesWithInputs } from "./_test_schemas.ts";
import { compile } from "./_test_generated.ts";
import * as v from "./mod.ts";

/** Recursive schemas that take `nested(n)`, each by another route. */
function chains() {
  const ways = [
    (self) => v.union([v.number(), v.object({ next: self })]),
    (self) => v.union([v.number(), v.record(v.string(), self)]),
    (self) =>
      v.union([v.number(), v.object({ next: self, x: v.string() }), v.looseObject({ next: self })]),
    (self) =>
      v.union([v.number(), v.pipe(v.object({ next: v.optional(self) }), v.check(() => true))]),
  ];
  const schemas = ways.map((way) => {
    const schema = way(v.lazy(() => schema));
    return schema;
  });
  schemas.push(v.coerce(schemas[0]));
  return schemas.flatMap((schema) => [schema, compile(schema)]);
}

const codes = (schema, input) => schema(input).issues?.map((issue) => issue.code);

Deno.test("1,000 levels pass", () => {
  for (const schema of chains()) {
    assertEquals(codes(schema, nested(1000)), undefined);
    assert(v.is(schema, nested(1000)));
  }
});

Deno.test("deeper and cyclic values get one too_deep issue", () => {
  for (const schema of chains()) {
    const loop = {};
    loop.next = loop;
    for (const input of [nested(1001), nested(100_000), loop]) {
      assertEquals(codes(schema, input), ["too_deep"]);
      assert(!v.is(schema, input));
    }
  }
  const list = v.array(v.union([v.number(), v.fallback(v.lazy(() => list), [])]));
  const fork = v.object({ next: v.lazy(() => fork), other: v.lazy(() => fork) });
  for (
    const [schema, input] of [[list, cyclicArray()], [list, nestedArrays(100_000)], [
      fork,
      cyclicObject(),
    ]]
  ) {
    for (const one of [schema, compile(schema), v.coerce(schema)]) {
      assertEquals(codes(one, input), ["too_deep"]);
    }
  }
});

Deno.test("a raised maxDepth ends in too_deep, and not in a stack overflow", () => {
  for (const schema of chains()) {
    const { issues } = v.safeParse(schema, nested(200_000), { maxDepth: Infinity });
    assertEquals(issues.map((issue) => issue.code), ["too_deep"]);
  }
});

Deno.test("an object that appears twice is no cycle", () => {
  const shared = { a: 1 };
  assertEquals(output(v.array(v.object({ a: v.number() })), [shared, shared]), [shared, shared]);
});

Deno.test("a recursive union with no tag does work in step with the depth", () => {
  let visits = 0;
  const counted = v.custom(() => ++visits > 0);
  const self = v.lazy(() => schema);
  const schema = v.union([
    v.number(),
    v.object({ seen: counted, next: self, a: v.string() }),
    v.object({ seen: counted, next: self, b: v.string() }),
  ]);
  for (const one of [schema, compile(schema), v.coerce(schema)]) {
    for (const [leaf, isValid] of [[1, true], ["bad", false]]) {
      visits = 0;
      assertEquals(one(nested(40, (next) => ({ seen: 1, next, b: "" }), leaf)).ok, isValid);
      assertEquals(visits, 80);
    }
  }
});

Deno.test("five million bad items stop at maxIssues", () => {
  const input = new Array(5_000_000).fill("x");
  let visits = 0;
  for (const item of [v.number(), v.custom(() => ++visits < 0)]) {
    for (const schema of [v.array(item), compile(v.array(item))]) {
      const { issues } = schema(input);
      assertEquals([issues.length, issues[1000].code], [1001, "too_many_issues"]);
    }
  }
  assertEquals(visits, 2002);
  for (const items of [input, new Array(2 ** 32 - 1)]) {
    assertEquals(v.coerce(v.array(v.number()))(items).issues.length, 1001);
  }
  assertEquals(
    v.coerce(v.array(v.fallback(v.number(), 0)))(input.slice(0, 2000)).value.length,
    2000,
  );
});

Deno.test("special keys are data, and never an inherited member", () => {
  for (const key of SPECIAL_KEYS) {
    const input = owning(key, { admin: true });
    const inner = v.looseObject({});
    const field = v.object(owning(key, inner));
    for (
      const schema of [
        field,
        inner,
        v.record(v.string(), inner),
        v.intersection([field, inner]),
        v.coerce(field),
      ]
    ) {
      for (const one of [schema, compile(schema)]) {
        const { value } = one(input);
        assertEquals(Object.entries(value), [[key, { admin: true }]]);
        assert(Object.getPrototypeOf(value) === Object.prototype);
      }
    }
    assertEquals(problems(field, {}), [`${key} missing`]);
    assertEquals(Object.keys(output(v.partial(field), {})), []);
    assertEquals(problems(v.strictObject({}), input), [`${key} unknown_key`]);
  }
});

Deno.test("a frozen input is read and left as it is", () => {
  const schema = v.object({
    tags: v.array(v.pipe(v.string(), v.trim())),
    n: v.withDefault(v.number(), 1),
  });
  const input = deepFreeze({ tags: [" a"] });
  assertEquals(output(v.coerce(schema), input), { tags: ["a"], n: 1 });
});

Deno.test("an absent key never comes out as undefined, and no built-in passes as an empty object", () => {
  fc.assert(
    fc.property(casesWithInputs(), ([{ schema, text }, inputs]) => {
      const field = v.object({ key: schema });
      const { ok, value } = field({});
      // A fallback may give anything.
      if (ok && !text.includes("fallback")) assert(!("key" in value) || value.key !== undefined);
      assertEquals(v.object({ key: v.union([v.never(), schema]) })({}).ok, ok);
      for (
        const input of inputs.filter((one) =>
          typeof one === "object" && !/Object/.test(toString.call(one))
        )
      ) {
        assert(!field(input).ok);
      }
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
