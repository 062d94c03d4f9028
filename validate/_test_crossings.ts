// Wrappers, structures and steps in every mix, each with the test of its declared output type.
import fc from "fast-check";
import * as v from "./mod.ts";

/** `absent` is what the type says of a key: `skip` makes it optional. `fill` is some output. */
const of = (text, schema, values, hasType, fill, absent) => ({
  schema,
  values,
  hasType,
  fill,
  absent,
  toString: () => text,
});

const ABSENT = Symbol();
const junk = fc.constantFrom(undefined, null, 0, "", "abc", [], {}, [1], { a: 1, z: 1 });
const mostly = (values) => fc.oneof({ weight: 9, arbitrary: values }, junk);
const isText = (value) => typeof value === "string";

const LEAVES = [
  of("string", v.string(), fc.constantFrom("a", "abc"), isText, "a"),
  of("short", v.pipe(v.string(), v.maxLength(2)), fc.constantFrom("a", "abc"), isText, "a"),
  of("number", v.pipe(v.number(), v.min(1)), fc.constantFrom(0, 1, 2), Number.isFinite, 1),
  of("true", v.literal(true), fc.boolean(), (value) => value === true, true),
];

function wrappers({ transforms = true, fallbacks = true }) {
  const around = (name, make, hasType = (one, value) => one.hasType(value), absent) => (one) =>
    of(
      `${name}(${one})`,
      make(one),
      one.values,
      (value) => hasType(one, value),
      one.fill,
      absent === undefined ? one.absent : absent,
    );
  const or = (...extras) => (one, value) => extras.includes(value) || one.hasType(value);
  const defined = (one, value) => value !== undefined && one.hasType(value);
  const ifFills = (wrap) => (one) => one.fill === undefined ? one : wrap(one);
  return [
    around("optional", (one) => v.optional(one.schema), or(undefined), "skip"),
    around("exactOptional", (one) => v.exactOptional(one.schema), or(), "skip"),
    around("nullable", (one) => v.nullable(one.schema), or(null)),
    around("nullish", (one) => v.nullish(one.schema), or(null, undefined), "skip"),
    ifFills(around("withDefault", (one) => v.withDefault(one.schema, one.fill), defined, "fill")),
    around("lazy", (one) => v.lazy(() => one.schema)),
    around("compile", (one) => v.compile(one.schema)),
    around("describe", (one) => v.pipe(one.schema, v.describe("A note"))),
    around("required", (one) => v.required(v.object({ a: one.schema })).shape.a, defined, false),
    ...fallbacks ? [ifFills(around("fallback", (one) => v.fallback(one.schema, one.fill)))] : [],
    ...transforms
      ? [
        around(
          "vanishing",
          (one) => v.pipe(one.schema, v.transform((value) => value === "a" ? undefined : value)),
          or(undefined),
        ),
        around("check", (one) => v.pipe(one.schema, v.check((value) => value !== 2))),
      ]
      : [],
  ];
}

const hasPart = (container, key, one) =>
  key in container ? one.hasType(container[key]) : one.absent === "skip";

function object(name, fields) {
  const entries = Object.entries(fields);
  const mapped = (pick) => Object.fromEntries(entries.map(([key, one]) => [key, pick(one)]));
  const values = fc.record(mapped((one) => fc.option(mostly(one.values), { nil: ABSENT, freq: 3 })))
    .map((all) => Object.fromEntries(Object.entries(all).filter(([, value]) => value !== ABSENT)));
  const hasType = (value) =>
    typeof value === "object" && !!value && entries.every(([key, one]) => hasPart(value, key, one));
  return of(
    `${name}({${entries.map(([key, one]) => `${key}:${one}`)}})`,
    v[name](mapped((one) => one.schema)),
    values,
    hasType,
  );
}

function structures(any) {
  const modes = fc.constantFrom("object", "strictObject", "looseObject");
  const pair = fc.tuple(any, any);
  return [
    fc.tuple(modes, pair).map(([name, [a, b]]) => object(name, { a, b })),
    any.map((one) =>
      of(
        `array(${one})`,
        v.pipe(v.array(one.schema), v.maxLength(2)),
        fc.array(mostly(one.values), { maxLength: 3 }),
        (value) => Array.isArray(value) && value.every(one.hasType),
        [],
      )
    ),
    pair.map((items) =>
      of(
        `tuple(${items})`,
        v.tuple(items.map((one) => one.schema)),
        fc.tuple(fc.nat(2), ...items.map((one) => mostly(one.values))).map(([length, ...all]) =>
          all.slice(0, length)
        ),
        (value) =>
          Array.isArray(value) && Object.keys(value).length === value.length &&
          items.every((one, index) => hasPart(value, index, one)),
      )
    ),
    fc.tuple(any, fc.constantFrom(...LEAVES)).map((options) =>
      of(
        `union(${options})`,
        v.union(options.map((one) => one.schema)),
        fc.oneof(...options.map((one) => one.values)),
        (value) => options.some((one) => one.hasType(value)),
        undefined,
        options[0].absent,
      )
    ),
    fc.tuple(fc.constantFrom("object", "strictObject"), pair).map(([name, [a, b]]) => {
      const parts = [object("strictObject", { a }), object(name, { b })];
      const values = fc.tuple(...parts.map((one) => one.values)).map(([left, right]) => ({
        ...left,
        ...right,
      }));
      return of(
        `intersection(${parts})`,
        v.intersection(parts.map((one) => one.schema)),
        values,
        (value) => parts.every((one) => one.hasType(value)),
      );
    }),
  ];
}

/** Cases of the form `[{ schema, hasType }, inputs]`. */
export function crossings(options) {
  const { any } = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 4, depthIdentifier: "crossing" },
      fc.constantFrom(...LEAVES),
      {
        weight: 2,
        arbitrary: fc.tuple(fc.constantFrom(...wrappers(options)), tie("any")).map(([wrap, one]) =>
          wrap(one)
        ),
      },
      { weight: 2, arbitrary: fc.oneof(...structures(tie("any"))) },
    ),
  }));
  return any.chain((one) =>
    fc.tuple(fc.constant(one), fc.array(mostly(one.values), { minLength: 5, maxLength: 5 }))
  );
}
