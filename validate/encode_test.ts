import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { deepEqual } from "../containers/mod.ts";
import { problems } from "./_test_helpers.ts";
import { casesWithInputs } from "./_test_schemas.ts";
import { arbitrary } from "./arbitrary.ts";
import { compile } from "./_test_generated.ts";
import * as v from "./mod.ts";

const Instant = v.codec(v.pipe(v.string(), v.isoDateTime()), v.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
});
const Id = v.codec(v.string(), v.pipe(v.bigint(), v.min(1)), { decode: BigInt, encode: String });
const codes = ({ issues = [] }) =>
  issues.map(({ path, code }) => `${path.join(".")} ${code}`.trim());

Deno.test("encode() goes back through every structure", () => {
  const tree = v.object({ id: Id, kids: v.array(v.lazy(() => tree)) });
  const schema = compile(v.objectWithRest({
    at: v.optional(Instant),
    pair: v.tuple([Id], v.nullable(Id)),
    byId: v.record(v.string(), v.set(Id)),
    map: v.map(Id, v.union([v.number(), Id])),
    both: v.intersection([v.object({ a: Id }), v.object({ b: v.withDefault(Id, 1n) })]),
    text: v.json(tree),
  }, Id));
  const input = {
    at: "2024-02-29T00:00:00.000Z",
    pair: ["1", null, "2"],
    byId: { a: new Set(["3"]) },
    map: new Map([["4", "5"], ["6", 7]]),
    both: { a: "8", b: "9" },
    text: '{"id":"1","kids":[{"id":"2","kids":[]}]}',
    more: "3",
  };
  assertEquals(v.encode(schema, v.parse(schema, input)), { ok: true, value: input });
});

Deno.test("what either way of a codec throws is an issue, and each side is checked", () => {
  assertEquals([problems(Id, "x"), problems(Id, "0")], [["transform"], ["min"]]);
  assertEquals(codes(v.encode(v.array(Id), [0n, "1"])), ["0 min", "1 type"]);
  assertEquals(codes(v.encode(Instant, new Date(9e14))), ["iso_date_time"]);
  assertEquals(
    codes(
      v.encode(v.codec(v.string(), v.unknown(), { decode: String, encode: JSON.stringify }), 1n),
    ),
    ["transform"],
  );
});

Deno.test("encode() gives no input that would come back as something else", () => {
  assertEquals(codes(v.encode(v.pipe(v.string(), v.trim()), " a")), ["check"]);
  assertEquals(codes(v.encode(v.json(v.unknown()), { at: new Date() })), ["at type"]);
  assertEquals(codes(v.encode(v.union([Id, v.string()]), "5")), ["union"]);
  assertEquals(codes(v.encode(v.object({ a: v.withDefault(v.number(), 1) }), {})), ["a missing"]);
  assertEquals(v.encode(v.withDefault(v.pipe(v.number(), v.min(1)), 0), 0), {
    ok: true,
    value: undefined,
  });
});

Deno.test("encode() throws with the path at a one-way step", () => {
  const oneWay = v.pipe(v.string(), v.transform(Number));
  assertThrows(
    () => v.encode(v.object({ a: v.array(oneWay) }), { a: [1] }),
    TypeError,
    "transform at a[0]",
  );
  assertThrows(
    () => v.encode(v.object({ a: v.union([oneWay, oneWay]) }), { a: 1 }),
    TypeError,
    "transform at a",
  );
  assertThrows(() => v.encode(v.preprocess(String, v.string()), ""), TypeError, "preprocess");
});

Deno.test("toSearchParams() writes what coerce() reads back", () => {
  const schema = v.object({
    id: Id,
    on: v.boolean(),
    tags: v.array(v.string()),
    rows: v.array(v.object({ at: v.nullable(v.date()) })),
  });
  const value = {
    id: 7n,
    on: false,
    tags: ["a,b", "c"],
    rows: [{ at: null }, { at: new Date(0) }],
  };
  const text = (one) => decodeURIComponent(v.toSearchParams(one, value));
  assertEquals(
    text(schema),
    "id=7&on=false&tags=a,b&tags=c&rows[0].at=&rows[1].at=1970-01-01T00:00:00.000Z",
  );
  assertEquals(
    text(v.pick(v.coerce(schema, { separator: "," }), ["tags"])),
    "tags[0]=a,b&tags[1]=c",
  );
});

Deno.test("toSearchParams() throws with the path where text cannot say a value", () => {
  const table = [[v.optional(v.array(v.number())), []], [v.nullable(v.string()), null], [
    v.union([v.number(), v.string()]),
    "1",
  ], [v.map(v.string(), v.string()), new Map()]];
  for (const [a, value] of table) {
    assertThrows(() => v.toSearchParams(v.object({ a }), { a: value }), TypeError, "at a");
  }
  assertThrows(() => v.toSearchParams(v.object({ a: v.number() }), { a: "1" }), v.ValidationError);
});

/** What `write` gives, or `undefined` if it refuses with a path, as it may. */
function unlessRefused(write) {
  try {
    return write();
  } catch (error) {
    assert(/no way back|cannot say/.test(error.message), error.stack);
  }
}

/** Gives `holds` each output of random schemas, and counts how often it had something to check. */
function countOutputs(holds) {
  let count = 0;
  fc.assert(
    fc.property(
      casesWithInputs({ keys: ["a", "b", "a.b", "0", "__proto__"] }),
      ([{ schema, text }, inputs]) => {
        // The generator's defaults are `null`, which is not of their schemas' types.
        if (/withDefault|fallback/.test(text)) return;
        for (const { ok, value } of inputs.map(schema)) if (ok && holds(schema, value)) count++;
      },
    ),
    { ...SEEDED, numRuns: 2000 },
  );
  return count;
}

Deno.test("parse() after encode() gives the value back, for random schemas", () => {
  const count = countOutputs((schema, value) => {
    const encoded = unlessRefused(() => v.encode(schema, value));
    if (!encoded) return false;
    assertEquals(encoded.issues, undefined);
    assert(deepEqual(v.parse(schema, encoded.value), value));
    return true;
  });
  assert(count > 2000, `${count}`);
});

const Search = v.object({
  id: Id,
  since: v.optional(Instant),
  q: v.string(),
  page: v.withDefault(v.pipe(v.number(), v.safeInteger()), 1),
  ratio: v.nullable(v.number()),
  all: v.boolean(),
  sort: v.oneOf(["name", "Name", 1]),
  tags: v.array(v.string()),
  rows: v.array(v.object({ at: v.date(), pair: v.tuple([v.bigint(), v.boolean()]) })),
  pay: v.union([
    v.object({ by: v.literal("card"), last: v.string() }),
    v.object({ by: v.literal("cash"), last: v.number() }),
  ]),
  filter: v.json(v.record(v.string(), v.array(v.boolean()))),
});

Deno.test("coerce() after toSearchParams() and a query string gives the value back", () => {
  fc.assert(
    fc.property(arbitrary(Search), (input) => {
      const value = v.parse(Search, input);
      const query = new URLSearchParams(String(v.toSearchParams(Search, value)));
      // JSON tells neither -0 from 0 nor an absent key from `undefined`, and nor does a query.
      const asJson = (one) =>
        JSON.stringify(one, (_, part) => typeof part === "bigint" ? `${part}n` : part);
      assertEquals(asJson(v.parse(v.coerce(Search), query)), asJson(value));
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});
