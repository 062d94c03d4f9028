// What a schema expects of a value, as far as reading that from text needs: its kinds, keys and items.
// A shape only guides the reading. The schema has the last word on what was read.
import { type Dict, isRecord } from "../../containers/_own.ts";
import { type DocumentNode, documentNode } from "../_json_schema/document_node.ts";
import { impliedTypes } from "../_json_schema/read/outline.ts";
import { read, schemasForKey, surePartsOf } from "../_json_schema/read/read_keywords.ts";
import {
  ANY,
  ARRAY,
  BOOLEAN,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  type Subschema,
} from "../_json_schema/read/subschema.ts";
import { typesOf } from "../_json_schema/run/meant_option.ts";

const keywordsOf = ({ raw }: Subschema): Dict => isRecord(raw) ? raw : {};

/** Whether a subschema itself says that its value is bytes, which JSON Schema has no type for. */
export function isBinary(schema: Subschema): boolean {
  const { format, contentMediaType, contentEncoding } = keywordsOf(schema);
  return format === "binary" || (!!contentMediaType && !contentEncoding && format !== "byte");
}

/** Whether a subschema itself says that its value is bytes written as text, such as base64. */
function isEncoded(schema: Subschema): boolean {
  const { format, contentEncoding } = keywordsOf(schema);
  return format === "byte" || format === "base64" || !!contentEncoding;
}

/** Whether a subschema itself says that its value is an integer of 64 bits. */
export const isInt64 = (schema: Subschema): boolean =>
  keywordsOf(schema).format === "int64" && !!(read(schema).types & NUMBER);

/** The subschemas that may apply to the same value as this one, depending on that value. */
function branchesOf({ applicators, object }: Subschema): Subschema[] {
  const { anyOf = [], oneOf = [], ifTrue, ifFalse, tagged } = applicators ?? {};
  const demands = object?.dependents.map(([, , demand]) => demand) ?? [];
  const variants = tagged ? [...tagged.byTag.values(), tagged.untagged] : [];
  return [...anyOf, ...oneOf, ifTrue, ifFalse, ...variants, ...demands]
    .filter((one): one is Subschema => !!one && !Array.isArray(one));
}

const plainNodes = /* @__PURE__ */ new WeakMap<Subschema, DocumentNode>();
const fillingNodes = /* @__PURE__ */ new WeakMap<Subschema, DocumentNode>();

/** The node that judges a value by a subschema. */
export function nodeOf(schema: Subschema, fillsDefaults: boolean): DocumentNode {
  const nodes = fillsDefaults ? fillingNodes : plainNodes;
  if (!nodes.has(schema)) nodes.set(schema, documentNode(schema, fillsDefaults));
  return nodes.get(schema)!;
}

/** Many readings of one value may be tested, so none may first spend a budget on references that fan out. */
function passes(schema: Subschema, value: unknown): boolean {
  return nodeOf(schema, false).isValid(value, 0, typeof value === "object" ? Infinity : undefined);
}

/** The shapes that come from one schema. There is one for each set of subschemas, however deep a value goes. */
interface Family {
  ids: Map<Subschema, number>;
  shapes: Map<string, Shape>;
}

/** Stands among the keys and indices of a shape for all keys that it does not list. */
const OTHER_KEYS = -1;

export class Shape {
  /** The kinds of value to read, as bits. `ANY` if nothing says. */
  readonly types: number;
  /** Whether a `type`, an `enum` or a `const` limits its kinds. */
  readonly isTyped: boolean;
  /** The subschemas that apply whatever the value. */
  readonly sure: Subschema[];
  /** The options and other branches that may apply, at any depth. */
  private readonly branches: Subschema[];
  /** The sure ones, and then those of each branch. */
  private readonly parts: Subschema[];
  private known: Set<string> | undefined;
  private readonly children = new Map<string | number, Shape>();

  /** The shape of a schema, or of any value. */
  static of(schema: Subschema | undefined): Shape {
    return new Shape(schema ? [schema] : [], [], { ids: new Map(), shapes: new Map() });
  }

  /** `all` apply to the value, and one of `some` may. If it `isDecided`, no branch of theirs does. */
  private constructor(
    private readonly all: Subschema[],
    private readonly some: Subschema[],
    private readonly family: Family,
    isDecided = false,
  ) {
    this.sure = [...new Set(all.flatMap(surePartsOf))];
    const branches = new Set(isDecided ? [] : [...some, ...this.sure.flatMap(branchesOf)]);
    for (const branch of branches) {
      for (const inner of surePartsOf(branch).flatMap(branchesOf)) branches.add(inner);
    }
    this.branches = [...branches];
    this.parts = [...new Set([...this.sure, ...this.branches.flatMap(surePartsOf)])];
    const sureTypes = all.reduce((types, schema) => types & typesOf(schema), ANY);
    const typed = this.branches.map((one) => typesOf(one)).filter((types) => types !== ANY);
    const stated = sureTypes === ANY ? typed.reduce((a, b) => a | b, 0) || ANY : sureTypes;
    this.isTyped = stated !== ANY;
    this.types = this.isTyped ? stated : impliedTypes(this.parts) || ANY;
  }

  private relative(all: Subschema[], some: Subschema[], isDecided = false): Shape {
    const { ids, shapes } = this.family;
    const idOf = (schema: Subschema) => ids.get(schema) ?? ids.set(schema, ids.size).get(schema);
    const key = `${all.map(idOf)} ${some.map(idOf)} ${isDecided}`;
    if (!shapes.has(key)) shapes.set(key, new Shape(all, some, this.family, isDecided));
    return shapes.get(key)!;
  }

  private child(schemasIn: (part: Subschema) => Subschema[]): Shape {
    const maybe = this.parts.slice(this.sure.length).flatMap(schemasIn);
    return this.relative(this.sure.flatMap(schemasIn), maybe.filter(({ raw }) => raw !== false));
  }

  /** Whether it is about lists. A shape that says nothing is about none. */
  get takesList(): boolean {
    return this.types !== ANY && !!(this.types & ARRAY);
  }

  get takesObject(): boolean {
    return this.types !== ANY && !!(this.types & OBJECT);
  }

  /** Whether it takes a string, a number or a boolean. */
  get takesScalar(): boolean {
    return !!(this.types & (STRING | NUMBER | BOOLEAN)) || !(this.takesList || this.takesObject);
  }

  /** Whether text that spells a number or a boolean stays text: its first scalar option takes that. */
  get prefersText(): boolean {
    const first = this.parts.find(({ types, values }) =>
      values || (types !== ANY && types & ~(NULL | ARRAY | OBJECT))
    );
    return first ? !!(typesOf(first) & STRING) : !(this.types & NUMBER) || this.types === ANY;
  }

  /** Whether any subschema that may apply is so. */
  has(test: (schema: Subschema) => boolean): boolean {
    return this.parts.some(test);
  }

  /** Whether it is about bytes: `"always"`, `"never"`, or in `"some"` of its options. */
  get binary(): "always" | "some" | "never" {
    if (this.sure.some(isBinary)) return "always";
    if (!this.has(isBinary)) return "never";
    const isOther = (option: Subschema) => {
      const parts = surePartsOf(option);
      const isChoice = parts.some((part) => branchesOf(part).length);
      return !isChoice && !parts.some(isBinary) && !!(typesOf(option) & ~(NULL | ARRAY));
    };
    return this.branches.some(isOther) ? "some" : "always";
  }

  get isEncoded(): boolean {
    return this.has(isEncoded);
  }

  /** The keys that any of its `properties` name. */
  get keys(): ReadonlySet<string> {
    return this.known ??= new Set(
      this.parts.flatMap(({ object }) => [...object?.properties.keys() ?? []]),
    );
  }

  /** Whether an object of this shape is meant to have a key that `keys` lacks. */
  takesOther(key: string): boolean {
    const fits = ([pattern]: [RegExp, Subschema]) => pattern.test(key);
    if (this.has(({ object }) => !!object?.patterns.some(fits))) return true;
    const rules = this.parts.flatMap(({ object, applicators }) =>
      object?.additional ?? applicators?.unevaluatedKeys ?? []
    );
    return rules.length ? rules.some(({ raw }) => raw !== false) : !this.keys.size;
  }

  /** The shape of what an object has under a key. */
  under(key: string): Shape {
    // A request may bring any number of other keys, which must not stay in memory.
    const slot = this.keys.has(key) ? key : OTHER_KEYS;
    const known = this.children.get(slot);
    if (known) return known;
    const shape = this.child((part) => {
      const own = schemasForKey(part, key);
      const rest = !own.length && slot === OTHER_KEYS && part.applicators?.unevaluatedKeys;
      return rest ? [rest] : own;
    });
    const goesByPattern = slot === OTHER_KEYS &&
      this.has(({ object }) => !!object?.patterns.length);
    if (!goesByPattern) this.children.set(slot, shape);
    return shape;
  }

  /** The shape of an item of a list. With no index, of those after any `prefixItems`. */
  item(index = Infinity): Shape {
    const isListed = this.has(({ array }) => index < (array?.prefix.length ?? 0));
    const at = isListed ? index : Infinity;
    if (!this.children.has(at)) {
      const itemIn = ({ array }: Subschema) => array?.prefix[at] ?? array?.rest ?? [];
      this.children.set(at, this.child((part) => [itemIn(part)].flat()));
    }
    return this.children.get(at)!;
  }

  /** This shape, and then this shape once for each of its branches, with that branch taken for sure. */
  *ways(): Generator<Shape> {
    yield this;
    for (const branch of this.branches) yield this.relative([...this.all, branch], []);
  }

  /** This shape with only the first of its branches that a value passes, and those inside that one. */
  narrowedTo(value: unknown): Shape {
    const taken: Subschema[] = [];
    let choices = [...this.some, ...this.sure.flatMap(branchesOf)];
    while (choices.length) {
      const branch = choices.find((one) => !taken.includes(one) && passes(one, value));
      if (branch) taken.push(branch);
      choices = branch ? surePartsOf(branch).flatMap(branchesOf) : [];
    }
    return taken.length ? this.relative([...this.all, ...taken], [], true) : this;
  }

  get hasBranches(): boolean {
    return this.branches.length > 0;
  }

  /** Whether a value passes what applies here. */
  accepts(value: unknown): boolean {
    const isPassed = (schema: Subschema) => passes(schema, value);
    return this.all.every(isPassed) && (!this.some.length || this.some.some(isPassed));
  }
}
