// The types that a program ported from zod leans on.
import { assertType, type IsExact } from "@std/testing/types";
import * as v from "./mod.ts";

const User = v.object({ name: v.string(), password: v.string(), age: v.optional(v.number()) });

Deno.test("a derivation inside another keeps only its keys", () => {
  const more = { x: v.boolean() };
  const all = v.object({
    picked: v.extend(v.pick(User, ["name"]), more),
    omitted: v.partial(v.omit(User, ["password", "age"])),
    twice: v.pick(v.omit(v.extend(User, more), ["password"]), ["x"]),
    named: v.extend(v.required(v.partial(v.omit(User, ["password"]), ["name"]), ["age"]), more),
    wrapped: v.array(v.compile(v.pick(User, ["name"]))),
  });
  assertType<
    IsExact<v.Infer<typeof all>, {
      picked: { name: string; x: boolean };
      omitted: { name?: string | undefined };
      twice: { x: boolean };
      named: { name?: string | undefined; age: number; x: boolean };
      wrapped: { name: string }[];
    }>
  >(true);
  // @ts-expect-error: pick dropped the key
  const _leak = () => v.parse(v.extend(v.pick(User, ["name"]), more), {}).password;
  // @ts-expect-error: omit dropped the key
  const _wrong = () => v.pick(v.omit(User, ["password"]), ["password"]);
});

Deno.test("an object is derivable behind checks, notes and readers of text", () => {
  const Noted = v.pipe(User, v.describe("A user"), v.check(({ name }) => name > ""), v.readonly());
  const Wider = v.extend(Noted, { id: v.number() });
  assertType<IsExact<Pick<v.Infer<typeof Wider>, "id">, { readonly id: number }>>(true);
  const Name = v.pick(v.compile(v.coerce(User)), ["name"]);
  assertType<IsExact<v.Infer<typeof Name>, { name: string }>>(true);
  // @ts-expect-error: a transform makes a new value
  const _wrong = () => v.pick(v.pipe(User, v.transform(({ name }) => name)), ["name"]);
});

Deno.test("steps and wrappers infer their outputs", () => {
  const Section = v.object({ pool: v.withDefault(v.number(), 4) });
  const all = v.object({
    narrowed: v.pipe(v.string(), v.check((text): text is `#${string}` => text[0] === "#")),
    tried: v.pipe(v.string(), v.tryTransform(BigInt)),
    later: v.pipe(v.string(), v.tryTransformAsync((text) => Promise.resolve(text.length))),
    prepared: v.preprocess(String, v.string()),
    section: v.withInputDefault(Section, {}),
    rest: v.objectWithRest({ a: v.number() }, v.number()),
    byNumber: v.record(v.number(), v.string()),
    key: v.keyOf(User),
    blank: v.union([v.optional(v.string()), v.literal(0)]),
  });
  assertType<
    IsExact<v.Infer<typeof all>, {
      narrowed: `#${string}`;
      tried: bigint;
      later: number;
      prepared: string;
      section: { pool: number };
      rest: { a: number; [key: string]: number };
      byNumber: Record<number, string>;
      key: "name" | "password" | "age";
      blank?: string | 0 | undefined;
    }>
  >(true);
  // @ts-expect-error: the default is an input of the schema
  v.withInputDefault(Section, { pool: "4" });
  // @ts-expect-error: a predicate goes to check
  v.pipe(v.number(), v.refine((n) => n > 1));
});

Deno.test("a schema tells its options and what it holds", () => {
  const Rigs = v.optional(v.array(v.pipe(v.oneOf(["sloop", "ketch"]), v.describe("A rig"))));
  const { options } = v.unwrap(v.unwrap(Rigs));
  assertType<IsExact<typeof options, readonly ["sloop", "ketch"]>>(true);
  const [first] = v.union([User, v.null()]).options;
  assertType<IsExact<typeof first, typeof User>>(true);
  // @ts-expect-error: a string holds nothing
  const _wrong = () => v.unwrap(v.string());
});

Deno.test("generic functions take any input, and any way with unknown keys", () => {
  const read = <T>(schema: v.SchemaOf<T>, input: unknown): T => v.parse(schema, input);
  const size = read(v.pipe(v.string(), v.transform(Number)), "1");
  assertType<IsExact<typeof size, number>>(true);
  const withId = <S extends v.AnyObjectSchema>(schema: S) => v.extend(schema, { id: v.number() });
  const Row = withId(v.strictObject({ a: v.null() }));
  assertType<IsExact<v.Infer<typeof Row>, { a: null; id: number }>>(true);
});
