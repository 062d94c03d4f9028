// One small adapter for each test runner. None is imported: each is found through what it leaves on
// the global object, and where that is an internal, its absence falls back to something safe.

/** The body of a test. It calls `skip` instead of doing its work if it cannot run. */
export type Body = (skip: (why: string) => unknown) => Promise<unknown>;

/** What a runner is told about a test. */
export interface Test {
  name: string;
  body: Body;
  /** Why the test will skip, if that is known before it starts. */
  knownSkip?: () => string | undefined;
  /** The user's line, as `url:line:column`. */
  location?: string | undefined;
}

export interface Runner {
  register(test: Test): void;
  /** Whether tests may start in another order than that of their declaration. */
  mayReorder(): boolean;
}

/** A function such as `it` or `test`. */
export type Register = (name: string, fn: () => Promise<void>) => unknown;

/** What the runners hand to a test, as `this` or as its argument. */
interface Context {
  skip?: (why: string) => unknown;
  step?: (step: { name: string; ignore: true; fn(): void }) => Promise<unknown>;
}

interface JestState {
  randomize?: boolean;
}

type JestHandler = (
  event: { name: string; test?: { fn?: object; mode?: string } },
  state: JestState,
) => void;

/** The globals by which the runners are known. */
interface Host {
  it?: Register;
  test?: Register;
  describe?: (name: string, fn: () => void) => unknown;
  Bun?: unknown;
  Deno?: { test?: (definition: object) => void };
  process?: { getBuiltinModule?(name: string): { test: Register } | undefined };
  __vitest_index__?: { test?: Register };
  __vitest_worker__?: { config?: { sequence?: { shuffle?: unknown; concurrent?: boolean } } };
  [key: symbol]: unknown;
}

export function host(): Host {
  // dnt-shim-ignore
  return globalThis as unknown as Host;
}

/** Skips in the best way that the context of a running test offers. */
function skipIn(contexts: (Context | undefined)[], name: string, why: string): unknown {
  for (const context of contexts) {
    // Mocha, Vitest and node:test.
    if (typeof context?.skip === "function") return context.skip(why);
    // Deno can only ignore a child step.
    if (typeof context?.step === "function") {
      return context.step({ name: why, ignore: true, fn() {} });
    }
  }
  console.warn(`"${name}" ${why}`);
}

/** A body as a runner calls it. It declares no parameter, so no runner waits for `done`. */
function toCallback({ name, body }: Test): () => Promise<void> {
  return function (this: Context | undefined, ...args: Context[]) {
    return body((why) => skipIn([args[0], this], name, why)) as Promise<void>;
  };
}

/** Mocha, node:test, and any other runner with an `it(name, fn)` that awaits `fn`. */
export function plainRunner(it: Register, mayReorder: () => boolean = () => false): Runner {
  return { register: (test) => void it(test.name, toCallback(test)), mayReorder };
}

function deno(): Runner | undefined {
  const test = host().Deno?.test;
  // Outside `deno test` there is a stand-in that runs nothing.
  if (typeof test !== "function" || test.name === "noopTest") return undefined;
  return {
    register(one) {
      const fn = toCallback(one);
      Object.assign(fn, { [Symbol.for("Deno.test.location")]: one.location });
      // One step may open what a later one closes.
      test({ name: one.name, fn, sanitizeOps: false, sanitizeResources: false });
    },
    mayReorder: () => true,
  };
}

function jest(): Runner | undefined {
  const handlers = host()[Symbol.for("EVENT_HANDLERS")] as JestHandler[] | undefined;
  const it = host().it ?? host().test;
  if (!it || !Array.isArray(handlers)) return undefined;
  // Jest has no public way to skip a running test, but its event handlers can mark one that starts.
  const mark = Symbol.for("keelson.knownSkip");
  type Marked = { [mark]?: (state: JestState) => string | undefined };
  if (!handlers.some((handler) => mark in handler)) {
    const handler: JestHandler = ({ name, test }, state) => {
      if (name === "test_start" && (test?.fn as Marked)?.[mark]?.(state)) test!.mode = "skip";
    };
    handlers.push(Object.assign(handler, { [mark]: undefined }));
  }
  let isShuffled = true;
  return {
    register(test) {
      const onStart = (state: JestState) => (isShuffled = !!state?.randomize, test.knownSkip?.());
      it(test.name, Object.assign(toCallback(test), { [mark]: onStart }));
    },
    mayReorder: () => isShuffled,
  };
}

function vitest(): Runner | undefined {
  const { __vitest_index__: index, __vitest_worker__: worker } = host();
  const it = index?.test ?? (worker && host().it);
  const sequence = worker?.config?.sequence;
  if (worker && !it) {
    // Falling back to node:test here would run the tests where Vitest cannot report them.
    throw new TypeError('Cannot call firstIt: import "vitest" in the test file, or pass { test }');
  }
  return it && plainRunner(it, () => !sequence || !!(sequence.shuffle || sequence.concurrent));
}

function nodeTest(): Runner | undefined {
  const test = host().process?.getBuiltinModule?.("node:test")?.test;
  return test && plainRunner(test, () => !!host().Bun);
}

/** Bun's own `test` cannot skip once it runs, but its node:test can. */
const bun = () => host().Bun ? nodeTest() : undefined;

function globals(): Runner | undefined {
  const it = host().it ?? host().test;
  return typeof it === "function" ? plainRunner(it) : undefined;
}

/** The runner that is running now. */
export function detectRunner(caller: string): Runner {
  const runner = jest() ?? vitest() ?? bun() ?? globals() ?? (host().Deno ? deno() : nodeTest());
  if (runner) return runner;
  throw new TypeError(
    `Cannot call ${caller}: no test runner is running; start one, or pass { test }`,
  );
}

/** Where `entry` was called from, if the engine tells. */
export function callerOf(entry: object): string | undefined {
  const trace: { stack?: string } = {};
  (Error as { captureStackTrace?(holder: object, above: object): void }).captureStackTrace?.(
    trace,
    entry,
  );
  return /(\w+:\/\/.*:\d+:\d+)\)?$/m.exec(trace.stack ?? "")?.[1];
}
