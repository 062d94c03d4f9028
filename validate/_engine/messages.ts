// A message of the user's: how a builder takes one, and how it is asked for its words.
import { misuse } from "../../containers/_misuse.ts";
import type { Issue, Message, Options } from "../types.ts";
import { type MarkedFunction, runOf } from "./user_calls.ts";

/** Refuses what would not word an issue, such as zod's `{ message }`, or a schema in the wrong place. */
export function needMessage(caller: string, message: unknown): void {
  // Any primitive passes, as the index does that `names.map(literal)` hands on.
  if (typeof message === "function" ? "~node" in message : Object(message) === message) {
    misuse(caller, "message", "a plain string, or a function of the issue", message);
  }
}

/** Sorts the arguments of a builder whose options may be left out before its message. */
export function withOptions<T extends object>(
  caller: string,
  options: T | Message | undefined,
  message: Message | undefined,
): [Partial<T>, Message | undefined] {
  const hasOptions = typeof options === "object" && !!options;
  if (hasOptions && ("message" in options || "error" in options)) needMessage(caller, options);
  const words = hasOptions ? message : options ?? message;
  needMessage(caller, words);
  return [hasOptions ? options : {}, words];
}

/** What a message says of an issue. Failing that, the default stays. */
export function wordsFor(issue: Issue, message: Message | undefined, options?: Options): string {
  if (typeof message !== "function") return message ?? issue.message;
  const takesRun = (message as MarkedFunction)["~withRun"];
  const words = takesRun ? takesRun(issue, runOf(options)) as string | undefined : message(issue);
  return words ?? issue.message;
}
