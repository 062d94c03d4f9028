// One small adapter for each test runner. Where one leans on an internal, its absence falls back to
// something safe.
import { type Attempt, attemptIn, type Context } from "./_attempt.ts";
import { host, type Register } from "./_host.ts";

/** What a runner is told about a test. */
export interface Test {
  name: string;
  /** It skips instead of doing its work if it cannot run. */
  body: (attempt: Attempt) => Promise<unknown>;
  /** Why the test will skip, if that is known before it starts. */
  knownSkip?: (() => string | undefined) | undefined;
  /** Whether it must run after all that was registered before it. */
  isLate?: boolean;
  /** The user's line, as `url:line:column`. */
  location?: string | undefined;
}

/** Registers the tests of one story. */
export type Runner = (test: Test) => void;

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

/** A test or suite of Mocha. */
interface MochaPart {
  parent?: MochaPart;
  file?: string;
  tests: MochaPart[];
  titlePath(): string[];
  addTest?(test: MochaPart): void;
}

/** Mocha runs the tests of a suite before its inner suites. This moves one behind those. */
function moveToEnd(test: MochaPart, parent: MochaPart): void {
  const Suite = parent.constructor as { create?(parent: MochaPart, title: string): MochaPart };
  const suite = Suite.create?.(parent, "");
  if (!suite) return;
  Object.assign(suite, { file: test.file, titlePath: () => parent.titlePath() });
  suite.addTest!(parent.tests.pop()!);
}

/** Mocha, Vitest, node:test, and any other runner with an `it(name, fn)` that awaits `fn`. */
function plainRunner(it: Register): Runner {
  /** Mocha's suites that have a test of this story in an inner suite. */
  const outer = new Set<MochaPart>();
  return (test) => {
    const declared = it(test.name, toCallback(test)) as MochaPart | undefined;
    const parent = declared?.parent;
    if (!parent?.addTest) return;
    if (test.isLate && outer.has(parent)) moveToEnd(declared!, parent);
    for (let suite = parent.parent; suite; suite = suite.parent) outer.add(suite);
  };
}

function denoRunner(register: (definition: object) => void): Runner {
  return (test) => {
    const fn = toCallback(test);
    Object.assign(fn, { [Symbol.for("Deno.test.location")]: test.location });
    // One step may open what a later one closes.
    register({ name: test.name, fn, sanitizeOps: false, sanitizeResources: false });
  };
}

type JestHandler = (
  event: { name: string; test?: { fn?: object; mode?: string; concurrent?: boolean } },
  state: { randomize?: boolean },
) => void;

/** Jest tells a test nothing, and cannot skip one that runs, but its event handlers can do both. */
function jestRunner(it: Register, handlers: JestHandler[]): Runner {
  const mark = Symbol.for("keelson.onEvent");
  if (!handlers.some((handler) => mark in handler)) {
    const handler: JestHandler = (event, state) =>
      (event.test?.fn as { [mark]?: JestHandler } | undefined)?.[mark]?.(event, state);
    handlers.push(Object.assign(handler, { [mark]: undefined }));
  }
  return (test) => {
    let order: Attempt["order"] = "declared";
    let running: Attempt | undefined;
    const onEvent: JestHandler = ({ name, test: entry }, state) => {
      if (name === "test_fn_failure") running?.onEnd?.();
      if (name !== "test_start") return;
      if (state?.randomize || entry!.concurrent) order = "any";
      if (test.knownSkip?.()) entry!.mode = "skip";
    };
    const fn = toCallback(test, (attempt) => running = Object.assign(attempt, { order }));
    it(test.name, Object.assign(fn, { [mark]: onEvent }));
  };
}

/** Whether a program other than Node itself runs the tests, and so decides the exit code. */
function isUnderAnotherRunner(): boolean {
  const { process, __vitest_worker__: vitest } = host();
  const loaded = Object.keys(process?.getBuiltinModule?.("node:module")?._cache ?? {});
  return !!(vitest || host()[Symbol.for("jest-native-promise")]) ||
    /[\\/](?:node_modules[\\/]|(?:_?mocha|ava|jasmine|uvu)(?:\.c?js)?$)/.test(
      process?.argv?.[1] ?? "",
    ) ||
    loaded.some((path) => /node_modules[\\/]mocha[\\/]lib[\\/]/.test(path));
}

/** The function that declares a test for the runner that is running now. */
function detect(caller: string): Register | undefined {
  const { it, test, before, suiteSetup, Bun, Deno, process, __vitest_index__: vitest } = host();
  const nodeTest = () => process?.getBuiltinModule?.("node:test")?.test;
  if (vitest?.test) return vitest.test;
  // Bun's own `test` cannot skip once it runs, but its node:test can.
  const isBunTest = Bun && !before && !suiteSetup && !host()[Symbol.for("EVENT_HANDLERS")];
  if (typeof (it ?? test) === "function" && !isBunTest) return it ?? test;
  // Outside `deno test` there is a stand-in that runs nothing.
  if (Deno?.test && Deno.test.name !== "noopTest") return Deno.test;
  // node:test would run the tests where that runner cannot see them fail.
  if (isUnderAnotherRunner()) {
    throw new TypeError(
      `Cannot call ${caller}: this test runner has no global test function; import it, and pass { test }`,
    );
  }
  return Deno ? undefined : nodeTest();
}

/** The runner behind the function that the user gave, or else the one that is running now. */
export function runnerFor(caller: string, given: Register | undefined): Runner {
  const it = given ?? detect(caller);
  if (!it) {
    throw new TypeError(
      `Cannot call ${caller}: no test runner is running; start one, or pass { test }`,
    );
  }
  const { Deno, [Symbol.for("EVENT_HANDLERS")]: handlers } = host();
  if (Array.isArray(handlers)) return jestRunner(it, handlers);
  return it === Deno?.test ? denoRunner(Deno.test!) : plainRunner(it);
}
