// Runs either kind of validator that the matchers and `suite` take, and judges what it says.
import { misuse } from "../containers/_misuse.ts";
import { deepEqual } from "../containers/deep_equal.ts";
import { serialize } from "./serialize.ts";

interface StandardIssue {
  message: string;
  code?: unknown;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

interface StandardAnswer {
  value?: unknown;
  issues?: readonly StandardIssue[];
}

/** Whether an expectation holds, and words for what was expected and what happened. */
export interface Verdict {
  pass: boolean;
  expected: string;
  happened: string;
}

/** What a validator said about an input. */
interface Answer {
  isValid: boolean;
  /** The output or the issues, in words. */
  text: string;
  gave(parsed: unknown): boolean;
  failedWith(reason: string): boolean;
}

function describeIssue({ path = [], message }: StandardIssue): string {
  const keys = path.map((part) => typeof part === "object" ? part.key : part);
  return `\n  ${keys.length ? `at ${serialize(keys)}: ` : ""}${message}`;
}

function ask(caller: string, validator: unknown, input: unknown): Answer {
  const standard = Object(validator)["~standard"];
  if (standard) {
    const answer: StandardAnswer | Promise<unknown> = standard.validate(input);
    if ("then" in answer) {
      answer.then(undefined, () => {});
      throw new TypeError(`Cannot call ${caller}: the schema is async; await its result instead`);
    }
    const { value, issues } = answer;
    return {
      isValid: !issues,
      text: issues ? issues.map(describeIssue).join("") : ` ${serialize(value)}`,
      gave: (parsed) => deepEqual(value, parsed),
      failedWith: (reason) =>
        issues!.some(({ code, message }) => code === reason || message.startsWith(reason)),
    };
  }
  const answer = typeof validator === "function" ? validator(input) : undefined;
  if (typeof answer?.valid !== "boolean") {
    misuse(caller, "the validator", "a Standard Schema or a reviewed validator", validator);
  }
  return {
    isValid: answer.valid,
    text: ` ${serialize(answer.valid ? answer.parsed : answer.error)}`,
    gave: (parsed) => deepEqual(answer.parsed, parsed),
    failedWith: (reason) => answer.error === `${reason}: ${serialize(input)}`,
  };
}

/** What is expected of an input: to be valid, perhaps with this output, or invalid, perhaps so. */
export type Expectation = { isValid: true; parsed?: unknown } | { isValid: false; reason?: string };

/** Holds a validator's answer to an expectation. */
export function judge(
  caller: string,
  validator: unknown,
  input: unknown,
  wanted: Expectation,
): Verdict {
  const answer = ask(caller, validator, input);
  let pass = answer.isValid === wanted.isValid;
  let expected = `to be ${wanted.isValid ? "valid" : "invalid"}`;
  if ("parsed" in wanted) {
    pass &&= answer.gave(wanted.parsed);
    expected += ` as ${serialize(wanted.parsed)}`;
  } else if ("reason" in wanted) {
    pass &&= answer.failedWith(wanted.reason!);
    expected += ` with ${serialize(wanted.reason)}`;
  }
  return {
    pass,
    expected,
    happened: `${answer.isValid ? "it gave" : "it failed with"}${answer.text}`,
  };
}

/** A verdict as the message of a failed test. One that passed failed under `.not`. */
export function explain(input: unknown, { pass, expected, happened }: Verdict): string {
  return `Expected ${serialize(input)} ${pass ? "not " : ""}${expected}, but ${happened}`;
}
