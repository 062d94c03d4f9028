// One small adapter for each test runner. Where one leans on an internal, its absence falls back to
// something safe.
import { type Attempt, attemptIn, type Context } from "./_attempt.ts";
import type { Identity } from "./_borrowing.ts";
import {
  type AfterAll,
  type BuiltIn,
  type DenoTest,
  host,
  type Register,
  type Task,
  type Vitest,
} from "./_host.ts";
import { callFrom } from "./_place.ts";
import { Teardown } from "./_teardown.ts";

/** What a runner is told about a test. */
export interface Test {
  name: string;
  /** It skips instead of doing its work if it cannot run. */
  body: (attempt: Attempt) => Promise<unknown>;
  /** Why the test will skip, if that is known before it starts. */
  knownSkip?: (() => string | undefined) | undefined;
  /** Whether it must run after all that was registered before it. */
  isLate?: boolean;
  mode?: "skip" | "only" | undefined;
  /** The milliseconds that it may need beyond the runner's time-out. */
  extraTime?: number;
  /** The user's lines that declared it, innermost first. */
  callers: string[];
  /** To be run once the last test of the file has ended. */
  teardown?: Teardown | undefined;
}

/** Registers the tests of one story. */
export type Runner = (test: Test) => Identity | undefined | void;

/** Timers take no more milliseconds. */
export const LONGEST_TIMEOUT = 0x7fff_ffff;

/** A time-out with extra time. One of 0, which means none, stays so. */
const longer = (usual: number, extra: number) => usual && Math.min(usual + extra, LONGEST_TIMEOUT);

/**
 * A body as a runner calls it. It declares no parameter: Mocha and Jest would wait for `done`, and
 * Vitest would look for fixtures in it.
 */
function toCallback(
  { name, body }: Test,
  adjust?: (attempt: Attempt) => void,
): () => Promise<void> {
  return function (this: Context | undefined) {
    const attempt = attemptIn(name, [arguments[0], this]);
    adjust?.(attempt);
    return body(attempt) as Promise<void>;
  };
}

/** `it.skip` or `it.only`. Where a runner has neither, the body does what it can. */
function inMode(it: Register, { mode }: Test): Register {
  return (mode && it[mode]?.bind(it)) ?? it;
}

/** Hands a test's teardown to the runner's hook, which runs at the end of the file or of a `describe`. */
function hookUp(
  { teardown }: Test,
  afterAll: AfterAll | undefined,
  end: "file" | "describe",
): void {
  if (!teardown) return;
  if (!afterAll) {
    throw new TypeError(
      "Cannot call firstIt: options.teardown needs a hook after all tests, which this runner does not offer; use a finally step",
    );
  }
  afterAll(() => teardown.run(end === "file"));
}

/** A test or suite of Mocha. */
interface MochaPart {
  parent?: MochaPart;
  file?: string;
  tests: MochaPart[];
  titlePath(): string[];
  timeout(ms?: number): number;
  addTest?(test: MochaPart): void;
  afterAll: AfterAll;
}

/** Mocha runs the tests of a suite before its inner suites. This moves one behind those. */
function moveToEnd(test: MochaPart, parent: MochaPart): void {
  const Suite = parent.constructor as { create?(parent: MochaPart, title: string): MochaPart };
  const suite = Suite.create?.(parent, "");
  if (!suite) return;
  Object.assign(suite, { file: test.file, titlePath: () => parent.titlePath() });
  suite.addTest!(parent.tests.pop()!);
}

/** Mocha, and any other runner with an `it(name, fn)` that awaits `fn`. */
export function plainRunner(it: Register, afterAll: AfterAll | undefined): Runner {
  /** Mocha's suites that have a test of this story in an inner suite. */
  const outer = new Set<MochaPart>();
  return (test) => {
    const declared = inMode(it, test)(test.name, toCallback(test)) as MochaPart | undefined;
    let suite = declared?.parent;
    if (!declared || !suite?.addTest) return hookUp(test, afterAll, "describe");
    if (test.extraTime) declared.timeout(longer(declared.timeout(), test.extraTime));
    if (test.isLate && test.mode !== "only" && outer.has(suite)) moveToEnd(declared, suite);
    while (suite.parent) outer.add(suite = suite.parent);
    const root = suite;
    const afterRun: AfterAll = (fn) =>
      root.afterAll(function (this: MochaPart) {
        this.timeout(longer(this.timeout(), test.teardown!.patience));
        return fn();
      });
    hookUp(test, afterRun, "file");
  };
}

export function denoRunner(register: DenoTest): Runner {
  return (test) => {
    hookUp(test, register.afterAll, "file");
    const fn = toCallback(test);
    Object.assign(fn, { [Symbol.for("Deno.test.location")]: test.callers[0] });
    const [ignore, only] = [test.mode === "skip", test.mode === "only"];
    // One step may open what a later one closes.
    register({ name: test.name, fn, ignore, only, sanitizeOps: false, sanitizeResources: false });
  };
}

/** node:test, on Node. `it` is its own function or one that the user wrapped around that. */
export function nodeRunner(it: Register, { test: own, it: alias, after }: BuiltIn): Runner {
  const { AsyncResource } = host().process!.getBuiltinModule!("node:async_hooks")!;
  return (test) => {
    // Outside the async context of any suite, the hook is that of the whole file.
    hookUp(
      test,
      (fn) => new AsyncResource("teardown", { triggerAsyncId: 0 }).runInAsyncScope(() => after(fn)),
      "file",
    );
    const fn = toCallback(test);
    if ((it !== own && it !== alias) || !test.callers.length) inMode(it, test)(test.name, fn);
    else callFrom(test.callers, it, [test.name, test.mode ? { [test.mode]: true } : {}, fn]);
  };
}

/** Bun does not tell its time-out. This is the one that it has unless told otherwise. */
const BUN_TIMEOUT = 5000;

export function bunRunner(it: Register, bun: BuiltIn, nodeTest: Register): Runner {
  // A hook that throws would cancel those of the stories that are still open, and may yet go on.
  function report(error: unknown): void {
    if (!Teardown.isAnyOpen()) throw error;
    host().reportError!(error);
  }
  return (test) => {
    hookUp(test, (fn) => bun.afterAll(() => fn().catch(report)), "describe");
    const timeout = test.extraTime ? longer(BUN_TIMEOUT, test.extraTime) : undefined;
    const fn = toCallback(test);
    if (it !== nodeTest || test.mode) {
      inMode(it === nodeTest ? bun.test : it, test)(test.name, fn, timeout);
    } else Reflect.apply(it, undefined, [test.name, timeout ? { timeout } : {}, fn]);
  };
}

export function vitestRunner(it: Register, { afterAll, TestRunner }: Vitest): Runner {
  const namesOf = (task?: Task): string[] => task ? [...namesOf(task.suite), task.name] : [];
  let atEnd: (() => Promise<void>) | undefined;
  return (test) => {
    const usual = host().__vitest_worker__?.config?.testTimeout ?? 0;
    const fn = toCallback(test, () => {
      // The hooks of the whole file exist only once its tests run.
      if (atEnd) TestRunner!.getSuiteHooks!(task!.file!)!.afterAll.push(atEnd);
      atEnd = undefined;
    });
    inMode(it, test)(test.name, fn, test.extraTime ? longer(usual, test.extraTime) : undefined);
    const suite = TestRunner?.getCurrentSuite?.();
    const task = suite?.tasks.at(-1);
    if (task && TestRunner?.getSuiteHooks) hookUp(test, (fn) => atEnd = fn, "file");
    else hookUp(test, afterAll, "describe");
    return task &&
      { fullName: () => namesOf(task).join(" > "), isSelected: () => task.mode === "run" };
  };
}

/** A test or a `describe` of Jest. */
interface JestPart {
  name: string;
  parent?: JestPart;
  fn?: object;
  mode?: string;
  concurrent?: boolean;
  timeout?: number;
  asyncError?: Error;
  children?: JestPart[];
  hooks?: object[];
}

interface JestState {
  randomize?: boolean;
  hasFocusedTests?: boolean;
  testNamePattern?: RegExp | null;
  testTimeout: number;
  rootDescribeBlock: JestPart;
  currentDescribeBlock: JestPart;
}

export type JestHandler = (
  event: { name: string; fn?: object; test?: JestPart },
  state: JestState,
) => void;

/** Jest tells a test nothing, and cannot skip one that runs, but its event handlers can do both. */
export function jestRunner(it: Register, handlers: JestHandler[]): Runner {
  const mark = Symbol.for("keelson.onEvent");
  if (!handlers.some((handler) => mark in handler)) {
    const handler: JestHandler = (event, state) =>
      ((event.test ?? event).fn as { [mark]?: JestHandler } | undefined)?.[mark]?.(event, state);
    handlers.push(Object.assign(handler, { [mark]: undefined }));
  }
  const namesOf = (part: JestPart): string[] =>
    part.parent ? [...namesOf(part.parent), part.name] : [];
  return (test) => {
    let order: Attempt["order"] = "declared";
    let running: Attempt | undefined;
    let identity: Identity | undefined;
    let root: JestPart | undefined;

    function added(entry: JestPart, state: JestState): void {
      const fullName = () => namesOf(entry).join(" ");
      const isSelected = () =>
        (!state.hasFocusedTests || entry.mode === "only") &&
        state.testNamePattern?.test(fullName()) !== false;
      [identity, root] = [{ fullName, isSelected }, state.rootDescribeBlock];
      // Jest reads a test's place from the first frame of this error.
      if (entry.asyncError) entry.asyncError.stack = ["Error", ...test.callers].join("\n    at ");
    }

    const onEvent: JestHandler = ({ name, test: entry }, state) => {
      if (name === "add_test") added(state.currentDescribeBlock.children!.at(-1)!, state);
      if (name === "test_fn_failure") running?.onEnd?.();
      if (name !== "test_start") return;
      if (state?.randomize || entry!.concurrent) order = "any";
      if (test.extraTime) entry!.timeout ??= longer(state.testTimeout, test.extraTime);
      if (test.knownSkip?.()) entry!.mode = "skip";
    };
    const fn = toCallback(test, (attempt) => running = Object.assign(attempt, { order }));
    inMode(it, test)(test.name, Object.assign(fn, { [mark]: onEvent }));
    hookUp(
      test,
      root
        ? (fn) => root!.hooks!.push({ type: "afterAll", fn, parent: root, asyncError: new Error() })
        : host().afterAll,
      root ? "file" : "describe",
    );
    return identity;
  };
}
