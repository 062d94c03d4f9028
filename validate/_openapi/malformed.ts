// What is thrown for a part of a message that cannot be read at all.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import type { Rule } from "../_engine/state.ts";

export class Malformed {
  constructor(readonly rule: Rule) {}
}

/** The rule for text that does not spell what it should. */
export const unreadable = (expected: string, came: string): Rule => ({
  code: "coerce",
  expected,
  came: () => came,
});

export const malformed = (expected: string, came: string): Malformed =>
  new Malformed(unreadable(expected, came));

/** The rule for a body or a part that is not of one of these media types. */
export function unsupported(expected: string, types: string[]): Rule {
  return {
    code: "media_type",
    expected,
    came: () => "another",
    attach: (issue) => issue.types = types,
  };
}

export const tooDeep = (): Malformed =>
  new Malformed({
    code: "too_deep",
    expected: `at most ${MAX_DEPTH} levels`,
    came: () => "a deeper value",
  });
