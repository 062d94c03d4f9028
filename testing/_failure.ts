import { serialize } from "./serialize.ts";

function messageOf(error: unknown): string {
  const { message } = Object(error);
  return typeof message === "string" ? message : serialize(error);
}

/** Throws one error for all of these, if there are any. */
export function throwAll(errors: unknown[]): void {
  if (errors.length === 1) throw errors[0];
  // Not every reporter shows the errors inside.
  if (errors.length > 1) throw new AggregateError(errors, errors.map(messageOf).join("\n"));
}

/** An error that says what failed, for a test that is not its own. */
export function failureOf(what: string, cause: unknown): Error {
  const { stack } = Object(cause);
  const error = new Error(`${what} failed: ${messageOf(cause)}`, { cause });
  // Not every reporter shows a cause, and its frames are the ones that matter.
  const frames = typeof stack === "string" && /(?:\n\s+at .*)+$/.exec(stack)?.[0];
  if (frames) error.stack = `Error: ${error.message}${frames}`;
  return error;
}
