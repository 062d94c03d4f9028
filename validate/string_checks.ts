import { misuse } from "../containers/_misuse.ts";
import { tagOf } from "../containers/_own.ts";
import { toStep } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import { anotherString, quote } from "./_engine/words.ts";
import { regexNode } from "./_nodes/regex.ts";
import { transformNode } from "./_nodes/steps.ts";
import type { Check, Message, Transform } from "./types.ts";

/**
 * A string that a regex matches. The answer is the same every time, whatever its flags.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Pin = v.pipe(v.string(), v.regex(/^\d{4}$/, "Enter four digits"));
 * assertEquals(Pin("12a4").issues?.[0].message, "Enter four digits");
 * ```
 */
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

/**
 * A string that starts with `text`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isPath = v.guard(v.pipe(v.string(), v.startsWith("/")));
 * assertEquals(["/boats", "boats"].map(isPath), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function startsWith(text: string, message?: Message): Check<string> {
  needMessage("startsWith", message);
  return part("startsWith", "starts_with", text, message);
}

/**
 * A string that ends with `text`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isTable = v.guard(v.pipe(v.string(), v.endsWith(".csv")));
 * assertEquals(["boats.csv", "boats.CSV"].map(isTable), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function endsWith(text: string, message?: Message): Check<string> {
  needMessage("endsWith", message);
  return part("endsWith", "ends_with", text, message);
}

/**
 * A string that has `text` in it.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const isGreeting = v.guard(v.pipe(v.string(), v.includes("{name}")));
 * assertEquals(["Ahoy, {name}!", "Ahoy!"].map(isGreeting), [true, false]);
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function includes(text: string, message?: Message): Check<string> {
  needMessage("includes", message);
  return part("includes", "includes", text, message);
}

/**
 * Removes white space from both ends.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(v.parse(v.pipe(v.string(), v.trim()), " Tern\n"), "Tern");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function trim(): Transform<string, string> {
  return toStep(transformNode((text: string) => text.trim(), "trim"));
}

/**
 * Turns a string into lower case.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(v.parse(v.pipe(v.string(), v.toLowerCase()), "Ada@Example.com"), "ada@example.com");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function toLowerCase(): Transform<string, string> {
  return toStep(transformNode((text: string) => text.toLowerCase(), "toLowerCase"));
}

/**
 * Turns a string into upper case.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(v.parse(v.pipe(v.string(), v.toUpperCase()), "nok"), "NOK");
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function toUpperCase(): Transform<string, string> {
  return toStep(transformNode((text: string) => text.toUpperCase(), "toUpperCase"));
}
