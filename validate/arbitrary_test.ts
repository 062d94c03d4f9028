import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { Money, SEEDED } from "../containers/_test_values.ts";
import { schemaCases } from "./_test_schemas.ts";
import { arbitrary, arbitraryInvalid, sample } from "./arbitrary.ts";
import { fromJsonSchema } from "./json_schema.ts";
import * as v from "./mod.ts";

const text = (...steps) => v.pipe(v.string(), ...steps);
const number = (...steps) => v.pipe(v.number(), ...steps);
const draw = (values, numRuns = 1000) => fc.sample(values, { seed: 7, numRuns });

const Tree = v.object({ label: v.string(), kids: v.array(v.lazy(() => Tree)) });
const Order = v.strictObject({
  id: text(v.uuid()),
  sku: text(v.regex(/^[A-Z]{3}-\d{4}$/)),
  mail: text(v.email()),
  at: text(v.isoDateTime()),
  name: text(v.trim(), v.minLength(40), v.maxLength(41)),
  price: number(v.min(19.95), v.max(20.05), v.multipleOf(0.01)),
  tags: v.pipe(v.array(v.oneOf(["a", "b", "c", "d"])), v.unique(), v.minLength(1), v.maxLength(4)),
  pay: v.union([
    v.object({ by: v.literal("card"), last4: text(v.length(4)) }),
    v.object({ by: v.literal("cash") }),
  ]),
  note: v.optional(v.string()),
  tree: Tree,
});

function holds(schema, runs = 100, options = undefined) {
  for (const input of [...draw(arbitrary(schema, options), runs), ...sample(schema, options)]) {
    assertEquals(schema(input).issues, undefined);
  }
  for (const { input, path } of draw(arbitraryInvalid(schema, options), runs)) {
    const { issues } = schema(input);
    assertEquals(issues.map((issue) => issue.path), issues.map(() => path));
  }
}

Deno.test("every generated order is valid, and every broken one has its issues at its path", () => {
  holds(Order, 1000);
  const codes = new Set(
    draw(arbitraryInvalid(Order)).map(({ input }) => Order(input).issues[0].code),
  );
  for (
    const code
      of "type missing unknown_key uuid regex min max multiple_of min_length max_length unique"
        .split(" ")
  ) {
    assert(codes.has(code), code);
  }
});

Deno.test("bounds and every option come up", () => {
  const orders = draw(arbitrary(Order));
  const seen = (read) => [...new Set(orders.map(read))].sort();
  assertEquals(seen(({ price }) => price).length, 11);
  assertEquals(seen(({ name }) => [...name].length), [40, 41]);
  assertEquals(seen(({ tags }) => tags.length), [1, 2, 3, 4]);
  assertEquals(seen(({ pay }) => pay.by), ["card", "cash"]);
  assertEquals(seen((order) => "note" in order), [false, true]);
  assert(orders.some(({ tree }) => tree.kids[0]?.kids.length));
  const table = [
    [number(v.min(-0.123), v.max(1e9 + 0.5)), Number, [-0.123, 1e9 + 0.5]],
    [number(v.integer(), v.gt(3), v.lt(1e12)), Number, [4, 1e12 - 1]],
    [v.pipe(v.bigint(), v.min(-(10n ** 30n)), v.lt(0n)), BigInt, [-(10n ** 30n), -1n]],
    [v.pipe(v.date(), v.min(new Date(5)), v.max(new Date(9e12))), Number, [5, 9e12]],
    [text(v.regex(/^[a-z]+$/), v.minLength(30), v.maxLength(300)), (one) => one.length, [30, 300]],
    [v.pipe(v.array(v.boolean()), v.minLength(2), v.maxLength(200)), (one) => one.length, [2, 200]],
  ];
  for (const [schema, read, bounds] of table) {
    const values = draw(arbitrary(schema)).map((one) => read(one));
    assertEquals(bounds.filter((bound) => values.includes(bound)), bounds);
  }
});

Deno.test("values shrink to the smallest that fails, and stay valid", () => {
  const smallest = (schema, passes, seed) => {
    const check = (input) => v.is(schema, input) && passes(input);
    return fc.check(fc.property(arbitrary(schema), check), { seed }).counterexample[0];
  };
  for (let seed = 0; seed < 20; seed++) {
    assertEquals(
      smallest(v.array(number(v.integer(), v.min(0))), (list) => list.every((n) => n < 7), seed),
      [7],
    );
    assertEquals(smallest(text(v.regex(/^[a-z]+\d$/)), (one) => one.length < 4, seed), "aaa0");
    assertEquals(smallest(v.object({ a: v.optional(v.string()) }), () => false, seed), {});
  }
});

Deno.test("narrow checks are built, alone and together", () => {
  const formats =
    "email url uuid ipv4 ipv6 hostname isoDate isoTime isoDateTime isoDuration base64 base64url hex ulid e164";
  const schemas = [
    ...formats.split(" ").map((name) => text(v[name]())),
    text(v.url({ protocols: ["postgres"] })),
    text(v.isoDateTime({ local: true })),
    text(v.email({ tld: true }), v.endsWith("@corp.example"), v.maxLength(30)),
    text(v.hex(), v.length(64)),
    text(v.startsWith("sk_"), v.includes("."), v.endsWith("=="), v.length(20)),
    text(v.regex(/^(?=.*\d)(?=.*[A-Z]).{8,}$/)),
    text(v.minLength(8), v.regex(/[A-Z]/), v.regex(/\d/), v.regex(/[!?]/)),
    text(v.regex(/^\p{Script=Greek}{2}(?:ab|c)+?\u{1f600}$/iu)),
    text(v.toUpperCase(), v.regex(/^[A-Z]{2}$/)),
    text(v.transform(Number), v.number(), v.integer(), v.min(1000), v.max(1001)),
    text(v.tryTransform(BigInt)),
    text(v.oneOf(["only"])),
    v.codec(v.string(), v.pipe(v.bigint(), v.min(10n ** 20n)), { decode: BigInt, encode: String }),
    number(v.gt(0), v.lt(1e-9)),
    number(v.multipleOf(0.3), v.multipleOf(7), v.gt(1e6)),
    number(v.safeInteger()),
    v.template(["#", v.number(), v.oneOf(["px", "em"])]),
    v.pipe(
      v.array(v.object({ id: number(v.integer(), v.min(1), v.max(9)) })),
      v.uniqueBy(({ id }) => id),
      v.length(9),
    ),
    v.pipe(v.set(v.boolean()), v.length(2)),
    v.pipe(v.map(v.number(), v.date()), v.minLength(3)),
    v.record(v.number(), v.file({ types: ["image/*"], maxSize: 9 })),
    v.tuple([v.symbol(), v.optional(v.number())], v.null()),
    v.intersection([
      v.object({ a: number(v.min(5), v.integer()) }),
      v.object({ a: number(v.max(6)), b: v.string() }),
    ]),
    v.pipe(
      v.object({ lo: v.number(), hi: v.number() }),
      v.checkFields(["lo", "hi"], ({ lo, hi }) => lo < hi),
    ),
    v.json(Tree),
    v.coerce(Order),
    v.env(v.object({ port: number(v.integer()), db: v.object({ on: v.boolean() }) })),
    v.custom((input) => typeof input === "boolean"),
  ];
  for (const schema of schemas) holds(schema);
});

Deno.test("the common keywords of a JSON Schema are built", () => {
  holds(
    fromJsonSchema({
      type: "object",
      required: ["id", "size", "tags", "shape", "pair"],
      additionalProperties: false,
      properties: {
        id: { type: "string", format: "uuid" },
        link: { type: "string", format: "uri", maxLength: 40 },
        code: { type: "string", pattern: "^[A-Z]{2}\\d+$", minLength: 9 },
        size: {
          allOf: [{ type: "integer", minimum: 1000 }, { exclusiveMaximum: 1010, multipleOf: 5 }],
        },
        tags: { type: "array", items: { enum: [1, "b", null] }, uniqueItems: true, minItems: 3 },
        shape: {
          oneOf: [{ const: { round: [true] } }, { type: ["number", "null"], not: { const: 0 } }],
        },
        pair: { type: "array", prefixItems: [{ type: "boolean" }], items: false },
        more: { type: "object", additionalProperties: { $ref: "#" }, minProperties: 1 },
      },
    }),
    200,
  );
});

Deno.test("whatever is generated for a random schema is valid, or it is refused by name", () => {
  let built = 0;
  fc.assert(
    fc.property(schemaCases(), ({ schema }) => {
      let inputs;
      try {
        inputs = draw(arbitrary(schema), 5);
      } catch (error) {
        return assert(
          /^Cannot call arbitrary: .* at .*overrides/s.test(error.message),
          error.stack,
        );
      }
      built++;
      for (const input of inputs) assertEquals(schema(input).issues, undefined);
    }),
    { ...SEEDED, numRuns: 200 },
  );
  assert(built > 130, `${built}`);
});

Deno.test("what cannot be built is refused with its path, and an override stands in", async () => {
  const parts = [
    [v.instance(Money), new Money(1)],
    [text(v.check((one) => one === "open sesame")), "open sesame"],
    [text(v.checkAsync((one) => Promise.resolve(one === "free"))), "free"],
    [v.custom((one) => one instanceof Money), new Money(1)],
  ];
  for (const [part, value] of parts) {
    const schema = v.object({ rows: v.tuple([v.pipe(part, v.describe("x"))]), n: v.number() });
    assertThrows(
      () => sample(schema),
      TypeError,
      "at rows[0]; give its schema an arbitrary in overrides",
    );
    const overrides = new Map([[part, fc.constant(value)]]);
    for (const input of sample(schema, { overrides })) {
      assertEquals((await v.parseAsync(schema, input)).rows, [value]);
    }
    for (const { input } of draw(arbitraryInvalid(schema, { overrides }), 20)) {
      assert(!(await v.safeParseAsync(schema, input)).ok);
    }
  }
  const endless = v.object({ next: v.lazy(() => endless) });
  assertThrows(() => arbitrary(endless), TypeError, "at next");
  assertThrows(
    () => arbitrary(v.object({ a: v.optional(v.never()), b: number(v.min(2), v.max(1)) })),
    TypeError,
    "at b",
  );
  assertThrows(
    () => draw(arbitraryInvalid(v.fallback(v.null(), null))),
    TypeError,
    "found no input",
  );
  assertThrows(() => arbitrary(v.string(), { overrides: {} }), TypeError, "overrides");
  assertThrows(() => sample(v.string(), { count: -1 }), Error, "count");
});

Deno.test("sample() gives small inputs, the same for the same seed", () => {
  assertEquals(sample(Order, { seed: 3 }), sample(Order, { seed: 3 }));
  assert(sample(Order, { seed: 3 })[0].id !== sample(Order, { seed: 4 })[0].id);
  assertEquals([sample(Order).length, sample(Order, { count: 0 })], [10, []]);
  for (const order of sample(Order, { count: 50 })) {
    assert(/^[ -~]{1,900}$/.test(JSON.stringify(order)));
  }
});

Deno.test("a sample reaches no real person, and has variety enough for a unique column", () => {
  const of = (step) => sample(v.pipe(v.string(), step), { count: 1000 });
  const hosts = [
    ...of(v.email()).map((email) => email.split("@").at(-1)),
    ...of(v.url()).map((url) => new URL(url).hostname),
    ...of(v.hostname()),
  ];
  assertEquals(
    hosts.filter((host) =>
      !/(?:^|\.)(?:example\.(?:com|net|org)|example|test|invalid|localhost)$/.test(host)
    ),
    [],
  );
  for (const step of [v.email(), v.nonEmpty()]) assert(new Set(of(step)).size > 950);
});
