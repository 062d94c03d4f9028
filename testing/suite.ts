import { needArray, needObject } from "../containers/_misuse.ts";
import { runnerFor } from "./_detect.ts";
import { host } from "./_host.ts";
import { callersOf } from "./_place.ts";
import { type Expectation, explain, judge } from "./_verdict.ts";
import type { AnyValidator } from "./matchers.ts";
import type { ChainedTestOptions } from "./types.ts";

/**
 * Declares two tests of a validator: that it gives each output, and that it rejects each input for
 * the reason under which it is listed. A failure lists every case that is wrong.
 *
 * ```ts ignore
 * import { suite } from "@keelson/kit/testing";
 * import * as v from "@keelson/kit/validate";
 *
 * const Count = v.coerce(v.number());
 * suite(Count, [{ input: " 3", parsed: 3 }], { coerce: ["3,5"], missing: [""] }, "Count");
 * ```
 */
export function suite(
  validator: AnyValidator,
  valid: readonly { input: unknown; parsed?: unknown }[],
  invalid: Readonly<Record<string, readonly unknown[]>>,
  name: string = (validator as { name?: string })?.name || "validator",
  options?: Pick<ChainedTestOptions, "test">,
): void {
  needArray("suite", "valid", valid);
  needObject("suite", "invalid", invalid);
  type Case = [input: unknown, Expectation];
  const accepted = valid.map(({ input, ...output }): Case => [input, { ...output, isValid: true }]);
  const rejected = Object.entries(invalid).flatMap(([reason, inputs]) => {
    needArray("suite", `the inputs for "${reason}"`, inputs);
    return inputs.map((input): Case => [input, { isValid: false, reason }]);
  });

  const register = runnerFor("suite", options?.test);
  const callers = callersOf(suite);
  const declare = (prefix: string) => {
    for (
      const [title, cases] of [["accepts valid inputs", accepted], [
        "rejects invalid inputs",
        rejected,
      ]] as const
    ) {
      const check = () => {
        const wrong = cases.flatMap(([input, expectation]) => {
          const verdict = judge("suite", validator, input, expectation);
          return verdict.pass ? [] : [explain(input, verdict)];
        });
        if (wrong.length) throw new Error(wrong.join("\n"));
      };
      register({
        name: prefix + title,
        body: () => Promise.resolve().then(check),
        callers,
      });
    }
  };
  const { describe, Bun } = host();
  if (describe && !Bun && !options?.test) describe(name, () => declare(""));
  else declare(`${name} `);
}
