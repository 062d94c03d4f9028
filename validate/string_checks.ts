import { misuse } from "../containers/_misuse.ts";
import { tagOf } from "../containers/_own.ts";
import { toStep } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import { anotherString, quote } from "./_engine/words.ts";
import { regexNode } from "./_nodes/regex.ts";
import { transformNode } from "./_nodes/steps.ts";
import type { Check, Message, Transform } from "./types.ts";

/** A string that a regex matches. The answer is the same every time, whatever its flags. */
// @__NO_SIDE_EFFECTS__
export function regex(pattern: RegExp, message?: Message): Check<string> {
  needMessage("regex", message);
  if (tagOf(pattern) !== "RegExp") misuse("regex", "pattern", "a RegExp", pattern);
  return toStep(regexNode(pattern, message));
}

function part(
  name: "startsWith" | "endsWith" | "includes",
  code: "starts_with" | "ends_with" | "includes",
  text: string,
  message?: Message,
): Check<string> {
  if (typeof text !== "string") misuse(name, "text", "a string", text);
  const expected = () => `a string that ${code.replace("_", " ")} ${quote(text)}`;
  return toStep({
    kind: "check",
    keepsValue: true,
    code,
    expected,
    came: anotherString,
    argument: text,
    attach: (issue) => issue.text = text,
    message,
    accepts: (value: string) => value[name](text),
  });
}

/** A string that starts with `text`. */
// @__NO_SIDE_EFFECTS__
export function startsWith(text: string, message?: Message): Check<string> {
  needMessage("startsWith", message);
  return part("startsWith", "starts_with", text, message);
}

/** A string that ends with `text`. */
// @__NO_SIDE_EFFECTS__
export function endsWith(text: string, message?: Message): Check<string> {
  needMessage("endsWith", message);
  return part("endsWith", "ends_with", text, message);
}

/** A string that has `text` in it. */
// @__NO_SIDE_EFFECTS__
export function includes(text: string, message?: Message): Check<string> {
  needMessage("includes", message);
  return part("includes", "includes", text, message);
}

/** Removes white space from both ends. */
// @__NO_SIDE_EFFECTS__
export function trim(): Transform<string, string> {
  return toStep(transformNode((text: string) => text.trim(), "trim"));
}

/** Turns a string into lower case. */
// @__NO_SIDE_EFFECTS__
export function toLowerCase(): Transform<string, string> {
  return toStep(transformNode((text: string) => text.toLowerCase(), "toLowerCase"));
}

/** Turns a string into upper case. */
// @__NO_SIDE_EFFECTS__
export function toUpperCase(): Transform<string, string> {
  return toStep(transformNode((text: string) => text.toUpperCase(), "toUpperCase"));
}
