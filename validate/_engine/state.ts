// What a run is made of: its settings, the context of each branch, and the faults that those gather.
import type { Issue, Message, Options, Result } from "../types.ts";

/** The keys and indices that lead to a value. */
export type Path = Issue["path"];

/** Something that a value can fail: all that is needed to word an issue. */
export interface Rule {
  /** Default: `type`. */
  code?: string | undefined;
  /** What was wanted. Words that are costly to find are given as a function. */
  expected?: string | (() => string) | undefined;
  /** Words what came, given its kind. Default: the kind. */
  came?: ((kind: string) => string) | undefined;
  /** Adds the parameters of the rule to its issue. They are JSON data. */
  attach?: ((issue: Issue) => void) | undefined;
  message?: Message | undefined;
  /** Marks a rule that was broken by the key of a record or Map, and not by its value. */
  isKey?: true;
}

/** A path as a list from its outermost key, so that a key is put in front without copying. */
export interface Trail {
  key: string | number;
  next: Trail | undefined;
}

/** A failed rule. It becomes an issue only if it is still there when the run ends. */
export interface Fault {
  rule: Rule;
  input?: unknown;
  /** Each structure on the way out puts its key in front. */
  trail?: Trail | undefined;
  /** Whether an async run has counted it toward `maxIssues`. */
  isCounted?: true;
  /** Stands for an async step that was not started, as the run had its issues by then. */
  isSkipped?: true | undefined;
  /** Set on the placeholder of an async step, which has broken no rule so far: see `pending.ts`. */
  pending?: Pending | undefined;
}

/** What the output of a node is while it waits for an async step. */
export type Pending = Promise<[value: unknown, context: Context]> & {
  /** Marks the output for an absent key, which stays absent if it comes to `undefined`. */
  isOptional?: true;
};

/** Carries on with a value once it is known. Its faults are those of `context` from `start` on. */
export type Resume<T = unknown> = (value: T, context: Context, start: number) => unknown;

/** What the branches of a union or intersection have found out so far. `visits.ts` makes one. */
export interface Memo {
  /** The run of a node on an input: an earlier one, or a new one that is not done. */
  visitOf(node: object, input: unknown, context: Context, depth: number, isRebuilt: boolean): Visit;
  /** Gives the output of a visit whose node has run, and makes its faults those of `context`. */
  handOver(visit: Visit, input: unknown, context: Context): unknown;
  /** To be told of a value before a function of the user's gets it, and may change it. */
  expose(value: unknown): void;
}

/** One run of a node on an input, in a context of its own. */
export interface Visit {
  trial: Context;
  isDone: boolean;
  value: unknown;
}

/** What holds for a whole run. All its branches share it. */
export interface Settings {
  maxDepth: number;
  options?: Options | undefined;
  /** Whether the caller can take a promise. */
  isAsync?: boolean | undefined;
  /** Gives the result once nothing is pending. The first async step sets it. */
  finish?: (pending: Pending) => Promise<Result<never>>;
}

/** The state of one branch of a run. */
export interface Context {
  faults: Fault[];
  /** The branch stops once it has more faults than this: see `mustStop`. */
  limit: number;
  settings: Settings;
  /** Set after `too_deep`, from which no union or fallback recovers. */
  isHalted?: boolean | undefined;
  /** How many of the faults are placeholders. */
  waiting?: number | undefined;
  /** Set by the first async step. From then on, structures hand their output to it. */
  wait?:
    | (<T>(context: Context, start: number, value: T, resume?: Resume<T>) => unknown)
    | undefined;
  /** Set where one input may be run more than once. */
  memo?: Memo | undefined;
  /** Marks the try of an option, whose faults may never become issues. */
  isTrial?: boolean | undefined;
}

/**
 * Checks an input, adds its faults to the context and returns the output. After a fault that is
 * `undefined`, or a structure whose valid parts are in place. `isUnread` says that nobody will read it.
 */
export type Runner = (
  input: unknown,
  context: Context,
  depth: number,
  isUnread?: boolean,
) => unknown;

/**
 * Gives the result for an input, or `undefined` for options that it cannot follow. With `raise`, it
 * gives the output instead, or what `raise` makes of the issues.
 */
export type Answer = (
  input: unknown,
  options?: Options,
  raise?: Raise,
) => unknown;

/** Throws the error for some issues. */
export type Raise = (issues: Issue[]) => never;
