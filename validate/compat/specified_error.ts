const BRAND = /* @__PURE__ */ Symbol.for("keelson.specified.ValidationError");

/** An error and its causes, as JSON data. */
export type ErrorReport = { msg: string; key?: string | number; nested?: ErrorReport[] };

/** Why a value does not fit a spec, as a tree. It is thrown, but is not an `Error`. */
export class ValidationError {
  /** What went wrong at this level. */
  readonly message: string;
  private readonly key: string | number | undefined;
  private readonly nestedErrors: ValidationError[];

  /** Makes an error. `key` says where in its parent's value it is. */
  constructor(
    message: string,
    details?: { key?: string | number; nestedErrors?: ValidationError[] },
  ) {
    this.message = message;
    this.key = details?.key;
    this.nestedErrors = details?.nestedErrors ?? [];
  }

  /** Marks the class, so that the ESM and CommonJS builds know each other's errors. */
  get "~brand"(): symbol {
    return BRAND;
  }

  /** The attribute or index that the error is about. */
  getKey(): string | number | undefined {
    return this.key;
  }

  /** The errors that caused this one. */
  getNestedErrors(): ValidationError[] {
    return this.nestedErrors;
  }

  /** The whole tree as JSON data. */
  generateReportJson(): ErrorReport {
    const report: ErrorReport = { msg: this.message };
    if (this.key !== undefined) report.key = this.key;
    for (const error of this.nestedErrors) (report.nested ??= []).push(error.generateReportJson());
    return report;
  }

  /** The leaves of the tree, each with the keys that lead to it. */
  generateErrorPathList(): { path: (string | number)[]; msg: string }[] {
    const leaves: { path: (string | number)[]; msg: string }[] = [];
    (function visit({ key, message, nestedErrors }: ValidationError, above: (string | number)[]) {
      const path = key === undefined ? [...above] : [...above, key];
      if (!nestedErrors.length) leaves.push({ path, msg: message });
      for (const error of nestedErrors) visit(error, path);
    })(this, []);
    return leaves;
  }

  /** The class name and the message. */
  toString(): string {
    return `ValidationError: ${this.message}`;
  }
}

/** Whether a thrown value is a {@linkcode ValidationError} of either build. */
export function isValidationError(value: unknown): value is ValidationError {
  return Object(value)["~brand"] === BRAND;
}
