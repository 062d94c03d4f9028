// The only place where text becomes code.
//
// Nothing from a schema is ever pasted into the source as code: a string goes in through
// JSON.stringify, and any other value is passed in by reference.

/** The names that one piece of generated code uses. */
export class Source {
  private names = 0;
  private readonly constants = new Map<unknown, string>();

  /** A new variable name. */
  name(): string {
    return "v" + this.names++;
  }

  /** An expression for a value. */
  constant(value: unknown): string {
    // Most keys are plain words, and testing for that is quicker than escaping them.
    if (typeof value === "string") {
      return /^\w*$/.test(value) ? `"${value}"` : JSON.stringify(value);
    }
    if (Number.isFinite(value) && !Object.is(value, -0)) return `(${value})`;
    let name = this.constants.get(value);
    if (!name) this.constants.set(value, name = this.name());
    return name;
  }

  /** What the statements `code` return, or `undefined` where code generation is forbidden. */
  finish<F>(code: string): F | undefined {
    try {
      const parameters = [...this.constants.values()].join();
      return new Function(parameters, `"use strict";${code}`)(...this.constants.keys());
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
      return undefined;
    }
  }
}
