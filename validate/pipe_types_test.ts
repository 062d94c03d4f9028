import { assertType, type IsExact } from "@std/testing/types";
import * as v from "./mod.ts";

Deno.test("a step fits a schema that is made in the same call", () => {
  const _Tags = v.pipe(v.array(v.string()), v.maxLength(9), v.unique());
  assertType<IsExact<v.Infer<typeof _Tags>, string[]>>(true);
  const _Size = v.pipe(v.oneOf(["S", "M"]), v.toLowerCase(), v.startsWith("s"));
  assertType<IsExact<v.Infer<typeof _Size>, string>>(true);
  // @ts-expect-error: `undefined` is no address
  v.pipe(v.optional(v.string()), v.email());
  const Count = v.transform((list: string[]) => list.length);
  // @ts-expect-error: the list has become a number
  v.pipe(v.array(v.string()), Count, v.maxLength(1));
  // @ts-expect-error: `null` has no length
  v.pipe(v.nullable(v.array(v.string())), v.maxLength(1));
  // @ts-expect-error: a step is no schema
  void (() => v.pipe(v.maxLength(1)));
});

Deno.test("pipe() takes a long row of steps, and a spread of checks", () => {
  const checks: v.Check<string>[] = [v.nonEmpty(), v.email()];
  const _All = v.tuple([
    v.pipe(v.string(), ...checks),
    v.pipe(v.string(), v.trim(), v.trim(), v.trim(), ...checks),
    v.pipe(
      v.array(v.string()),
      v.nonEmpty(),
      v.unique(),
      v.transform((all) => all.length),
      v.min(1),
      v.check((n) => n < 9),
    ),
  ]);
  assertType<IsExact<v.Infer<typeof _All>, [string, string, number]>>(true);
});

Deno.test("pipe() takes a generic schema", () => {
  const limited = <S extends v.Schema>(item: S) => v.pipe(v.array(item), v.maxLength(100));
  const noted = <S extends v.Schema>(item: S) => v.pipe(item, v.describe("Any"));
  const trimmed = <S extends v.Schema<string>>(text: S) => v.pipe(text, v.nonEmpty(), v.trim());
  const filled = <T>(item: v.Schema<T>): v.Schema<T[]> =>
    v.pipe(v.array(item), v.check((items) => items.length > 0));
  const page = <S extends v.Schema>(item: S) =>
    v.object({ items: limited(item), first: v.optional(noted(item)) });
  const read = <S extends v.Schema>(item: S, input: unknown) => v.parse(noted(item), input);

  const _All = v.object({
    page: page(v.number()),
    text: trimmed(v.string()),
    flags: filled(v.boolean()),
  });
  type Page = { items: number[]; first?: number | undefined };
  assertType<
    IsExact<
      v.Infer<typeof _All>,
      { page: Page; text: string; flags: boolean[] }
    >
  >(true);
  assertType<IsExact<ReturnType<typeof read<v.Schema<Date>>>, Date>>(true);
});

Deno.test("a pipe promises no member that it lacks, and either effect of a choice of steps", () => {
  const Text = v.pipe(v.withJsonSchema(v.string()), v.describe("Text"));
  // @ts-expect-error: the converter is not passed on
  void Text["~standard"].jsonSchema;
  const step = Math.random() < 2 ? v.nonEmpty() : v.transform((text: string) => text.length);
  const _Either = v.pipe(v.string(), step as v.Step<string, [] | [number]>);
  assertType<IsExact<v.Infer<typeof _Either>, string | number>>(true);
});

Deno.test("coerceQuery() takes text wherever that can stand for the value", () => {
  const Row = v.object({ size: v.number() });
  const _Form = v.coerceQuery(v.object({
    days: v.array(v.date()),
    size: v.nullable(v.number()),
    rows: v.array(Row),
    row: v.nullable(Row),
  }));
  type Row = { size: number | string };
  type Input = {
    days: (Date | string)[] | string;
    size: number | string | null;
    rows: Row[];
    row: Row | null | string & Partial<Row>;
  };
  assertType<IsExact<v.InferInput<typeof _Form>, Input>>(true);
  const _cleared: v.InferInput<typeof _Form> = { days: [], size: "", rows: [], row: String("") };
});

Deno.test("a list of lengths or of notes takes other checks too", () => {
  const lengths = [v.minLength(1)];
  lengths.push(v.describe("A name"), v.check((value: unknown) => value !== "-"));
  const notes = [v.describe("A name")];
  notes.push(v.check((value: unknown) => value !== "-"));
  const _Name: v.Schema<string> = v.pipe(v.string(), ...lengths);
  // @ts-expect-error: a number has no length
  v.pipe(v.number(), v.minLength(1));
  // @ts-expect-error: a list takes no check of a string
  v.pipe(v.array(v.string()), v.email());
  // @ts-expect-error: a function is no step
  const _never = () => v.pipe(v.number(), Math.abs);
});

Deno.test("what a pipe is assigned to does not decide what its steps take", () => {
  const _Any: v.Schema = v.pipe(v.array(v.string()), v.maxLength(1));
  const _Changed: v.Schema = v.pipe(
    v.array(v.string()),
    v.maxLength(1),
    v.transform((all) => all.join()),
  );
  const _Text = v.coerce(v.pipe(v.array(v.string()), v.maxLength(1)));
  assertType<IsExact<v.Infer<typeof _Text>, string[]>>(true);
});

Deno.test("a short pipe takes all its type arguments", () => {
  const Name = v.pipe<v.Schema<string>, [], [], [], [], []>(v.string(), v.minLength(1));
  assertType<IsExact<v.Infer<typeof Name>, string>>(true);
});
