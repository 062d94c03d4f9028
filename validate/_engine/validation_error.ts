import { needArray } from "../../containers/_misuse.ts";
import { lineOf } from "./words.ts";
import type { Issue } from "../types.ts";

const BRAND = /* @__PURE__ */ Symbol.for("keelson.ValidationError");

/**
 * What `parse`, `parseAsync` and `assert` throw. Its message is `formatIssues(issues)`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const error = assertThrows(() => v.parse(v.array(v.number()), ["1"]), v.ValidationError);
 * assertEquals(error.issues.map((issue) => issue.path), [[0]]);
 * ```
 */
export class ValidationError extends Error {
  /** Always `ValidationError`. */
  override name = "ValidationError";
  /** What is wrong with the input. */
  readonly issues: Issue[];

  /** Makes the error for a list of issues. */
  constructor(issues: Issue[]) {
    needArray("ValidationError", "issues", issues);
    super(issues.map(lineOf).join("\n"));
    this.issues = issues;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Makes `instanceof` hold for an error from the other of the ESM and CommonJS builds too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === ValidationError
      ? BRAND in Object(value)
      : Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }
}
