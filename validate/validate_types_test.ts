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

Deno.test("26 chained extend() and omit() steps compile", () => {
  const s0 = v.object({ id: v.number() });
  const s1 = v.extend(s0, { a0: v.string(), b0: v.number() });
  const s2 = v.omit(s1, ["b0"]);
  const s3 = v.extend(s2, { a1: v.string(), b1: v.number() });
  const s4 = v.omit(s3, ["b1"]);
  const s5 = v.extend(s4, { a2: v.string(), b2: v.number() });
  const s6 = v.omit(s5, ["b2"]);
  const s7 = v.extend(s6, { a3: v.string(), b3: v.number() });
  const s8 = v.omit(s7, ["b3"]);
  const s9 = v.extend(s8, { a4: v.string(), b4: v.number() });
  const s10 = v.omit(s9, ["b4"]);
  const s11 = v.extend(s10, { a5: v.string(), b5: v.number() });
  const s12 = v.omit(s11, ["b5"]);
  const s13 = v.extend(s12, { a6: v.string(), b6: v.number() });
  const s14 = v.omit(s13, ["b6"]);
  const s15 = v.extend(s14, { a7: v.string(), b7: v.number() });
  const s16 = v.omit(s15, ["b7"]);
  const s17 = v.extend(s16, { a8: v.string(), b8: v.number() });
  const s18 = v.omit(s17, ["b8"]);
  const s19 = v.extend(s18, { a9: v.string(), b9: v.number() });
  const s20 = v.omit(s19, ["b9"]);
  const s21 = v.extend(s20, { a10: v.string(), b10: v.number() });
  const s22 = v.omit(s21, ["b10"]);
  const s23 = v.extend(s22, { a11: v.string(), b11: v.number() });
  const s24 = v.omit(s23, ["b11"]);
  const s25 = v.extend(s24, { a12: v.string(), b12: v.number() });
  const s26 = v.omit(s25, ["b12"]);
  assertType<IsExact<Pick<v.Infer<typeof s26>, "id" | "a12">, { id: number; a12: string }>>(true);
  assertType<IsExact<Extract<keyof v.Infer<typeof s26>, `b${number}`>, never>>(true);
});
