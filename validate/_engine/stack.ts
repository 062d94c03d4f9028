// Telling an input that is too deep for the stack from a function that overflows it by itself.

/** As arguments, this many values take about a quarter of the usual stack. */
const PROBE = 30_000;

/** Whether an error is the engine's for a full stack, as V8, JavaScriptCore or Firefox words it. */
export function isStackOverflow(error: unknown): boolean {
  const message = (error as Error | undefined)?.message;
  return typeof message === "string" &&
    (message.startsWith("Maximum call stack") || message === "too much recursion");
}

/** Whether an error is an overflow, caught where little of the stack is left. */
export function isOutOfStack(error: unknown): boolean {
  if (!isStackOverflow(error)) return false;
  try {
    Reflect.apply(Boolean, undefined, new Array(PROBE));
    return false;
  } catch {
    return true;
  }
}
