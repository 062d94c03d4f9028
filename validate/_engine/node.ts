// What a schema is made of. A node describes one schema or step as data, and carries the closure
// that runs it. See docs/architecture.md.
import type { Dict } from "../../containers/_own.ts";
import type { Issue, Message } from "../types.ts";

/** Something that a value can fail: all that is needed to word an issue. */
export interface Rule {
  /** Default: `type`. */
  code?: string;
  expected?: string | undefined;
  /** Words what came, given its kind. Default: the kind. */
  came?: ((kind: string) => string) | undefined;
  /** JSON data that is copied into the issue. */
  params?: Dict | undefined;
  message?: Message | undefined;
}

/** A failed rule. It becomes an issue only if it is still there when the run ends. */
export interface Fault {
  rule: Rule;
  input: unknown;
  /** Starts empty; each structure on the way out puts its key in front. */
  path: (string | number)[];
}

/** Carries on with a value once it is known. Its faults are those of `context` from `start` on. */
export type Resume<T = unknown> = (value: T, context: Context, start: number) => unknown;

/** What the branches of a union have found out so far, by input. */
export interface Memo {
  visits?: Map<unknown, Visit[]>;
}

/** One run of a node on an input, with room for this many faults. */
export interface Visit {
  node: Node;
  depth: number;
  room: number;
  trial: Context;
  isDone: boolean;
  value: unknown;
}

/** The state of one run. */
export interface Context {
  faults: Fault[];
  /** The run stops once it has more faults than this. `-Infinity` after `too_deep`. */
  max: number;
  maxDepth: number;
  /** Whether the caller can take a promise. */
  canWait: boolean | undefined;
  /** Set by the first async step. From then on, structures hand their output to it. */
  wait?:
    | (<T>(context: Context, start: number, value: T, resume?: Resume<T>) => unknown)
    | undefined;
  /** Set where one input may be run more than once. */
  memo?: Memo | undefined;
}

/**
 * Checks an input, adds its faults to the context and returns the output. After a fault that is
 * `undefined`, or a structure whose valid parts are in place. `dry` says that nobody will read it.
 */
export type Run = (input: unknown, context: Context, depth: number, dry?: boolean) => unknown;

/** Gives the result for an input. With `raise`, it gives the output instead, or raises the issues. */
export type Answer = (input: unknown, raise?: (issues: Issue[]) => never) => unknown;

/** Builds the run of a node from the runs of its children, plain or compiled. */
export type Link = (runOf: (child: Node) => Run) => Run;

/** Checks or copies the keys of an object that its shape lacks. */
export type Extras = (input: Dict, output: Dict, context: Context) => void;

export interface NodeBase extends Rule {
  run: Run;
  /** Every node with children has one. */
  link?: Link;
  /** The node that sees the input first, which answers for this one about absent keys and tags. */
  via?: () => Node;
  /** What an absent key means, if not `missing`: leave it out, or run on `undefined`. */
  absent?: "skip" | "fill";
  /** The test of a value, if it runs no code of the user's. */
  test?: (value: never) => boolean;
  /** Marks a step that leaves its value as it is. */
  keeps?: true;
  /** Whether such a step runs after a fault. Default: if the value is `typed`, valid but for checks. */
  when?: ((typed: boolean, value: unknown, context: Context, start: number) => boolean) | undefined;
  /** Marks a node that may answer with a promise. */
  waits?: true;
  /** Gives a faster way to tell whether an input is valid. */
  guard?: () => (input: unknown) => boolean;
  /** A faster way to run without options. */
  answer?: Answer;
}

/** How a union picks its candidates. */
export interface Dispatch {
  /** The options that take each kind of value, by `typeOf`. */
  byKind: Record<string, Node[] | undefined>;
  /** The key that tells the object options apart, if there is one. */
  tag?: {
    key: string;
    byValue: Map<unknown, Node[]>;
    /** The options without this tag, which any object may match. */
    untagged: Node[];
    unknown: Rule;
    missing: Rule;
  } | undefined;
}

/** What each kind of node adds to the base. */
export type Description =
  | { kind: "string" | "number" | "boolean" | "bigint" | "symbol" | "date" | "instance" }
  | { kind: "unknown" | "never" | "custom" | "standard" | "foreign" }
  | { kind: "literal"; values: readonly unknown[] }
  | { kind: "template"; pattern: Pattern }
  | {
    kind: "object";
    fields: readonly Field[];
    unknownKeys: { mode: "reject" | "keep"; rule?: Rule; run: Extras } | undefined;
  }
  | { kind: "array" | "set"; item: Node }
  | { kind: "tuple"; items: readonly Node[]; rest: Node | undefined; tooLong: Rule }
  | { kind: "record" | "map"; key: Node; item: Node }
  | { kind: "union"; options: readonly Node[]; dispatch: () => Dispatch }
  | { kind: "intersection"; parts: readonly Node[] }
  | { kind: "lazy"; via: () => Node }
  | { kind: "compiled"; via: () => Node }
  | { kind: "allow"; inner: Node; values: readonly (null | undefined)[] }
  | { kind: "default" | "fallback"; inner: Node; make: () => unknown; isConstant: boolean }
  | { kind: "required" | "json" | "coerce"; inner: Node }
  | { kind: "pipe"; stages: readonly Node[] }
  | { kind: "check"; accepts: (value: never) => unknown; argument?: unknown; byUser?: true }
  | { kind: "transform"; apply: (value: never) => unknown; name?: string | undefined }
  | { kind: "fields" | "unique" | "async" }
  | { kind: "note"; description?: string };

export type Node = NodeBase & Description;
export type NodeOf<Kind extends Node["kind"]> = Node & { kind: Kind };

/** One key of an object. `special` keys are those that every object inherits. */
export interface Field {
  key: string;
  node: Node;
  /** The kind of the node, at hand so that the commonest values need no call. */
  kind: Node["kind"];
  special: boolean;
}

/** A set of strings, as a regular expression and as a matcher that never backtracks. */
export interface Pattern {
  source: string;
  /** Given the positions of `text` at which a match may start, marks those at which one ends. */
  advance: (text: string, starts: Uint8Array) => Uint8Array;
}
