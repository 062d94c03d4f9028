// What a run is made of: its context, and the faults that it gathers.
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
}

/** Carries on with a value once it is known. Its faults are those of `context` from `start` on. */
export type Resume<T = unknown> = (value: T, context: Context, start: number) => unknown;

/** What the branches of a union have found out so far. `visits.ts` fills it. */
export interface Memo {
  /** To be told of a value before a function of the user's gets it, and may change it. */
  expose?: (value: unknown) => void;
}

/** The options of a run whose caller can take a promise. */
export interface AsyncRun extends Options {
  /** Gives the result once nothing is pending. The first async step sets it. */
  finish?: (pending: unknown) => Promise<Result<never>>;
}

/** The state of one run. */
export interface Context {
  faults: Fault[];
  /** The run stops once it has more faults than this. `-Infinity` after `too_deep`. */
  max: number;
  maxDepth: number;
  /** Set if the caller can take a promise. */
  async: AsyncRun | undefined;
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
 * `undefined`, or a structure whose valid parts are in place. `dry` says that nobody will read it.
 */
export type Run = (input: unknown, context: Context, depth: number, dry?: boolean) => unknown;

/**
 * Gives the result for an input, or `undefined` for options that it cannot follow. With `raise`, it
 * gives the output instead, or what `raise` makes of the issues.
 */
export type Answer = (
  input: unknown,
  options?: Options,
  raise?: (issues: Issue[]) => unknown,
) => unknown;
