import { serialize } from "./serialize.ts";

/** An error that says what failed, for a test that is not its own. */
export function failureOf(what: string, cause: unknown): Error {
  const { message, stack } = Object(cause);
  const error = new Error(
    `${what} failed: ${typeof message === "string" ? message : serialize(cause)}`,
    { cause },
  );
  // Not every reporter shows a cause, and its frames are the ones that matter.
  const frames = typeof stack === "string" && /(?:\n\s+at .*)+$/.exec(stack)?.[0];
  if (frames) error.stack = `Error: ${error.message}${frames}`;
  return error;
}
