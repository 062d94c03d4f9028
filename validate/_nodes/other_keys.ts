// What an object does with the keys that its shape lacks.
import { setOwn } from "../../containers/_own.ts";
import { locate, mustStop, reportAt } from "../_engine/faults.ts";
import type { Extras, Field, Node, OtherKeys } from "../_engine/node.ts";
import type { Rule } from "../_engine/state.ts";
import { listOf, quote } from "../_engine/words.ts";
import type { Message } from "../types.ts";

const keysOf = (fields: readonly Field[]) => fields.map((field) => field.key);

/** Calls `visit` for each key of an input that is none of `keys`, until the run must stop. */
function eachOther(
  keys: readonly string[],
  visit: (key: string, ...state: Parameters<Extras>) => unknown,
): Extras {
  const known = new Set(keys);
  return (input, output, context, depth) => {
    for (const key of Object.keys(input)) {
      if (mustStop(context)) return;
      if (!known.has(key)) visit(key, input, output, context, depth);
    }
  };
}

/** The rule that a key breaks by being none of `keys`. */
export function unknownKeyRule(keys: () => string[], message?: Message): Rule {
  let expected: string | undefined;
  return {
    code: "unknown_key",
    expected: () =>
      expected ??= keys().length ? `a known key (${listOf(keys().map(quote))})` : "no keys",
    came: () => "an unknown key",
    message,
  };
}

/** Makes each key an issue that `fields` lacks, unless it is one of `others`. */
export function rejectUnknown(
  fields: readonly Field[],
  message?: Message,
  others: readonly string[] = [],
): OtherKeys {
  const known = [...keysOf(fields), ...others];
  const rule = unknownKeyRule(() => known, message);
  const link = () =>
    eachOther(known, (key, _input, _output, context) => reportAt(context, rule, key, [key]));
  return { mode: "reject", rule, known, link };
}

/** Copies each key that `fields` lacks. */
export function keepUnknown(fields: readonly Field[]): OtherKeys {
  const link = () =>
    eachOther(keysOf(fields), (key, input, output) => setOwn(output, key, input[key]));
  return { mode: "keep", link };
}

/** Runs `rest` on each key that `fields` lacks, and keeps it. */
export function checkUnknown(fields: readonly Field[], rest: Node): OtherKeys {
  const link: OtherKeys["link"] = (runOf) => {
    const run = runOf(rest);
    return eachOther(keysOf(fields), (key, input, output, context, depth) => {
      const seen = context.faults.length;
      setOwn(output, key, run(input[key], context, depth));
      locate(context, seen, key);
    });
  };
  return { mode: "rest", rest, link };
}
