import { misuse, needFunction } from "../containers/_misuse.ts";
import { isRecord } from "../containers/_own.ts";
import { compactFlatten } from "../containers/flatten.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import { merge } from "../containers/merge.ts";
import { awaitDeep } from "./_await_deep.ts";
import { runnerFor } from "./_detect.ts";
import { callersOf } from "./_place.ts";
import { LONGEST_TIMEOUT, type Runner } from "./_runners.ts";
import { Step } from "./_step.ts";
import type { ChainedTestOptions, FirstIt, FirstOptions, StepOptions } from "./types.ts";

type Fn = (this: Link, value: unknown, first: unknown) => unknown;

/** One step as its user sees it: a name, and the methods that add the next. */
type Link = { name: string } & Record<string, unknown>;

/** How a kind of step is tied to the one before it. */
interface Kind {
  passOn(result: unknown, value: unknown): unknown;
  isSoft?: true;
  isCleanUp?: true;
}

const THEN: Kind = { passOn: (result) => result };
const TAP: Kind = { passOn: (_, value) => value };
const SOFT: Kind = { passOn: (_, value) => value, isSoft: true };
const ALWAYS: Kind = { passOn: (result) => result, isCleanUp: true };
const MERGED: Kind = {
  passOn: async (result, value) =>
    isPlainObject(result)
      ? merge(isRecord(value) ? value : {}, await awaitDeep("thenTestMerged", result) as object)
      : value,
};

const METHODS = {
  thenIt: THEN,
  thenTest: THEN,
  tapIt: TAP,
  tapTest: TAP,
  softTapIt: SOFT,
  softTapTest: SOFT,
  thenTestMerged: MERGED,
  alwaysIt: ALWAYS,
  alwaysTest: ALWAYS,
  finally: ALWAYS,
};

/** Where a story has got to. `last` is the step that the next one needs. */
interface Position {
  runner: Runner;
  skip: ChainedTestOptions["skip"];
  first?: Step;
  last?: Step;
  /** The soft steps since `last`. */
  asides?: readonly Step[];
  /** Whether a clean-up lies behind. */
  isLate?: boolean;
}

/** A step as it was declared. */
interface Declared {
  name: string;
  fn: Fn;
  options: StepOptions & Pick<FirstOptions<unknown>, "teardown">;
}

function needOptions(caller: string, options: StepOptions): void {
  const { timeout, ignore, only } = options;
  if (
    timeout !== undefined &&
    !(typeof timeout === "number" && timeout > 0 && timeout <= LONGEST_TIMEOUT)
  ) {
    misuse(
      caller,
      "options.timeout",
      `from 1 to ${LONGEST_TIMEOUT} milliseconds`,
      timeout,
      RangeError,
    );
  }
  for (const [name, flag] of Object.entries({ ignore, only })) {
    if (flag !== undefined && typeof flag !== "boolean") {
      misuse(caller, `options.${name}`, "a boolean", flag);
    }
  }
}

function stepsIn(caller: string, args: unknown[]): Declared[] {
  const list: unknown[] = compactFlatten(args);
  const steps: Declared[] = [];
  for (let i = 0; i < list.length;) {
    const [name, fn] = [list[i++], list[i++]];
    if (typeof name !== "string") misuse(caller, "the name of each test", "a string", name);
    needFunction(caller, `the test "${name}"`, fn);
    const { timeout, ignore, only, ...rest } = (isRecord(list[i]) ? list[i++] : {}) as StepOptions;
    for (const key in rest) misuse(caller, `the option "${key}"`, "timeout, ignore or only", key);
    needOptions(caller, { timeout, ignore, only });
    steps.push({ name, fn: fn as Fn, options: { timeout, ignore, only } });
  }
  return steps;
}

/** Registers one step, and gives its link and the position after it. */
function addStep(
  from: Position,
  kind: Kind,
  { name, fn, options }: Declared,
  callers: string[],
): [Link, Position] {
  const { runner, skip, first, last, asides = [] } = from;
  const link: Link = { name };
  const state = firstIt as { current: Link | undefined };
  async function work(value: unknown, firstValue: unknown) {
    state.current = link;
    try {
      return await kind.passOn(await fn.call(link, value, firstValue), value);
    } finally {
      if (state.current === link) state.current = undefined;
    }
  }
  const { isCleanUp, isSoft } = kind;
  const isLate = !!(isCleanUp || from.isLate);
  const ties = {
    needs: isCleanUp ? first : last,
    asides,
    isCleanUp,
    isLate,
    teardown: options.teardown,
  };
  const step = new Step(name, work, ties, options);
  step.identity = runner({
    name,
    callers,
    mode: step.ignored ? skip ? undefined : "skip" : options.only ? "only" : undefined,
    extraTime: step.extraTime,
    teardown: options.teardown && step.story.teardown,
    isLate,
    body: (attempt) => step.test(skip ? Object.assign(attempt, { skip }) : attempt),
    knownSkip: skip ? undefined : () => step.whyLeftOut() ?? step.whySkipped(),
  }) ?? undefined;

  const position: Position = isSoft
    ? { ...from, asides: [...asides, step] }
    : { ...from, first: first ?? step, last: step, asides: [], isLate };
  for (const [method, kind] of Object.entries(METHODS)) {
    link[method] = function add(...args: unknown[]) {
      const callers = callersOf(add);
      let [last, from] = [link, position];
      for (const step of stepsIn(method, args)) [last, from] = addStep(from, kind, step, callers);
      return last;
    };
  }
  return [link, position];
}

/**
 * Starts a story: a sequence of tests, each of which gets the result of the one before. The name,
 * the function and the options may come in any order, and each may be left out. What the first
 * step opens is closed by `teardown`, whichever steps run.
 *
 * ```ts ignore
 * import { firstIt } from "@keelson/kit/testing";
 * import { assertEquals } from "@std/assert";
 *
 * firstIt("opens a basket", () => new Set<string>())
 *   .tapIt("takes an apple", (basket) => basket.add("apple"))
 *   .softTapIt("holds one thing", (basket) => assertEquals(basket.size, 1));
 * ```
 */
export const firstIt = function (...args: unknown[]): Link {
  let name: string | undefined;
  let fn: Fn | undefined;
  let options: FirstOptions<unknown> | undefined;
  for (const arg of args) {
    if (typeof arg === "string" && name === undefined) name = arg;
    else if (typeof arg === "function" && !fn) fn = arg as Fn;
    else if (isRecord(arg) && !options) options = arg;
    // `undefined` in place of the function is most likely a wrong import.
    else if (!fn || arg !== undefined) {
      misuse("firstIt", "each argument", "a name, a test function or options", arg);
    }
  }
  const { test, skip, teardown } = options ??= {};
  needOptions("firstIt", options);
  if (teardown !== undefined) needFunction("firstIt", "options.teardown", teardown);
  if (test !== undefined) needFunction("firstIt", "options.test", test);
  if (skip !== undefined) needFunction("firstIt", "options.skip", skip);
  const runner = runnerFor("firstIt", test);
  return addStep(
    { runner, skip },
    THEN,
    { name: name ?? "ChainedTest setup", fn: fn ?? (() => {}), options },
    callersOf(firstIt),
  )[0];
} as unknown as FirstIt;

/** @deprecated Use {@linkcode firstIt}, which is the same function. */
export const chainedTest: FirstIt = firstIt;
