import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { ChainCore } from "../chain/mod.ts";
import {
  deepMerge,
  diff,
  merge,
  mergeInto,
  objectWithout,
  shareUnchanged,
} from "../containers/mod.ts";
import { arr, asyncIter, iter, obj, TapAsync, Through, ThroughAsync } from "./mod.ts";

interface State {
  boats: { name: string; rig: "sloop" | "ketch"; tags: string[] }[];
  tide: { height: number; note?: string };
  counts: Record<string, number>;
}
const state: State = {
  boats: [{ name: "", rig: "sloop", tags: [] }],
  tide: { height: 2 },
  counts: {},
};
const id: string = "a";

Deno.test("an update keeps the type of the value", () => {
  const results = [
    obj.SetAt(["boats", 0, "rig"], "ketch", state),
    obj.SetAt("tide.height", 3, state),
    obj.SetAt("tide.height")(3)(state),
    obj.SetAt(["boats", 0], { name: "", rig: "sloop", tags: [] })(state),
    obj.UpdateAt(["tide", "height"], (height) => height + 1, state),
    obj.UpdateAt(["counts", id], (count = 0) => count + 1, state),
    obj.UpdateAt("tide.height", (height: number) => height + 1)(state),
    obj.RemoveAt(["boats", 0], state),
    obj.RemoveAt(["counts", id], state),
    obj.RemoveAt("tide.note")(state),
  ] as const;
  assertType<IsExact<typeof results[number], State>>(true);
  const piped = Through(
    state,
    obj.SetAt("tide.note", "spring"),
    obj.UpdateAt(["tide", "height"], (height) => height * 2),
    obj.RemoveAt(["counts", id]),
  );
  assertType<IsExact<typeof piped, State>>(true);
  const name = obj.At(["boats", 0, "name"], state);
  assertType<IsExact<typeof name, string | undefined>>(true);
  assertType<IsExact<obj.At<State, ["tide", "height"]>, number>>(true);

  void (() => {
    // @ts-expect-error: no such key
    obj.SetAt(["tide", "width"], 3, state);
    // @ts-expect-error: a wrong value
    obj.SetAt(["boats", 0, "rig"], "raft", state);
    // @ts-expect-error: a wrong value
    obj.SetAt(["counts", id], "1", state);
    // @ts-expect-error: a wrong value, curried
    obj.SetAt("tide.height", "3")(state);
    // @ts-expect-error: a wrong value, in a pipe
    Through(state, obj.SetAt("tide.height", "3"));
    // @ts-expect-error: a wrong result
    obj.UpdateAt("tide.height", String, state);
    // @ts-expect-error: the type requires it
    obj.RemoveAt(["tide", "height"], state);
  });
});

Deno.test("a record stays a record, and a T a T", () => {
  const rests = [
    obj.Omit([id], state.counts),
    obj.Pick([id], state.counts),
    objectWithout(state.counts, id),
  ] as const;
  const counts: number[] = rests.flatMap((rest) => Object.values(rest));
  assertEquals(counts, []);
  void (<T extends object>(
    a: T,
    b: Partial<T>,
  ): T[] => [merge(a, b), mergeInto(a, b), deepMerge(a, b)]);
  shareUnchanged(state, state, { keyOf: (boat) => boat.name });
  diff(state, state, { keyOf: (boat) => boat.name });
});

Deno.test("async sequences are typed from step to step", async () => {
  const total = await Through(
    new Response("abc").body!,
    asyncIter.FlatMap((bytes) => bytes),
    asyncIter.MapConcurrent(
      { concurrency: 2 },
      (byte) => Promise.resolve(byte > 97 ? `${byte}` : null),
    ),
    asyncIter.Select((text) => text !== null),
    asyncIter.Chunk(2),
    asyncIter.Map((texts) => arr.Join("", texts)),
    asyncIter.TakeNFirst(1),
    asyncIter.ToArray,
  );
  assertType<IsExact<typeof total, string[]>>(true);
  const tapped = await ThroughAsync(1, TapAsync((n) => n.toFixed()), (n) => [n]);
  assertType<IsExact<typeof tapped, number[]>>(true);
});

Deno.test("a group is never empty, and totals are typed in a pipe", async () => {
  type Boat = State["boats"][number];
  type Groups = { sloop?: [Boat, ...Boat[]]; ketch?: [Boat, ...Boat[]] };
  const groups = [
    arr.GroupBy((boat) => boat.rig, state.boats),
    Through(state.boats, arr.GroupBy((boat) => boat.rig)),
    Through(state.boats, iter.GroupBy((boat) => boat.rig)),
    await Through(state.boats, asyncIter.GroupBy((boat) => Promise.resolve(boat.rig))),
    await asyncIter.GroupBy((boat) => boat.rig, state.boats),
  ] as const;
  assertType<IsExact<typeof groups, readonly [Groups, Groups, Groups, Groups, Groups]>>(true);
  const counts = await Through(state.boats, asyncIter.CountBy((boat) => boat.name));
  assertType<IsExact<typeof counts, Record<string, number>>>(true);
  assertEquals(Through(state.boats, iter.SumBy((boat) => boat.tags.length)), 0);
  // @ts-expect-error: only asyncIter waits for a key
  void (() => iter.CountBy((boat) => Promise.resolve(boat.name), state.boats));
});

Deno.test("a chain keeps every overload, and an async one gives its last result", async () => {
  function read(key: string): string;
  function read(key: number, times: number): number;
  function read(key: unknown) {
    return key;
  }
  const methods = { read, later: () => Promise.resolve(true) };
  const chain = ChainCore().extendFunctionsFromObject(methods);
  const results = [chain.read("a"), chain.read(1, 2)] as const;
  assertType<IsExact<typeof results, readonly [string, number]>>(true);
  const last = await ChainCore(undefined, { async: true }).extendFunctionsFromObject(methods).read(
    "a",
  ).later();
  assertType<IsExact<typeof last, boolean>>(true);
  ChainCore().extendFunctionsFromObject({
    a(): number {
      return this.b();
    },
    b: () => 1,
  });
});
