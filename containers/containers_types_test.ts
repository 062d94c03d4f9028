import { assertType, type IsExact } from "@std/testing/types";
import * as c from "./mod.ts";

Deno.test("merge() types follow the rule for undefined", () => {
  const patch: { b?: string; c: undefined; d: boolean | undefined; e: null } = {
    c: undefined,
    d: true,
    e: null,
  };
  const merged = c.merge({ a: 1, b: 2, c: 3, e: 4 }, patch);
  assertType<
    IsExact<typeof merged, { a: number; b: number | string; c: number; e: null; d?: boolean }>
  >(true);

  const open = c.merge({} as Record<string, number>, {} as Record<string, string>);
  assertType<IsExact<typeof open, { [key: string]: string | number }>>(true);

  const tagged = c.merge({ t: "a" as const }, null, { t: "b" as const });
  assertType<IsExact<typeof tagged, { t: "b" }>>(true);
});

Deno.test("deepMerge() types follow the rules at every depth", () => {
  const merged = c.deepMerge(
    { db: { host: "h", pool: 1 }, list: [{ a: 1 }], at: { n: 1 } },
    { db: { pool: null }, list: [{ b: "" }], at: new Date() },
  );
  assertType<
    IsExact<typeof merged, {
      db: { host: string; pool: null };
      list: ({ a: number; b: string } | { b: string })[];
      at: Date;
    }>
  >(true);
  const erased = c.deepMerge({ a: 1 }, null);
  assertType<IsExact<typeof erased, null>>(true);
});

Deno.test("flattening and stripping give exact types", () => {
  const flat = c.compactFlatten([1, null, ["a", [undefined, true]]]);
  assertType<IsExact<typeof flat, (number | string | boolean)[]>>(true);
  const recursive = c.flatten([] as c.NestedArray<number>);
  assertType<IsExact<typeof recursive, number[]>>(true);
  const compacted = c.compact([1, null, [2, undefined]]);
  assertType<IsExact<typeof compacted, (number | number[])[]>>(true);

  const row = {} as { a: string | null; b: null; c: { d: number | undefined; e: (Date | null)[] } };
  const shallow = c.stripNulls(row);
  assertType<IsExact<typeof shallow, { a?: string; c: typeof row.c }>>(true);
  const nulls = c.deepStripNulls(row);
  assertType<IsExact<typeof nulls, { a?: string; c: { d: number | undefined; e: Date[] } }>>(true);
  const deep = c.deepStripNullish(row);
  assertType<IsExact<typeof deep, { a?: string; c: { d?: number; e: Date[] } }>>(true);
  const list = c.stripNullish([1, null, undefined]);
  assertType<IsExact<typeof list, number[]>>(true);
  const rest = c.objectWithout(row, "a", ["b"]);
  assertType<IsExact<typeof rest, { c: typeof row.c }>>(true);
});
