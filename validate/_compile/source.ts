// The only place where text becomes code.
//
// Nothing from a schema is ever pasted into the source as code: a string goes in through
// JSON.stringify, and any other value is passed in by reference.

/** Makes a generated function from the constants that it uses. */
type Maker = (...constants: unknown[]) => unknown;

/** Finds the function with these parameters and this body among those written ahead of time. */
export type LookUp = (parameters: string, body: string) => Maker | undefined;

/** Whether the runtime turns no text at all into code. */
function isForbidden(): boolean {
  try {
    return !new Function("");
  } catch {
    return true;
  }
}

/** A function made from text, unless the runtime refuses. Any other error is a fault of the generator. */
function evaluate(parameters: string, body: string): Maker | undefined {
  try {
    return new Function(parameters, `"use strict";${body}`) as Maker;
  } catch (error) {
    // Most runtimes refuse with an EvalError, but sandboxes have errors of their own.
    if ((error as Error)?.name === "EvalError" || isForbidden()) return undefined;
    throw error;
  }
}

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
  finish<F>(code: string, lookUp?: LookUp): F | undefined {
    const parameters = [...this.constants.values()].join();
    const make = lookUp?.(parameters, code) ?? evaluate(parameters, code);
    return make?.(...this.constants.keys()) as F | undefined;
  }
}
