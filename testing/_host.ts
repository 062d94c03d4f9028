// What the test runners leave on the global object. None of them is imported.

/** A function such as `it` or `test`. */
export type Register = (name: string, fn: () => Promise<void>) => unknown;

/** The built-in modules that are asked for, of Node and Bun. */
interface BuiltIn {
  test: Register;
  onTestFinished(listener: () => void): void;
  _cache?: object;
}

/** The globals by which the runners are known. */
interface Host {
  it?: Register;
  test?: Register;
  describe?: (name: string, fn: () => void) => unknown;
  before?: unknown;
  suiteSetup?: unknown;
  Bun?: unknown;
  Deno?: { test?: Register & ((definition: object) => void) };
  process?: {
    argv?: string[];
    execArgv?: string[];
    getBuiltinModule?(name: string): BuiltIn | undefined;
  };
  __vitest_index__?: { test?: Register };
  __vitest_worker__?: { config?: { sequence?: { shuffle?: unknown } } };
  [key: symbol]: unknown;
}

export function host(): Host {
  // dnt-shim-ignore
  return globalThis as unknown as Host;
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
