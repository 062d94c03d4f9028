import { type Expectation, explain, judge } from "./_verdict.ts";

/** A Standard Schema, or a validator of the reviewed face. */
export type AnyValidator =
  | { readonly "~standard": { readonly validate: (value: unknown) => unknown } }
  | ((input: unknown) => { valid: boolean });

/** The matchers as `expect(...)` offers them. Extend your runner's own interface with this one. */
export interface ValidationMatchers<R = void> {
  /** The validator accepts the input. */
  toValidate(input: unknown): R;
  /** The validator rejects the input. */
  toInvalidate(input: unknown): R;
  /** The validator accepts the input, and its output deeply equals `parsed`. */
  toValidateAs(input: unknown, parsed: unknown): R;
  /** The validator rejects the input for this reason: an issue's code, or its message's start. */
  toInvalidateWith(input: unknown, reason: string): R;
  /** The input is accepted by the validator. */
  toBeValidatedBy(validator: AnyValidator): R;
  /** The input is rejected by the validator. */
  toBeInvalidatedBy(validator: AnyValidator): R;
}

/**
 * A matcher as `expect.extend` takes it.
 *
 * @internal
 */
export type Matcher = (this: unknown, ...args: unknown[]) => { pass: boolean; message(): string };

function matcher(name: string, expectation: (detail: unknown) => Expectation): Matcher {
  return function (first, argument, detail) {
    // Jest and Vitest pass their context as `this`; @std/expect passes it first, with the value in it.
    const isJestLike = typeof (this as { equals?: unknown } | undefined)?.equals === "function";
    const subject = isJestLike ? first : (first as { value: unknown }).value;
    const [validator, input] = name.endsWith("By") ? [argument, subject] : [subject, argument];
    const verdict = judge(name, validator, input, expectation(detail));
    return { pass: verdict.pass, message: () => explain(input, verdict) };
  };
}

/**
 * Matchers for `expect.extend` of @std/expect, Jest and Vitest.
 *
 * ```ts
 * import { validationMatchers } from "@keelson/kit/testing";
 * import { expect } from "@std/expect";
 *
 * expect.extend(validationMatchers);
 * ```
 */
export const validationMatchers: Record<keyof ValidationMatchers, Matcher> = {
  toValidate: /* @__PURE__ */ matcher("toValidate", () => ({ isValid: true })),
  toInvalidate: /* @__PURE__ */ matcher("toInvalidate", () => ({ isValid: false })),
  toValidateAs: /* @__PURE__ */ matcher("toValidateAs", (parsed) => ({ isValid: true, parsed })),
  toInvalidateWith: /* @__PURE__ */ matcher(
    "toInvalidateWith",
    (reason) => ({ isValid: false, reason: reason as string }),
  ),
  toBeValidatedBy: /* @__PURE__ */ matcher("toBeValidatedBy", () => ({ isValid: true })),
  toBeInvalidatedBy: /* @__PURE__ */ matcher("toBeInvalidatedBy", () => ({ isValid: false })),
};
