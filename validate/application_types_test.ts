import { assertType, type IsExact } from "@std/testing/types";
import * as v from "./mod.ts";

type Request = { taken: Set<string> };

Deno.test("withRun() infers its value from the pipe, and its context from an annotation", () => {
  const _Name = v.pipe(
    v.string(),
    v.checkAsync(v.withRun((name, { context, signal }: v.Run<Request>) => {
      assertType<IsExact<[typeof name, typeof signal], [string, AbortSignal | undefined]>>(true);
      return !context.taken.has(name);
    })),
    v.transform(v.withRun((name, { context }) => {
      assertType<IsExact<typeof context, unknown>>(true);
      return name.length;
    })),
    v.refine(v.withRun((length) => length > 3 ? { code: "long" } : undefined)),
  );
  assertType<IsExact<v.Infer<typeof _Name>, number>>(true);
});

const Boat = v.object({
  name: v.string(),
  built: v.date(),
  rig: v.object({ masts: v.withDefault(v.number(), 1) }),
  crew: v.array(v.object({ age: v.number() })),
});

Deno.test("the deep helpers have exact types", () => {
  const _Patch = v.deepPartial(Boat);
  type Patch = {
    name?: string | undefined;
    built?: Date | undefined;
    rig?: { masts?: number | undefined } | undefined;
    crew?: { age?: number | undefined }[] | undefined;
  };
  assertType<IsExact<v.Infer<typeof _Patch>, Patch>>(true);
  assertType<
    IsExact<v.Infer<ReturnType<typeof v.pick<typeof _Patch, "name">>>, Pick<Patch, "name">>
  >(true);
  const _Keeping = v.withUnknownKeys(Boat, "keep", { deep: true });
  assertType<IsExact<v.Infer<typeof _Keeping>["crew"][0]["other"], unknown>>(true);
  const _Strict = v.withUnknownKeys(_Keeping, "refuse", { deep: true });
  assertType<IsExact<v.Infer<typeof _Strict>, v.Infer<typeof Boat>>>(true);
  const _first = v.defaultsOf(Boat);
  assertType<IsExact<typeof _first.rig, { masts?: number } | undefined>>(true);
});

Deno.test("coerceQuery() takes each value or its text, and hasCode() and inspect() narrow", () => {
  const Query = v.coerceQuery(v.object({ page: v.number(), ids: v.optional(v.array(v.number())) }));
  type Input = { page: number | string; ids?: (number | string)[] | string | undefined };
  assertType<IsExact<v.InferInput<typeof Query>, Input>>(true);
  const _Page = v.pick(Query, ["page"]);
  assertType<IsExact<v.InferInput<typeof _Page>, Pick<Input, "page">>>(true);
  for (const issue of Query({}).issues ?? []) {
    if (v.hasCode(issue, "min_length")) assertType<IsExact<typeof issue.min, number>>(true);
    else assertType<IsExact<typeof issue, v.Issue>>(true);
  }
  const view = v.inspect(Query);
  if (view.kind === "array") v.inspect(view.item);
  // @ts-expect-error: only an object has a shape
  view.shape;
});

Deno.test("a union's options may be stated, or inferred", () => {
  const _Stated = v.union<v.Schema<string> | v.Schema<number>>([v.string(), v.number()]);
  assertType<IsExact<v.Infer<typeof _Stated>, string | number>>(true);
  const _list: v.Schema<string[]> = v.array<v.Schema<string>>(v.string());
});
