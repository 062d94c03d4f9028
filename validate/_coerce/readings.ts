// What `coerce` has made of one place of its input, and how far that is to be trusted.
import { isContainer } from "../../containers/_kinds.ts";
import { type Dict, hasOwn, setOwn } from "../../containers/_own.ts";
import { missing } from "../_engine/faults.ts";
import { expectedOf } from "../_engine/issues.ts";
import type { Fault, Rule } from "../_engine/state.ts";
import type { Unreadable } from "../_source/unreadable.ts";
import type { Issue } from "../types.ts";

/** How much each sign counts against a choice of a union. */
export const OTHER_CASE = 0.001;
export const UNUSED_KEY = 0.01;
export const FAILED_CHECK = 0.5;
export const PROBLEM = 1;
export const WRONG_TAG = 1000;
export const WRONG_SHAPE = 1e6;

/** The problem of a required value that is blank or left out. */
export const NOTHING: Unreadable = { cause: "nothing", hint: "" };

export class Reading {
  /** Why the value is still as it was given. The schema will refuse it, and this words the issue. */
  problem: Unreadable | undefined = undefined;
  /** How many issues are sure to come of it and its parts. */
  problems = 0;
  /** The readings of the keys or items that the schema knows. */
  parts: Map<string | number, Reading> | undefined = undefined;
  /** Whether nothing but blank text was given. */
  isBlank = false;
  /** Whether the value differs from what was given. */
  isChanged = false;
  /** Whether the schema is sure to refuse what was given, as it was. */
  hadToChange = false;

  /** `undefined` stands for an absent value. */
  constructor(public value: unknown, public doubt = 0) {}

  /** The same reading, with some things put otherwise. */
  with(changes: Partial<Reading>): Reading {
    return Object.assign(new Reading(undefined), this, changes);
  }

  /** Takes in the reading of a key or item. */
  add(key: string | number, part: Reading): void {
    (this.parts ??= new Map()).set(key, part);
    this.doubt += part.doubt;
    this.problems += part.problems;
    this.isChanged ||= part.isChanged;
    this.hadToChange ||= part.hadToChange;
  }
}

/** The reading of something that cannot be read. */
export function unread(given: unknown, problem: Unreadable, doubt = PROBLEM): Reading {
  return new Reading(given, doubt).with({ problem, problems: 1, hadToChange: true });
}

/** One reading of the two that the parts of an intersection have made of the same entries. */
export function joined(a: Reading, b: Reading): Reading {
  if (a === b) return a;
  const isList = Array.isArray(a.value);
  const areAlike = a.parts && b.parts && isContainer(a.value) && isContainer(b.value) &&
    isList === Array.isArray(b.value);
  if (!areAlike) {
    const chosen = a.problem || a.parts || (a.isChanged && !b.parts) ? a : b;
    return chosen.with({ doubt: Math.max(a.doubt, b.doubt) });
  }
  const [left, right] = [a.value as Dict, b.value as Dict];
  const value = (isList ? [] : {}) as Dict;
  const reading = new Reading(value).with({
    isBlank: a.isBlank && b.isBlank,
    isChanged: a.isChanged || b.isChanged,
  });
  for (const key of new Set([...a.parts!.keys(), ...b.parts!.keys()])) {
    const [first, second] = [a.parts!.get(key), b.parts!.get(key)];
    const part = first && second ? joined(first, second) : (first ?? second)!;
    reading.add(key, part);
    if (isList || part.value !== undefined) setOwn(value, key, part.value);
  }
  // A name is left over only if neither part has a use for it.
  for (const key of isList ? [] : Object.keys(left)) {
    if (reading.parts?.has(key) || !hasOwn(right, key)) continue;
    setOwn(value, key, left[key]);
    reading.doubt += UNUSED_KEY;
  }
  return reading;
}

/** Says why the values behind the faults from `start` on could not be read. */
export function explainFaults(root: Reading, faults: Fault[], start: number): void {
  for (const fault of faults.slice(start)) {
    let reading: Reading | undefined = root;
    for (let { trail } = fault; trail; trail = trail.next) reading = reading?.parts?.get(trail.key);
    if (!reading?.problem || !Object.is(reading.value, fault.input) || fault.rule.isKey) continue;
    const { rule } = fault;
    const { cause, hint } = reading.problem;
    const isNothing = reading.problem === NOTHING;
    fault.input = isNothing ? undefined : "";
    fault.rule = isNothing ? missing(rule) : {
      code: "coerce",
      expected: () => expectedOf(rule) + hint,
      came: () => cause,
      attach: (issue) => wantedBy(rule, issue),
      message: rule.message,
    };
  }
}

/** Gives an issue the type that a rule wants, which the words of its `expected` go beyond. */
function wantedBy(rule: Rule, issue: Issue): void {
  const own = { ...issue };
  rule.attach?.(own);
  const wanted = own.wanted ?? (rule.code ? undefined : expectedOf(rule));
  if (wanted) issue.wanted = wanted;
}
