// What a schema is made of. A node describes one schema or step as data, and carries the closure
// that runs it. See docs/architecture.md.
import type { Dict } from "../../containers/_own.ts";
import type { Meta } from "../types.ts";
import type { Constraint } from "./constraints.ts";
import type { Answer, Context, Path, Raise, Resume, Rule, Runner } from "./state.ts";
import type { UserCall } from "./user_calls.ts";

/** Builds the run of a node from the runs of its children, plain or compiled. */
export type Link = (runOf: (child: Node) => Runner) => Runner;

/** What a node says about a key that is absent. Its rule words the `missing` issue. */
export interface Absence extends Rule {
  /** What answers in its place: the node that sees the input first. */
  absence?: (() => Absence) | undefined;
  /** What an absent key means, if not `missing`: leave it out, or run on `undefined`. */
  absent?: "skip" | "fill" | undefined;
  /** Whether the key stays absent after such a run, whose faults are those from `start` on. */
  omits?: ((output: unknown, context: Context, start: number) => boolean) | undefined;
}

export interface NodeBase extends Absence {
  /** Read it through `plain`: a node with children links them when it first runs. */
  run?: Runner;
  /** Every node with children has one. */
  link?: Link;
  /** The schema that the node was made for. */
  schema?: unknown;
  /** The test of a value, if it runs no code of the user's. */
  test?: (value: never) => boolean;
  /** Marks a step that leaves its value as it is. */
  keepsValue?: true;
  /** Whether such a step runs after a fault. Default: if the value is `typed`, valid but for checks. */
  when?: ((typed: boolean, value: unknown, context: Context, start: number) => boolean) | undefined;
  /** Gives the run of each step that follows this one. */
  shield?: (later: Node, runOf: (child: Node) => Runner) => Runner;
  /** Lets a pipe that starts with this list or collection look at its size first: see `size_first.ts`. */
  sizeFirst?: ((run: Runner, stages: readonly Node[]) => Runner) | undefined;
  /** Gives a faster way to tell whether an input is valid. */
  guard?: () => (input: unknown) => boolean;
  /** Gives a faster way to an output. It hands any issues to `raise`. */
  parser?: (raise: Raise) => ((input: unknown) => unknown) | undefined;
  /** A faster way to run. */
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

/** Checks or copies the keys of an object that its shape lacks. */
export type Extras = (input: Dict, output: Dict, context: Context, depth: number) => void;

/** What an object does with the keys that its shape lacks, unless it drops them. */
export type OtherKeys =
  & { link: (runOf: (child: Node) => Runner) => Extras }
  & (
    | {
      mode: "reject";
      rule: Rule; /** The keys that it lets by: its own, and those of an intersection around it. */
      known: readonly string[];
    }
    | { mode: "keep" }
    | { mode: "rest"; rest: Node }
  );

/** A wrapper that deriving takes off an object, and puts on the new one with `rewrap`. */
interface Layer {
  inner: Node;
  rewrap(schema: unknown): unknown;
}

/** A node that brings its own emitter, so that `compile` does not grow by it. */
interface Emitting {
  /** Takes the `Place` and the `Generator` of `_compile/`, which is a layer above this one. */
  emit(place: object, gen: object): string;
}

/** What an imported document needs in order to write itself. */
export interface DocumentOutput {
  target: string;
  /** A reference to what `write` gives, which is written once for each `key`. */
  refer(key: object, name: string | undefined, write: () => Dict): Dict;
  /** Refuses something that the target cannot say, unless it may be left out. */
  cannot(what: string): void;
  /** How many things have been left out so far. */
  readonly omissions: number;
}

/** A JSON Schema document as a node. Its module does the work, so no other bundle holds any of it. */
export interface Imported extends Emitting {
  kind: "document";
  /**
   * Native nodes for the values that it is about. They guide `coerce` and `arbitrary`, and judge nothing.
   * If it `takesBranches`, each way through an `if` is an option of its own.
   */
  outline(takesBranches?: boolean): Node;
  /** Writes it as JSON Schema again. */
  write(output: DocumentOutput): Dict;
}

/** What each kind of schema adds to the base. */
export type SchemaDescription =
  | { kind: "string" | "number" | "boolean" | "bigint" | "symbol" | "date" | "instance" }
  | { kind: "unknown"; isAny?: true }
  | { kind: "never" | "custom" | "jsonValue" }
  | { kind: "standard"; standard: object }
  // It runs, and tells nothing of what it takes. The faces in `compat/` and `encode` build these.
  | { kind: "opaque"; children?: readonly Node[] }
  | {
    kind: "file";
    types: readonly string[] | undefined;
    maxSize: number | undefined;
    limits: readonly Rule[];
  }
  | { kind: "literal"; values: readonly unknown[]; isList?: boolean }
  | { kind: "template"; pattern: Pattern }
  | {
    kind: "object";
    fields: readonly Field[];
    otherKeys: OtherKeys | undefined;
    /** Marks one that reads even a built-in, such as a promise, by its keys. */
    isLax?: boolean;
  }
  | { kind: "array"; item: Node }
  | { kind: "set"; item: Node }
  | { kind: "tuple"; items: readonly Node[]; rest: Node | undefined; tooLong: Rule }
  | { kind: "record"; key: Node; item: Node }
  | { kind: "map"; key: Node; item: Node }
  | { kind: "union"; options: readonly Node[]; dispatch: () => Dispatch }
  | {
    kind: "intersection";
    parts: readonly Node[];
    /** The parts as they run, each knowing the keys of the others. */
    sides: () => readonly Node[];
    withParts: (parts: readonly Node[]) => Node;
  }
  | {
    kind: "lazy";
    target: () => Node;
    /** Whether it was made by a getter, inside a getter, and so on, as by a function that calls itself. */
    isRebuilt: boolean;
  }
  | { kind: "allow"; inner: Node; values: readonly (null | undefined)[] }
  | {
    kind: "default" | "inputDefault" | "fallback";
    inner: Node;
    make: () => unknown;
    isConstant: boolean;
  }
  | { kind: "required"; inner: Node }
  | { kind: "strictOutput"; inner: Node; provider: Provider }
  | { kind: "preprocess"; inner: Node; prepare: UserCall }
  | { kind: "json" } & Layer
  | { kind: "env"; prefix: string } & Layer
  | { kind: "compiled"; reuses: boolean } & Layer
  | { kind: "coerce"; style: TextStyle } & Layer
  | { kind: "pipe"; first: Node; steps: readonly Node[] }
  | Imported;

/** How the text that `coerce` reads is written. */
export interface TextStyle {
  separator?: string | undefined;
  newlines?: "lf" | undefined;
  blank?: "null" | undefined;
  locale?: Locale | undefined;
  zone?: Zone | undefined;
}

/** How the people of one locale write. Both functions take text that has been through `toAscii`. */
export interface Locale {
  /** Its decimal sign. */
  decimal: string;
  /** A number as it writes one. */
  example: string;
  /** A number as programs write it. Other text stays, unless it would then be misread. */
  plainNumber(text: string): string | undefined;
  /** A date with its year first, in digits. Other text stays. */
  plainDate(text: string): string;
}

/** The zone of times that name none. */
export interface Zone {
  /** The first instant at which its clocks show what those of UTC show at `clock`, if they ever do. */
  instantOf(clock: number): number | undefined;
  /** Has the faults of a date's limits word them in the zone. */
  rewordLimits: Resume;
}

/** Whose language models a strict output is for. */
export type Provider = "openai" | "anthropic";

/** The transforms of our own, whose effect is known. */
export type TransformName = "trim" | "toLowerCase" | "toUpperCase" | "filterItems";

/** What each kind of step adds to the base. Those with a `name` run a function of the user's. */
export type StepDescription =
  | Constraint & {
    kind: "check";
    accepts: (value: never) => unknown;
  }
  | { kind: "unique" }
  // What a JSON Schema keyword asks for, where no native node does. It occurs only inside a document.
  | { kind: "keyword" } & Emitting
  | { kind: "note"; meta?: Meta }
  | { kind: "predicate"; name: string; accepts: UserCall }
  | { kind: "fields" | "asyncFields"; name: string; paths: readonly Path[] }
  | { kind: "uniqueBy"; name: string; keyOf: (item: never, index: number) => unknown }
  | { kind: "refine"; name: string }
  | { kind: "async"; name: string; mayFail: boolean }
  | { kind: "transform"; apply: (value: never) => unknown; effect?: TransformName | undefined }
  | { kind: "attempt"; name: string; undo?: ((value: never) => unknown) | undefined };

export type Description = SchemaDescription | StepDescription;
export type Node = NodeBase & Description;
export type NodeOf<Kind extends Node["kind"]> = Node & { kind: Kind };

/** The kinds of step. A `switch` that must know every schema ends with `satisfies StepKind`. */
export type StepKind = StepDescription["kind"];

/**
 * The kinds that run no other node that a walk can reach. They are listed, and not worked out, so that a new
 * kind compiles only once it is here or has its case in each walk.
 */
export type ChildlessKind =
  | "string"
  | "number"
  | "boolean"
  | "bigint"
  | "symbol"
  | "date"
  | "instance"
  | "unknown"
  | "never"
  | "custom"
  | "jsonValue"
  | "standard"
  | "file"
  | "literal"
  | "template"
  | "document"
  | "check"
  | "unique"
  | "keyword"
  | "note"
  | "predicate"
  | "fields"
  | "asyncFields"
  | "uniqueBy"
  | "refine"
  | "async"
  | "transform"
  | "attempt";

/** One key of an object. It `isInherited` if every object has a member of that name. */
export interface Field {
  key: string;
  node: Node;
  isInherited: boolean;
  /** The kind of the node, if known. Nodes have many shapes, so it is slow to read there. */
  kind?: Node["kind"] | undefined;
}

/** A set of strings, as a regular expression and as a matcher that never backtracks. */
export interface Pattern {
  source: string;
  /** Given the positions of `text` at which a match may start, marks those at which one ends. */
  advance: (text: string, starts: Uint8Array) => Uint8Array;
}
