// The node of a regular expression.
import type { NodeOf } from "../_engine/node.ts";
import { anotherString } from "../_engine/words.ts";
import type { Message } from "../types.ts";

/** A copy of a regex that keeps no position between calls. A sticky one stays anchored. */
export function statelessTest(pattern: RegExp): (text: string) => boolean {
  const own = new RegExp(pattern.source, pattern.flags.replace("g", ""));
  if (!own.sticky) return (text) => own.test(text);
  return (text) => {
    own.lastIndex = 0;
    return own.test(text);
  };
}

export function regexNode(pattern: RegExp, message?: Message): NodeOf<"check"> {
  let text: string | undefined;
  const printed = () => text ??= String(pattern);
  return {
    kind: "check",
    keepsValue: true,
    code: "regex",
    expected: () => `a string that matches ${printed()}`,
    came: anotherString,
    attach: (issue) => issue.pattern = printed(),
    argument: pattern,
    message,
    accepts: statelessTest(pattern),
  };
}
