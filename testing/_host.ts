// What the test runners leave on the global object. None of them is imported.

/** A function such as `it` or `test`. */
export interface Register {
  (name: string, fn: () => Promise<void>, timeout?: number): unknown;
  skip?: Register;
  only?: Register;
}

/** Adds a hook that runs after all tests. */
export type AfterAll = (fn: () => Promise<void>) => unknown;

/** `Deno.test`. */
export type DenoTest = Register & ((definition: object) => void) & { afterAll?: AfterAll };

/** A test or suite of Vitest. */
export interface Task {
  name: string;
  mode: string;
  concurrent?: boolean;
  shuffle?: boolean;
  suite?: Task;
  file?: Task;
}

/** What the `vitest` module exports. */
export interface Vitest {
  test?: Register;
  afterAll?: AfterAll;
  TestRunner?: {
    getCurrentSuite?(): { tasks: Task[] };
    getSuiteHooks?(suite: Task): { afterAll: unknown[] } | undefined;
  };
}

/** The built-in modules that are asked for, of Node and Bun. */
export interface BuiltIn {
  test: Register;
  it: Register;
  after: AfterAll;
  afterAll: AfterAll;
  expect?(value: unknown): object;
  onTestFinished(listener: () => void): void;
  _cache?: object;
  fileURLToPath(url: string): string;
  compileFunction(
    code: string,
    parameters: string[],
    options: object,
  ): (...args: unknown[]) => void;
  AsyncResource: new (type: string, options: object) => { runInAsyncScope(fn: () => void): void };
}

/** The globals by which the runners are known. */
interface Host {
  it?: Register;
  test?: Register;
  describe?: (name: string, fn: () => void) => unknown;
  before?: unknown;
  suiteSetup?: unknown;
  after?: AfterAll;
  afterAll?: AfterAll;
  suiteTeardown?: AfterAll;
  Bun?: object;
  reportError?(error: unknown): void;
  Deno?: { test?: DenoTest };
  process?: {
    argv?: string[];
    execArgv?: string[];
    env?: Record<string, string | undefined>;
    getBuiltinModule?(name: string): BuiltIn | undefined;
  };
  __vitest_index__?: Vitest;
  __vitest_worker__?: { config?: { testTimeout?: number; sequence?: { shuffle?: unknown } } };
  [key: symbol]: unknown;
}

export function host(): Host {
  // dnt-shim-ignore
  return globalThis as unknown as Host;
}
