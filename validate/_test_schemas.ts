// Random schemas, each with values that mostly fit it, for property tests.
import fc from "fast-check";
import { anyValue, foreign, instances, Money, SPECIAL_KEYS } from "../containers/_test_values.ts";
import { fromJsonSchema } from "./json_schema.ts";
import * as v from "./mod.ts";

/** Every call of a user's callback, by name. */
export const calls = [];
const logged = (name, fn) => (...args) => (calls.push(name), fn(...args));

const KEYS = ["a", "b", "c", "0", '"]);throw 1//', "\u2028${x}`\\", ...SPECIAL_KEYS];
const TEXTS = ["", " ", "a", " ab ", "abc", "A1", "😀", "😀😀", "12px", "a@b.co", "2024-02-29"];
const texts = fc.constantFrom(...TEXTS, "::1", "1.2.3.4", "09:30:00Z", "2023-02-29T09:30");
const numbers = fc.constantFrom(0, 1, 2, 3, -1, 0.5, 10);
const list = (item, maxLength = 3) => fc.array(item, { maxLength });

/** Built-ins, instances and values of another realm. */
const ODD_VALUES = [
  ...instances(),
  new Money(1),
  new Error("a"),
  Promise.resolve({}),
  ...["{ a: 1, b: 'a' }", "[1, 'a']", "new Date(5)", "new Map([['a', 1]])", "new Set([1])"].map(
    foreign,
  ),
];

const hasOddSize = (value) => typeof value === "object" || String(value).length % 2 === 1;
const standard = {
  "~standard": {
    version: 1,
    vendor: "test",
    validate: logged(
      "standard",
      (value) => value === 1 ? { issues: [{ message: "one" }] } : { value },
    ),
  },
};

/**
 * Cases of the form `{ text, schema, values }`. With `isJson`, only what JSON Schema can say; with
 * `isAsync`, steps that wait too.
 */
export function schemaCases({ isJson = false, isAsync = false, keys = KEYS } = {}) {
  const junk = isJson ? fc.oneof(texts, numbers, fc.jsonValue({ maxDepth: 1 })) : fc.oneof(
    texts,
    fc.constantFrom(undefined, null, NaN, -0, Infinity),
    anyValue,
    fc.constantFrom(...ODD_VALUES),
  );
  const of = (text, schema, good) => ({
    text,
    schema,
    values: fc.oneof({ weight: 9, arbitrary: good }, junk),
    toString: () => text,
  });
  const call = (name, ...args) => ({
    text: `${name}(${args.map(String)})`,
    step: v[name](...args),
  });
  const unlessJson = (...items) => isJson ? [] : items;
  const pipe = (head, steps) =>
    of(
      `pipe(${head},${steps.map((one) => one.text)})`,
      v.pipe(head.schema, ...steps.map((one) => one.step)),
      head.values,
    );
  const user = (name, fn, ...rest) => ({ text: name, step: v[name](logged(name, fn), ...rest) });
  const anySteps = [
    call("describe", "*/ note"),
    call("meta", { title: "A title" }),
    ...unlessJson(
      call("brand"),
      call("readonly"),
      user("check", hasOddSize),
      user(
        "refine",
        (value) => hasOddSize(value) ? undefined : ["even", { message: "in", path: [0] }],
      ),
      {
        text: "withRun",
        step: v.check(
          v.withRun(logged("withRun", (value, run) => !run.context && hasOddSize(value))),
        ),
      },
      user("check", hasOddSize, (issue) => `own ${issue.path}`),
    ),
    ...isAsync
      ? [
        user("checkAsync", (value) => Promise.resolve(hasOddSize(value))),
        user("refineAsync", (value) => Promise.resolve(hasOddSize(value) ? [] : "even")),
      ]
      : [],
  ];
  const lengths = [call("minLength", 2), call("maxLength", 2), call("length", 1), call("nonEmpty")];
  const string = of("string", v.string(), texts);
  const number = of("number", v.number(), numbers);
  const stringSteps = fc.constantFrom(
    ...lengths,
    ...anySteps,
    call("regex", /^a/g),
    ...["startsWith", "endsWith", "includes"].map((name) => call(name, "a")),
    ...[
      "uuid",
      "ipv4",
      "ipv6",
      "isoDate",
      "isoTime",
      "email",
      "hostname",
      "isoDuration",
      "base64",
      "base64url",
      "hex",
      "ulid",
      "e164",
      "cuid2",
      "nanoid",
      "mac",
    ].map((name) => call(name)),
    call("isoDateTime", { local: true }),
    call("isoDateTime", { local: true, precision: 0 }),
    ...unlessJson(
      ...["trim", "toLowerCase", "toUpperCase", "url", "jwt", "cidr"].map((name) => call(name)),
    ),
  );
  const numberSteps = fc.constantFrom(
    ...["min", "max", "gt", "lt", "multipleOf"].flatMap((name) => [call(name, 1), call(name, 2)]),
    call("safeInteger"),
    call("integer", '`${bad}"\\\n'),
    ...anySteps,
  );
  const leaf = fc.oneof(
    fc.constantFrom(
      string,
      number,
      of("boolean", v.boolean(), fc.boolean()),
      of("null", v.null(), fc.constant(null)),
      of("unknown", v.unknown(), junk),
      of("never", v.never(), junk),
      of("any", v.any(), junk),
      of("jsonValue", v.jsonValue(), junk),
      of("keyOf", v.keyOf(v.object({ a: v.null(), abc: v.null() })), texts),
      of(
        "imported",
        fromJsonSchema({ type: ["string", "number"], minLength: 2, not: { const: 1 } }),
        fc.oneof(texts, numbers),
      ),
      of("literal", v.literal("a"), texts),
      of("oneOf", v.oneOf(["a", 1, true, null]), fc.oneof(texts, numbers)),
      of("longOneOf", v.oneOf(TEXTS), texts),
      of("template", v.template([v.number(), "px"]), texts),
      ...lengths.map((length) => pipe(string, [call("trim"), length])),
      ...unlessJson(
        of("bigint", v.bigint(), fc.bigInt()),
        of("symbol", v.symbol(), fc.constant(Symbol.iterator)),
        of("date", v.date(), fc.date()),
        of("void", v.void(), fc.constant(undefined)),
        of(
          "file",
          v.file({ types: ["text/*"], maxSize: 1 }),
          fc.constantFrom(new File(["a"], "a", { type: "text/plain" }), new File(["ab"], "b")),
        ),
        of("foreignLimit", v.pipe(v.date(), v.min(foreign("new Date(5)"))), fc.date()),
        of(
          "codec",
          v.codec(v.string(), v.bigint(), { decode: logged("decode", BigInt), encode: String }),
          fc.constantFrom("1", "x"),
        ),
        of(
          "env",
          v.env(v.object({ a: v.array(v.number()) })),
          fc.constantFrom({ A: "1,2" }, { a: "[1,]" }, {}),
        ),
        of("undefined", v.undefined(), fc.constant(undefined)),
        of("oddLiterals", v.oneOf([NaN, -0, 1n]), fc.constantFrom(NaN, 0, 1n)),
        of("instance", v.instance(Map), fc.constant(new Map())),
        of("custom", v.custom(logged("custom", hasOddSize)), texts),
        of("standard", v.fromStandard(standard), numbers),
        of("json", v.json(v.array(v.number())), fc.constantFrom("[1]", "[true]", "[")),
        of("coerced", v.coerce(v.number()), fc.constantFrom("1", " ", "1,5")),
      ),
    ),
    list(stringSteps).map((steps) => pipe(string, steps)),
    list(numberSteps).map((steps) => pipe(number, steps)),
  );

  const object = (name, entries) =>
    of(
      `${name}({${entries.map(([key, field]) => `${key}:${field}`)}})`,
      v[name](Object.fromEntries(entries.map(([key, field]) => [key, field.schema]))),
      fc.tuple(
        fc.tuple(...entries.map(([, field]) => fc.option(field.values, { nil: keys, freq: 6 }))),
        fc.option(fc.constantFrom(...keys), { freq: 2 }),
      ).map(([values, extra]) =>
        Object.fromEntries([
          ...extra ? [[extra, 1]] : [],
          ...entries.map(([key], i) => [key, values[i]]).filter(([, value]) => value !== keys),
        ])
      ),
    );
  const union = (options) =>
    of(
      `union(${options})`,
      v.union(options.map((option) => option.schema)),
      fc.oneof(junk, ...options.flatMap(({ values }) => [values, values])),
    );
  const both = (one, other) => fc.tuple(one.values, other.values).map(([a, b]) => ({ ...a, ...b }));
  const wrap = (name, inner, values = inner.values, ...rest) =>
    of(`${name}(${inner})`, v[name](inner.schema, ...rest), values);

  return fc.letrec((tie) => {
    const any = tie("any");
    const entries = fc.uniqueArray(fc.tuple(fc.constantFrom(...keys), any), {
      maxLength: 3,
      selector: ([key]) => key,
    });
    const modes = fc.constantFrom("object", "strictObject", "looseObject");
    const objects = fc.tuple(modes, entries).map((args) => object(...args));
    const arrays = any.map((item) => wrap("array", item, list(item.values)));
    const structures = [
      objects,
      objects,
      arrays,
      fc.tuple(
        arrays,
        list(
          fc.constantFrom(
            ...lengths,
            ...anySteps,
            call("unique"),
            ...unlessJson(user("uniqueBy", (item) => typeof item)),
          ),
        ),
      )
        .map((args) => pipe(...args)),
      fc.tuple(list(any), fc.option(any), fc.nat(4)).map(([items, rest, length]) =>
        of(
          `tuple([${items}],${rest})`,
          v.tuple(items.map((item) => item.schema), rest?.schema),
          fc.tuple(...[...items, rest ?? number].map((item) => item.values))
            .chain((all) => fc.constantFrom(all, all.slice(0, -1), all.slice(0, length))),
        )
      ),
      fc.tuple(fc.constantFrom(string, number, pipe(string, [lengths[2]])), any).map((
        [key, item],
      ) =>
        of(
          `record(${key},${item})`,
          v.record(key.schema, item.schema),
          list(fc.tuple(fc.constantFrom(...keys), item.values)).map(Object.fromEntries),
        )
      ),
      fc.tuple(objects, any).map(([base, rest]) =>
        of(
          `objectWithRest(${base},${rest})`,
          v.objectWithRest(base.schema.shape, rest.schema),
          fc.tuple(base.values, rest.values).map(([a, z]) => ({ ...a, z })),
        )
      ),
      // The key of each wrapper is absent half of the time.
      fc.tuple(fc.constantFrom("optional", "exactOptional", "nullable", "compile"), any, any).map(
        ([name, one, other]) => {
          const field = union([other, wrap(name, one)]);
          return of(
            `object({a:${field}})`,
            v.object({ a: field.schema }),
            fc.record({ a: field.values }, { requiredKeys: [] }),
          );
        },
      ),
      list(any).map(union),
      list(fc.tuple(fc.constantFrom("a", "abc", "A1"), modes, entries), 4).map((options) =>
        union(
          options.map(([tag, mode, entries]) =>
            object(mode, [["tag", of(tag, v.literal(tag), fc.constant(tag))], ...entries])
          ),
        )
      ),
      fc.tuple(fc.constantFrom("optional", "exactOptional", "nullable", "nullish"), any)
        .map((args) => wrap(...args)),
      fc.tuple(fc.constantFrom("partial", "required"), objects).map((args) => wrap(...args)),
      fc.tuple(fc.constantFrom("pick", "omit"), objects).map(([name, inner]) =>
        wrap(name, inner, inner.values, Object.keys(inner.schema.shape).slice(1))
      ),
      fc.tuple(objects, objects).map(([base, more]) =>
        of(
          `extend(${base},${more})`,
          v.extend(base.schema, more.schema.shape),
          both(base, more),
        )
      ),
      objects.map((inner) => wrap("withUnknownKeys", inner, inner.values, "refuse")),
      fc.tuple(fc.constantFrom(...keys), leaf).map(([key, one]) =>
        wrap("deepPartial", object("object", [["a", object("object", [[key, one]])]]))
      ),
      fc.tuple(fc.boolean(), leaf, leaf).map(([isTagged, one, other]) => {
        const option = (tag, key, field) =>
          object("object", [
            ...isTagged ? [["tag", of(tag, v.literal(tag), fc.constant(tag))]] : [],
            [key, field],
          ]);
        return wrap("deepPartial", union([option("a", "a", one), option("abc", "b", other)]));
      }),
      any.map((inner) => wrap("withJsonSchema", inner)),
      any.map((inner) => of(`lazy(${inner})`, v.lazy(() => inner.schema), inner.values)),
      any.map((inner) => wrap("compile", inner)),
      any.map((item) => {
        const tree = v.union([
          item.schema,
          v.array(v.lazy(() => tree)),
          v.tuple([v.lazy(() => tree)]),
        ]);
        return of(`tree(${item})`, tree, list(fc.oneof(item.values, list(item.values))));
      }),
      fc.tuple(fc.constantFrom("withDefault", "fallback"), any)
        .map(([name, inner]) => wrap(name, inner, inner.values, logged(name, () => null))),
      ...unlessJson(
        any.map((item) => wrap("set", item, list(item.values).map((items) => new Set(items)))),
        any.map((item) =>
          of(
            `map(${item})`,
            v.map(string.schema, item.schema),
            list(fc.tuple(string.values, item.values)).map((entries) => new Map(entries)),
          )
        ),
        any.map((inner) => wrap("coerce", inner)),
        any.map((inner) =>
          wrap("coerce", inner, inner.values, { locale: "de", timeZone: "Asia/Tokyo" })
        ),
        any.map((inner) => wrap("withInputDefault", inner, inner.values, 1)),
        any.map((inner) =>
          of(
            `preprocess(${inner})`,
            v.preprocess(logged("preprocess", (input) => input ?? undefined), inner.schema),
            inner.values,
          )
        ),
        any.map((head) =>
          pipe(head, [
            user(isAsync ? "tryTransformAsync" : "tryTransform", (value) => BigInt(value)),
          ])
        ),
        fc.tuple(objects, objects).map((parts) =>
          of(
            `intersection(${parts})`,
            v.intersection(parts.map((part) => part.schema)),
            both(...parts),
          )
        ),
        // Parts that meet below the top, where one drops or changes what the other only lets by.
        fc.tuple(modes, modes, leaf, objects, objects).map(([left, right, own, one, other]) => {
          const parts = [
            object(left, [["a", own], ["b", one]]),
            object(right, [["b", other], ["c", one]]),
          ];
          const values = fc.tuple(both(...parts), both(one, other)).map(([all, b]) => ({
            ...all,
            b,
          }));
          return of(
            `intersection(${parts})`,
            v.intersection(parts.map((part) => part.schema)),
            values,
          );
        }),
        fc.tuple(any, any, fc.constantFrom(...anySteps)).map(([head, next, step]) =>
          pipe(head, [step, { text: next.text, step: next.schema }, step])
        ),
        any.map((head) =>
          pipe(head, [
            user(isAsync ? "transformAsync" : "transform", (value) => [value]),
            lengths[0],
          ])
        ),
        arrays.map((head) => pipe(head, [user("filterItems", hasOddSize), lengths[3]])),
        fc.tuple(any, any).map(([a, b]) =>
          pipe(object("object", [["a", a], ["b", b]]), [
            {
              text: "checkFields",
              step: v[isAsync ? "checkFieldsAsync" : "checkFields"](
                ["a", ["b", "a"]],
                logged("fields", ({ a }) => hasOddSize(a)),
              ),
            },
            anySteps[3],
          ])
        ),
      ),
    ];
    return {
      any: fc.oneof(
        { maxDepth: 3, depthIdentifier: "schema" },
        leaf,
        fc.oneof(...structures),
        fc.oneof(...structures),
      ),
    };
  }).any;
}

/** Cases of the form `[case, inputs]`. */
export function casesWithInputs(options) {
  return schemaCases(options).chain((one) =>
    fc.tuple(fc.constant(one), fc.array(one.values, { minLength: 5, maxLength: 5 }))
  );
}
