// One subschema of a document, in a form that is the same for every dialect. Its keywords are read
// when a value first reaches it, so a large document costs only what is used of it.
import { type Dict, isEnumerable } from "../../../containers/_own.ts";
import { toPointer } from "../../../containers/_pointer.ts";
import type { Node, NodeOf } from "../../_engine/node.ts";
import type { Context, Runner } from "../../_engine/state.ts";
import type { Dialect } from "./dialects.ts";
import { keysTo } from "./inspection.ts";
import type { Documents, Resource, Target } from "./references.ts";

/** The kinds of value, as bits. A number is a `WHOLE` one or a `FRACTION`. */
export const NULL = 1;
export const BOOLEAN = 2;
export const WHOLE = 4;
export const FRACTION = 8;
export const NUMBER = 12;
export const STRING = 16;
export const ARRAY = 32;
export const OBJECT = 64;
/** What JSON lacks. */
export const OTHER = 128;
/** What `1e999` parses to. No `type` allows it, but a limit is about it too. */
export const UNBOUNDED = 256;
export const NUMERIC = 268;
export const ANY = 511;

export const TYPE_BITS: Record<string, number> = {
  string: STRING,
  number: NUMBER,
  integer: WHOLE,
  boolean: BOOLEAN,
  null: NULL,
  array: ARRAY,
  object: OBJECT,
};

/** The kind of a value. */
export function bitOf(value: unknown): number {
  if (typeof value === "string") return STRING;
  if (typeof value === "object") {
    if (value === null) return NULL;
    return Array.isArray(value) ? ARRAY : OBJECT;
  }
  if (typeof value === "boolean") return BOOLEAN;
  if (Number.isInteger(value)) return WHOLE;
  if (Number.isFinite(value)) return FRACTION;
  return typeof value === "number" ? UNBOUNDED : OTHER;
}

/** Whether an object has a key as its JSON does: own, enumerable, and not holding `undefined`. */
export const has = (object: Dict, key: string): boolean =>
  object[key] !== undefined && isEnumerable(object, key);

/** What an object has under a key, or `undefined`. */
export const valueAt = (object: Dict, key: string): unknown =>
  isEnumerable(object, key) ? object[key] : undefined;

/** The keys that an object has. */
export const keysOf = (object: Dict): string[] =>
  Object.keys(object).filter((key) => object[key] !== undefined);

/** The names of the types in a set of kinds. */
export function typeNames(types: number): string[] {
  const names = Object.keys(TYPE_BITS).filter((name) =>
    (types & TYPE_BITS[name]!) === TYPE_BITS[name]
  );
  return names.filter((name) => name !== "integer" || !names.includes("number"));
}

/** A native check, and the keyword that asks for it. */
export interface KeywordCheck {
  keyword: string;
  /** The kinds of value that it is about. */
  types: number;
  node: NodeOf<"check">;
}

export interface ObjectKeywords {
  properties: Map<string, Subschema>;
  required: string[];
  patterns: [RegExp, Subschema][];
  additional: Subschema | undefined;
  names: Subschema | undefined;
  minKeys: number;
  maxKeys: number;
  /** What else must hold if a key is there: that others are, or a schema. */
  dependents: [key: string, keyword: string, demand: string[] | Subschema][];
}

export interface ArrayKeywords {
  prefix: Subschema[];
  rest: Subschema | undefined;
  contains: Subschema | undefined;
  minContains: number;
  maxContains: number;
  isUnique: boolean;
}

/** The schemas that apply to the value itself. */
export interface Applicators {
  /** The targets of its references. */
  references: Subschema[];
  allOf: Subschema[];
  anyOf: Subschema[] | undefined;
  oneOf: Subschema[] | undefined;
  not: Subschema | undefined;
  condition: Subschema | undefined;
  ifTrue: Subschema | undefined;
  ifFalse: Subschema | undefined;
  unevaluatedKeys: Subschema | undefined;
  unevaluatedItems: Subschema | undefined;
  meta: Target["meta"];
  /** Set where a `discriminator` picks what applies. */
  tagged: Tagged | undefined;
}

/** A key whose value names the schema that applies. */
export interface Tagged {
  key: string;
  /** The keyword of the options that it chooses among. Without one, it chooses among heirs. */
  keyword: "oneOf" | "anyOf" | undefined;
  /** Nothing more applies for a tag that names the schema itself. */
  byTag: Map<unknown, Subschema | undefined>;
  /** What applies to an object whose tag is absent; and if it `isOpen`, to one whose tag is none of those. */
  untagged: Subschema | undefined;
  /** Whether a tag that is none of those may be right. */
  isOpen: boolean;
}

/** How the schema around a reference changes the reading of its target. */
export type Manner = Pick<Subschema, "isBase" | "excused">;

/** For each dynamic anchor, the outermost resource on the way here that has it. */
export interface Scope {
  anchors: Map<string, Resource>;
  /** The subschemas that references lead to under this scope. */
  targets: Map<unknown, Subschema>;
  /** The same for each other {@linkcode Manner} in which they are read. */
  variations?: Map<string, Map<unknown, Subschema>>;
}

/** What the subschemas of one imported schema share. */
export interface Shared {
  documents: Documents;
  formatOf(name: string, dialect: Dialect): Omit<KeywordCheck, "keyword"> | undefined;
  /** Whether the document's own messages are used. */
  hasMessages: boolean;
  /** The keyword that marks the keys which do not travel in this direction. */
  unsent: "readOnly" | "writeOnly" | undefined;
  outermost: Scope;
  scopes: Map<string, Scope>;
  /** Builds the node of a subschema that has been read. */
  build(schema: Subschema): Node;
  /** Whether its nodes take bytes and bigints, and the kind that they take any value for. */
  isBeyondJson: boolean;
  kindOf(value: unknown): number;
  /** The context of every run that only wants a verdict. It has no fault between two of them. */
  probe: Context;
  /** How many more references the present test may follow before it must start to remember. */
  budget: number;
  /** The verdicts so far, once it does. */
  verdicts: Map<Subschema, Map<unknown, boolean>> | undefined;
  /** The depth below which a test that remembers postpones what it does not know yet. */
  horizon: number;
}

export class Subschema {
  isRead = false;
  /** The kinds of value that `type` allows. */
  types = ANY;
  /** The kinds of value that pass with no further test. */
  free = 0;
  /** The kinds of value that may pass: those of `types`, or fewer once its reference is followed. */
  possible = ANY;
  /** The values that `enum` and `const` allow. */
  values: readonly unknown[] | undefined = undefined;
  isAllowed: ((value: unknown) => boolean) | undefined = undefined;
  checks: KeywordCheck[] | undefined = undefined;
  object: ObjectKeywords | undefined = undefined;
  array: ArrayKeywords | undefined = undefined;
  applicators: Applicators | undefined = undefined;
  /** The target of its reference, if it says nothing else. */
  alias: Subschema | undefined = undefined;
  /** Marks the schema of a key that does not travel in this direction. It is then `false`. */
  isUnsent = false;
  /** Marks one that is read without its `discriminator`. */
  isBase = false;
  /** The keys that it does not require, as a schema around the reference to it holds them back. */
  excused: string[] | undefined = undefined;
  /** Marks one that is read without its `nullable`, as the other option beside `null`. */
  isNeverNull = false;
  /** Marks the schema of a key that the schema around it requires. */
  isRequired = false;
  /** Itself, and all that it brings in whatever the value: see `surePartsOf`. */
  sureParts: Subschema[] | undefined = undefined;
  /** Its node, and the run of that, once they are needed: see `nodeFor`. */
  node: Node | undefined = undefined;
  run: Runner | undefined = undefined;

  /**
   * A schema under `keyword` and `key` of `parent`; or, with no parent, one that is referred to. With a
   * parent and no keyword, it is a part of what the parent says, and has no place of its own.
   */
  constructor(
    readonly raw: unknown,
    readonly resource: Resource,
    readonly scope: Scope,
    readonly shared: Shared,
    readonly parent: Subschema | undefined,
    readonly keyword: string,
    readonly key: string | number | undefined,
  ) {}

  private found: string | undefined = undefined;

  /** Its JSON Pointer, after the name of its document and a `#`. */
  get pointer(): string {
    const { parent, keyword, key, raw, resource: { document } } = this;
    if (parent && !keyword) return parent.pointer;
    if (parent) return parent.pointer + toPointer(key === undefined ? [keyword] : [keyword, key]);
    // `keyword` is then the fragment of the reference, which is a pointer from the resource or an anchor.
    const isPointer = keyword[0] === "/" && (this.resource.root !== raw || typeof raw !== "object");
    const keys = () => keysTo(document.root, isPointer ? this.resource.root : raw) ?? [];
    return this.found ??= `${document.name}#${toPointer(keys())}${isPointer ? keyword : ""}`;
  }
}

/** Thrown through a test that meets a value nested too deeply. */
export const TOO_DEEP: unique symbol = /* @__PURE__ */ Symbol("too deep");

/** Thrown through a test that has followed more references than its budget allows. */
export const OVER_BUDGET: unique symbol = /* @__PURE__ */ Symbol("over budget");

/** Thrown through a test that meets a reference below its horizon. */
export class Postponed {
  constructor(readonly target: Subschema, readonly value: unknown, readonly depth: number) {}
}

/** The schema that applies by the tag of an object. `null` if none does, and `undefined` for the schema itself. */
export function variantFor(tagged: Tagged, object: Dict): Subschema | null | undefined {
  const { key, byTag, untagged = null, isOpen } = tagged;
  const tag = valueAt(object, key);
  if (tag === undefined) return untagged;
  // The keys of a mapping are text, whatever the type of the tag.
  const known = byTag.has(tag) || typeof tag === "object" ? tag : String(tag);
  if (byTag.has(known)) return byTag.get(known);
  return isOpen ? untagged : null;
}
