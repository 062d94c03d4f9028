import { formatIssues } from "./report.ts";
import type { Issue } from "./types.ts";

const brand = () => Symbol.for("keelson.ValidationError");

/**
 * A class with a computed member is never dropped from a bundle, so the base is built in a call
 * that is marked as pure.
 *
 * @internal
 */
export const BrandedError: ErrorConstructor = /* @__PURE__ */ (() =>
  class extends Error {
    get [brand()]() {
      return true;
    }

    /** Makes `instanceof` hold for an error from the other of the ESM and CommonJS builds too. */
    static override [Symbol.hasInstance](value: unknown) {
      return this === ValidationError as unknown
        ? brand() in Object(value)
        : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    }
  } as unknown as ErrorConstructor)();

/** What `parse`, `parseAsync` and `assert` throw. Its message is `formatIssues(issues)`. */
export class ValidationError extends BrandedError {
  /** Always `ValidationError`. */
  override name = "ValidationError";
  /** What is wrong with the input. */
  readonly issues: Issue[];

  /** Makes the error for a list of issues. */
  constructor(issues: Issue[]) {
    super(formatIssues(issues));
    this.issues = issues;
  }
}
