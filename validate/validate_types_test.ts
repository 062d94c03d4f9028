import { assertType, type IsExact } from "@std/testing/types";
import * as v from "./mod.ts";

Deno.test("objects infer both sides", () => {
  const User = v.object({
    name: v.pipe(v.string(), v.trim(), v.minLength(1)),
    age: v.optional(v.number()),
    nick: v.exactOptional(v.string()),
    role: v.withDefault(v.oneOf(["admin", "member"]), "member"),
    born: v.pipe(v.string(), v.transform((text) => new Date(text))),
  });
  type Shared = { name: string; age?: number | undefined; nick?: string };
  type Flat<T> = { [K in keyof T]: T[K] };
  assertType<
    IsExact<v.Infer<typeof User>, Flat<Shared & { role: "admin" | "member"; born: Date }>>
  >(true);
  assertType<
    IsExact<
      v.InferInput<typeof User>,
      Flat<Shared & { role?: "admin" | "member" | undefined; born: string }>
    >
  >(true);
  const fast = v.compile(User);
  assertType<IsExact<typeof fast, typeof User>>(true);
});

Deno.test("structures infer their members", () => {
  const all = v.object({
    tuple: v.tuple([v.string(), v.optional(v.number())]),
    rest: v.tuple([v.string()], v.boolean()),
    record: v.record(v.oneOf(["a"]), v.number()),
    map: v.map(v.string(), v.set(v.bigint())),
    union: v.union([v.literal(1), v.nullable(v.date())]),
    both: v.intersection([v.object({ a: v.string() }), v.object({ b: v.number() })]),
    size: v.template([v.number(), v.oneOf(["px", "em"])]),
    text: v.coerce(v.optional(v.json(v.array(v.number())))),
  });
  assertType<
    IsExact<v.Infer<typeof all>, {
      tuple: [string, (number | undefined)?];
      rest: [string, ...boolean[]];
      record: { a?: number };
      map: Map<string, Set<bigint>>;
      union: 1 | Date | null;
      both: { a: string; b: number };
      size: `${number}px` | `${number}em`;
      text?: number[] | undefined;
    }>
  >(true);
});

Deno.test("derived objects infer their keys", () => {
  const base = v.object({ a: v.string(), b: v.optional(v.number()) });
  const derived = v.object({
    pick: v.pick(base, ["a"]),
    omit: v.omit(v.extend(base, { a: v.null() }), ["b"]),
    partial: v.partial(base),
    required: v.required(base),
  });
  assertType<
    IsExact<v.Infer<typeof derived>, {
      pick: { a: string };
      omit: { a: null };
      partial: { a?: string | undefined; b?: number | undefined };
      required: { a: string; b: number };
    }>
  >(true);
  // @ts-expect-error: the shape has no such key
  const _wrong = () => v.pick(base, ["c"]);
});

Deno.test("pipe() infers each step, and refuses one that does not fit", () => {
  const schema = v.pipe(
    v.array(v.nullable(v.string())),
    v.filterItems((item) => item !== null),
    v.check((items) => items[0].length > 0),
    v.transformAsync((items) => Promise.resolve({ count: items.length })),
    v.checkFields(["count"], ({ count }) => count > 1),
    v.readonly(),
  );
  assertType<IsExact<v.Infer<typeof schema>, { readonly count: number }>>(true);
  // @ts-expect-error: a number has no length
  v.pipe(v.number(), v.minLength(1));
  // @ts-expect-error: the default is of another type
  v.withDefault(v.number(), "1");
  const Id = v.pipe(v.string(), v.brand("Id"));
  // @ts-expect-error: only the schema makes an Id
  const _id: v.Infer<typeof Id> = "a";
});

Deno.test("results and guards narrow", () => {
  const input: unknown = 1;
  const result = v.number()(input);
  if (result.ok) assertType<IsExact<typeof result.value, number>>(true);
  else assertType<IsExact<typeof result.issues, v.Issue[]>>(true);
  if (v.is(v.number(), input)) assertType<IsExact<typeof input, number>>(true);
});
