// Writes one function for one node. The emitters (_emitters.ts) say what each kind of node does;
// this file knows what a failure and a call look like in each mode.
//
// Nothing from a schema is ever pasted into the source as code: a string goes in through
// JSON.stringify, and any other value is passed in by reference.
import { MAX_DEPTH } from "../../containers/_limits.ts";
import { accepts } from "../_engine/boundary.ts";
import { MAX_ISSUES, newContext } from "../_engine/faults.ts";
import type { Node, Rule, Run } from "../_engine/node.ts";
import { addFault, addIssue, locateAll, toTemplate } from "./reporting.ts";

/**
 * - `run`: a `Run`, which reports to a context like any other node.
 * - `result`: an `Answer`, which needs no context and writes finished issues. Only a node whose code
 *   calls no other node can have one.
 * - `test`: `(input, depth) => boolean`, which leaves at the first fault.
 * - `guard`: a `test` at depth 0, which ignores further arguments.
 */
export type Mode = "run" | "result" | "test" | "guard";

/** Where in the input an emitter is. */
export interface Place {
  /** The variable that holds the input, and afterwards the output. */
  value: string;
  /** Expressions for the keys that lead here from the function's own input. */
  path: readonly string[];
  /** Whether anything reads the output. */
  isRead: boolean;
}

/** The functions of other nodes, each generated when it is first called. */
export interface Library {
  run(node: Node): { call: Run };
  test(node: Node): { call: (input: unknown, depth: number) => boolean };
}

/** Generated functions have large stack frames, so input deeper than this goes to plain ones. */
export const GENERATED_DEPTH = 100;

export class Generator {
  /** Whether the code needs a context, which the `result` mode lacks. */
  needsContext = false;
  /** How many nodes have been written in line. */
  size = 0;
  private height = 0;
  private names = 0;
  private readonly constants = new Map<unknown, string>();

  constructor(readonly mode: Mode, readonly root: Node, readonly library: Library) {}

  /** Whether the function goes on after a fault. */
  get reports(): boolean {
    return this.mode === "run" || this.mode === "result";
  }

  /** An expression for the number of faults so far. */
  get count(): string {
    return this.mode === "run" ? "faults.length" : "count";
  }

  /** A new variable name. */
  name(): string {
    return "v" + this.names++;
  }

  /** An expression for a value. */
  constant(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    const isKeyword = value === null || value === undefined || typeof value === "boolean";
    if (isKeyword || (Number.isFinite(value) && !Object.is(value, -0))) return `(${value})`;
    if (!this.constants.has(value)) this.constants.set(value, this.name());
    return this.constants.get(value)!;
  }

  /** The place of a child, under the key that the expression `key` gives. */
  child({ path, isRead }: Place, key: string): Place {
    return { value: this.name(), path: [...path, key], isRead };
  }

  /** Notes that a container is opened at `place`. One check on entry then covers them all. */
  opens(place: Place): void {
    this.height = Math.max(this.height, place.path.length + 1);
  }

  /**
   * A statement for the value at `place` breaking `rule`. If it was read from the variable `owner`,
   * which lacks its key, it is `missing` instead.
   */
  fail(rule: Rule, { value, path }: Place, owner = ""): string {
    if (!this.reports) return "return false;";
    const rest = `${value},[${path.join()}],${owner}`;
    if (this.mode === "run") return `if(add(context,${this.constant(rule)},${rest}))return;`;
    if (typeof rule.message === "function") this.needsContext = true;
    const template = this.constant(toTemplate(rule));
    return `if((count=add(issues??=[],${template},${rest}))>${MAX_ISSUES})break done;`;
  }

  /** Statements that hand the value at `place` to `run`, an expression for a `Run`. */
  callRun(run: string, { value, path, isRead }: Place): string {
    this.needsContext = true;
    const depth = `depth + ${path.length}`;
    if (!this.reports) {
      const context = this.name();
      return `const ${context} = ${this.constant(newContext)}(0, ${MAX_DEPTH});
        ${value} = ${run}(${value}, ${context}, ${depth}, ${!isRead});
        if (${context}.faults.length) return false;`;
    }
    const [seen, locate] = [this.name(), this.constant(locateAll)];
    return `const ${seen} = faults.length;
      ${value} = ${run}(${value}, context, ${depth});
      if (faults.length > ${seen} && ${locate}(context, ${seen}, [${path}])) return;`;
  }

  /** Statements that hand the value at `place` to the generated function of `node`. */
  callGenerated(node: Node, place: Place): string {
    if (this.reports || place.isRead) return this.callRun(this.runOf(node), place);
    const test = node === this.root && this.mode === "test"
      ? "self"
      : `${this.constant(this.library.test(node))}.call`;
    return `if (!${test}(${place.value}, depth + ${place.path.length})) return false;`;
  }

  /** An expression for the generated `Run` of a node. */
  runOf(node: Node): string {
    return node === this.root && this.mode === "run"
      ? "self"
      : `${this.constant(this.library.run(node))}.call`;
  }

  private wrap(body: string): string {
    const root = this.mode === "run" || this.mode === "test" ? this.constant(this.root) : "";
    const deepest = `depth + ${this.height}`;
    switch (this.mode) {
      case "run":
        return `function self(input, context, depth) {
          if (${deepest} > context.maxDepth || depth > ${GENERATED_DEPTH}) return ${root}.run(input, context, depth);
          const { faults } = context;
          ${body}
          return input;
        }`;
      case "result":
        return `(input, raise) => { let issues, count = 0; done: { ${body} }
          if (raise !== undefined) return count ? raise(issues) : input;
          return count ? { ok: false, issues } : { ok: true, value: input };
        }`;
      case "test":
        return `function self(input, depth) {
          if (depth > ${GENERATED_DEPTH}) return ${this.constant(accepts)}(${root}, input, depth);
          ${body}
          return true;
        }`;
      case "guard":
        return `(input) => { const depth = 0; ${body} return true; }`;
    }
  }

  /** The function with this body, or `undefined` where code generation is forbidden. */
  finish<F>(body: string): F | undefined {
    const source = this.wrap(body);
    const declarations = [...this.constants.values()].map((name, i) => `,${name}=all[${i + 1}]`);
    const all = [this.mode === "run" ? addFault : addIssue, ...this.constants.keys()];
    try {
      // The parentheses make the engine compile the function now, and so parse it only once.
      const code = `"use strict";const add=all[0]${declarations.join("")};return(${source})`;
      return new Function("all", code)(all);
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
      return undefined;
    }
  }
}
