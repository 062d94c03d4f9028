import { type Fn, needFunctions } from "./_arguments.ts";
import { curry2 } from "./_curry.ts";
import type { ComposeFn, PipeAsyncFn, PipeFn, ThroughAsyncFn, ThroughFn } from "./pipe_types.ts";

function run(caller: string, fns: Fn[], value: unknown): unknown {
  needFunctions(caller, "fns", fns);
  for (let i = 0; i < fns.length; i++) {
    const fn = fns[i]!;
    value = fn(value);
  }
  return value;
}

/**
 * Hands a value to the first function, its result to the second, and so on.
 *
 * ```ts
 * import { Pipe, str } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const wordCount = Pipe([str.Trim, str.SplitBy(" "), (words) => words.length]);
 * assertEquals(wordCount(" hard to port "), 3);
 * ```
 */
export const Pipe: PipeFn = /* @__PURE__ */ curry2((fns, value) => run("Pipe", fns, value));

/**
 * {@linkcode Pipe} with the value first, which lets TypeScript infer the callbacks inside each step.
 *
 * ```ts
 * import { arr, Through } from "@keelson/kit/fp";
 * import { assertEquals } from "@std/assert";
 *
 * const crew = [{ name: "Ines", age: 41 }, { name: "Bo", age: 17 }];
 * const adults = Through(crew, arr.Select((one) => one.age >= 18), arr.Map((one) => one.name));
 * assertEquals(adults, ["Ines"]);
 * ```
 */
export const Through = ((value: unknown, ...fns: Fn[]) => run("Through", fns, value)) as ThroughFn;

/** {@linkcode Pipe} from the last function to the first. */
export const Compose: ComposeFn = /* @__PURE__ */ curry2((fns: Fn[], value: unknown) => {
  needFunctions("Compose", "fns", fns);
  return fns.reduceRight((value, fn) => fn(value), value);
});

async function runAsync(caller: string, fns: Fn[], value: unknown): Promise<unknown> {
  needFunctions(caller, "fns", fns);
  for (const fn of fns) value = fn(await value);
  return value;
}

/** {@linkcode Pipe} that awaits the value and the result of each step. */
export const PipeAsync: PipeAsyncFn = /* @__PURE__ */ curry2((fns, value) =>
  runAsync("PipeAsync", fns, value)
);

/** {@linkcode Through} that awaits the value and the result of each step. */
export const ThroughAsync =
  ((value: unknown, ...fns: Fn[]) => runAsync("ThroughAsync", fns, value)) as ThroughAsyncFn;
