// Writes one function for one node. The emitters (emitters.ts) say what each kind of node does; this
// file knows what a failure and a call look like in each mode.
import { accepts } from "../_engine/boundary.ts";
import { MAX_ISSUES, newContext } from "../_engine/faults.ts";
import type { Node } from "../_engine/node.ts";
import type { Raise, Rule, Runner } from "../_engine/state.ts";
import {
  addFaults,
  addIssues,
  failWith,
  lend,
  locateAll,
  maxOf,
  type Site,
  takeFaults,
  toSite,
} from "./reporting.ts";
import { type LookUp, Source } from "./source.ts";

/**
 * - `run`: a `Runner`, which reports to a context like any other node.
 * - `answer`: an `Answer`, which writes finished issues, and has no context unless it calls a `Runner`.
 * - `test`: `(input, depth) => boolean`, which leaves at the first fault.
 * - `guard`: a `test` at depth 0, which ignores further arguments.
 */
export type Mode = "run" | "answer" | "test" | "guard";

/** Where in the input an emitter is. */
export interface Place {
  /** The variable that holds the input, and afterwards the output. */
  value: string;
  /** Expressions for the keys that lead here from the function's own input, with commas between. */
  path: string;
  /** How many keys those are. */
  depth: number;
  /** Whether anything reads the output. `ifValid` means only the caller of a run without issues. */
  isRead: boolean | "ifValid";
  /** The condition that the key of the input is there, if only a failure asks that. */
  hasKey?: string | undefined;
}

/** How the code of one compiled schema is generated. */
export interface CompileManner {
  /** Whether all of it is generated at once. */
  isEager: boolean;
  /** Whether a part that stays as it is comes out as the same object. */
  reuses: boolean;
  lookUp: LookUp | undefined;
}

/** The functions of other nodes, each generated when it is first called. */
export interface Library extends CompileManner {
  run(node: Node): { call: Runner };
  test(node: Node): { call: (input: unknown, depth: number) => boolean };
  /** The run of a node without generated code. */
  plain(node: Node): Runner;
  /** `emit` and `generate`, for nodes with an emitter of their own. An import would bundle them always. */
  emit(node: Node, place: Place, gen: Generator): string;
  generate<F>(mode: Mode, node: Node, library: Library): F | undefined;
}

/** Generated functions have large stack frames, so input deeper than this goes to plain ones. */
export const GENERATED_DEPTH = 100;

export class Generator extends Source {
  /** How many nodes have been written in line. */
  size = 0;
  /** Whether the function goes on after a fault. */
  readonly reports: boolean;
  private height = 0;
  private readonly add: string;
  /** The rules that the function can report. It names them by index, and 0 stands for none. */
  private readonly sites: (Site | undefined)[] = [undefined];

  constructor(readonly mode: Mode, readonly root: Node, readonly library: Library) {
    super();
    this.reports = mode === "run" || mode === "answer";
    this.add = this.constant(mode === "run" ? addFaults : addIssues);
  }

  /** An expression that changes with each fault. */
  get count(): string {
    return this.mode === "run" ? "faults.length" : "issues?.length";
  }

  /** The statements for a node. */
  emit(node: Node, place: Place): string {
    return this.library.emit(node, place, this);
  }

  /** The place of a child, under the key that the expression `key` gives. */
  child({ path, depth, isRead }: Place, key: string): Place {
    return { value: this.name(), path: depth ? `${path},${key}` : key, depth: depth + 1, isRead };
  }

  /** Notes that a container is opened at `place`. One check on entry then covers them all. */
  opens(place: Place): void {
    this.height = Math.max(this.height, place.depth + 1);
  }

  /** Gives a rule its index. Its `next` is the index of the check that follows, if any does. */
  site(rule: Rule, next = 0): number {
    return this.sites.push(toSite(rule, this.sites[next])) - 1;
  }

  /** A statement for the value at `place` breaking `rule`, or the one whose index is in a variable. */
  fail(rule: Rule | string, { value, path, hasKey }: Place): string {
    if (!this.reports) return "return false;";
    const index = typeof rule === "string" ? rule : this.site(rule);
    // Asked here, the engine knows the key and the shapes that it meets.
    const isThere = hasKey ? `${value}??${hasKey}` : "";
    const fault = `${this.constant(this.sites)}[${index}],${value},[${path}],${isThere}`;
    return this.mode === "run"
      ? `if(${this.add}(context,${fault}))return;`
      : `if((issues=${this.add}(issues,max,${fault})).length>max)break done;`;
  }

  /** Statements that hand the value at `place` to `run`, an expression for a `Runner`. */
  callRun(run: string, { value, path, depth, isRead }: Place): string {
    const name = this.name();
    const call = (context: string) =>
      `${value}=${run}(${value},${context},depth+${depth},${!isRead});`;
    if (this.mode === "run") {
      return `const ${name}=faults.length;${call("context")}` +
        `if(faults.length>${name}&&${this.constant(locateAll)}(context,${name},[${path}]))return;`;
    }
    if (this.mode === "answer") {
      return call(`context=${this.constant(lend)}(issues,max,context)`) +
        `if(context.faults.length){` +
        `issues=${this.constant(takeFaults)}(issues,context,[${path}],max);` +
        `if(issues.length>max||context.isHalted)break done}`;
    }
    return `const ${name}=${this.constant(newContext)}(0);${call(name)}` +
      `if(${name}.faults.length)return false;`;
  }

  /** Statements that hand the value at `place` to the generated function of `node`. */
  callGenerated(node: Node, place: Place): string {
    const mode = this.reports || place.isRead ? "run" : "test";
    const isSelf = node === this.root && this.mode === mode;
    const callee = isSelf ? "self" : `${this.constant(this.library[mode](node))}.call`;
    if (mode === "run") return this.callRun(callee, place);
    return `if(!${callee}(${place.value},depth+${place.depth}))return false;`;
  }

  /**
   * The function with this body, or `undefined` where code generation is forbidden. An `answer` that
   * is given its `raise` here takes nothing but the input.
   */
  toFunction<F>(body: string, raise?: Raise): F | undefined {
    const statements = `let failed;${body}`;
    const code = raise ? this.wrapParser(statements, raise) : this.wrap(statements);
    // The parentheses make the engine compile the function now, and so parse it only once.
    return this.finish(`return(${code})`, this.library.lookUp);
  }

  private wrapParser(body: string, raise: Raise): string {
    const failure = `${this.constant(failWith)}(issues,max,${this.constant(raise)})`;
    return `function(input){const depth=0,max=${MAX_ISSUES};let issues,context;` +
      `done:{${body}}return issues?${failure}:input}`;
  }

  private wrap(body: string): string {
    switch (this.mode) {
      case "run":
        return `function self(input,context,depth){` +
          `if(depth+${this.height}>context.settings.maxDepth||depth>${GENERATED_DEPTH})` +
          `return ${this.constant(this.library.plain)}(${
            this.constant(this.root)
          })(input,context,depth);` +
          `const{faults}=context;${body}return input}`;
      case "answer":
        return `function(input,options,raise){const depth=0;let issues,context,max=${MAX_ISSUES};` +
          `if(options&&(max=${this.constant(maxOf)}(options))<0)return;` +
          `done:{${body}}` +
          `return issues?${this.constant(failWith)}(issues,max,raise)` +
          `:raise?input:{ok:true,value:input}}`;
      case "test":
        return `function self(input,depth){` +
          `if(depth>${GENERATED_DEPTH})` +
          `return ${this.constant(accepts)}(${this.constant(this.root)},input,depth);` +
          `${body}return true}`;
      case "guard":
        return `function(input){const depth=0;${body}return true}`;
    }
  }
}
