// The type of a subschema. It accepts every valid value, also one that is written as a literal, whose
// unknown keys the type checker refuses: so an open object has an index signature.
import { read, surePartsOf } from "../../validate/_json_schema/read/read_keywords.ts";
import {
  ANY,
  ARRAY,
  bitOf,
  BOOLEAN,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  type Subschema,
  type Tagged,
} from "../../validate/_json_schema/read/subschema.ts";
import { typesOf, valuesOf } from "../../validate/_json_schema/run/meant_option.ts";
import type { Declarations } from "./declarations.ts";
import {
  commentOf,
  following,
  intersectionOf,
  keyText,
  literalOf,
  NEVER,
  objectText,
  operand,
  stringLiteral,
  typeName,
  type TypeText,
  unionOf,
  UNKNOWN,
} from "./syntax.ts";

/** The kinds of value that JSON has. */
export const JSON_KINDS: number = NULL | BOOLEAN | NUMBER | STRING | ARRAY | OBJECT;

const PRIMITIVES: [number, string][] = [[STRING, "string"], [NUMBER, "number"], [
  BOOLEAN,
  "boolean",
], [NULL, "null"]];

/** A least or exact length up to this is written as a tuple. */
const LONGEST_TUPLE = 4;

/** Where a subschema's type goes. */
interface Setting {
  /** A name for a part of it that needs one. */
  name: string;
  /** The kinds of value that the schemas around it allow. */
  allowed: number;
  /** Whether it goes into an intersection with an object type that has every key, or an index signature. */
  hasKeys?: boolean | undefined;
}

/** The subschemas of a subschema, and those that it refers to. */
function partsIn(schema: Subschema): Subschema[] {
  const {
    object,
    array,
    applicators: { references = [], allOf = [], anyOf = [], oneOf = [], ifTrue, ifFalse } = {},
  } = read(schema);
  const ofObject = [
    ...object?.properties.values() ?? [],
    ...object?.patterns.map(([, one]) => one) ?? [],
    object?.additional,
  ];
  return [
    ...ofObject,
    ...array?.prefix ?? [],
    array?.rest,
    ...references,
    ...allOf,
    ...anyOf,
    ...oneOf,
    ifTrue,
    ifFalse,
  ].flatMap((one) => one ?? []);
}

/** About how many options the type of a subschema has. */
function breadthOf(schema: Subschema, levels = 4): number {
  const { values, applicators: { references = [], allOf = [], anyOf, oneOf } = {} } = read(schema);
  if (values || !levels) return values?.length ?? 1;
  const sumOf = (options: Subschema[] | undefined) =>
    options?.reduce((sum, one) => sum + breadthOf(one, levels - 1), 0) ?? 1;
  return [...references, ...allOf].reduce(
    (product, part) => product * breadthOf(part, levels - 1),
    sumOf(anyOf) * sumOf(oneOf),
  );
}

export class SchemaTypes {
  /** For each schema as it was written, the name of each variant of its type. */
  private readonly names = new Map<unknown, Map<string, string>>();
  /** The subschemas from which no key that travels only one way can be reached. */
  private readonly sameBothWays = new Set<Subschema>();
  private readonly kinds = new Map<Subschema, number>();

  constructor(private readonly declarations: Declarations) {}

  private dependsOnDirection(root: Subschema): boolean {
    const seen = new Set([root]);
    for (const schema of root.shared.unsent ? seen : []) {
      if (schema.isUnsent) return true;
      if (!this.sameBothWays.has(schema)) { for (const part of partsIn(schema)) seen.add(part); }
    }
    for (const schema of seen) this.sameBothWays.add(schema);
    return false;
  }

  /** Declares the type of a subschema, unless it has a name already, and gives its name. */
  declare(schema: Subschema, wish: string, variant = "", allowed = JSON_KINDS): string {
    const known = this.names.get(schema.raw) ?? new Map<string, string>();
    if (known.has(variant)) return known.get(variant)!;
    const name = this.declarations.reserve((known.get("") ?? wish) + variant);
    if (typeof schema.raw === "object") this.names.set(schema.raw, known.set(variant, name));
    this.declarations.declare(name, schema.raw, () => this.typeOf(schema, { name, allowed }));
    return name;
  }

  private kindsOf(schema: Subschema): number {
    return typesOf(schema, this.kinds) & JSON_KINDS;
  }

  /** The name of a reference's target. One that leaves its type open has a variant for where only objects go. */
  private referenceTo(target: Subschema, { allowed }: Setting): TypeText {
    if (typeof target.raw === "boolean") return target.raw ? UNKNOWN : NEVER;
    const isNarrowed = allowed === OBJECT && this.kindsOf(target) !== OBJECT;
    const direction = this.dependsOnDirection(target) &&
      (target.shared.unsent === "readOnly" ? "Request" : "Response");
    const variant = [target.isBase && "Base", isNarrowed && "Object", direction].filter(Boolean)
      .join("");
    const place = target.keyword || target.resource.uri.replace(/(?:\.schema)?\.\w+$/, "");
    const wish = typeName(
      place.split("/").filter((key) => key && !/^(?:properties|items|schema|\d+)$/.test(key)).at(
        -1,
      ) ?? "",
    );
    return {
      text: this.declare(target, wish, variant, isNarrowed ? OBJECT : JSON_KINDS),
      width: breadthOf(target),
    };
  }

  private arrayOf({ array, checks = [] }: Subschema, name: string): TypeText {
    const { prefix = [], rest } = array ?? {};
    const limit = (keyword: string) =>
      checks.find((check) => check.keyword === keyword)?.node.argument as number | undefined;
    const [min, max] = [limit("minItems") ?? 0, limit("maxItems") ?? Infinity];
    const typeOf = (item: Subschema | undefined) =>
      item ? this.typeOf(item, { name: `${name}Item`, allowed: JSON_KINDS }) : UNKNOWN;
    let others = typeOf(rest);
    const length = Math.min(
      Math.max(prefix.length, min === max && min <= LONGEST_TUPLE ? min : Math.min(min, 2)),
      max,
    );
    if (!length) return { text: max && others !== NEVER ? `${operand(others)}[]` : "[]" };
    if (length > prefix.length) others = this.declarations.repeatable(others, `${name}Item`);
    const items = Array.from({ length }, (_, index) => {
      const item = index < prefix.length ? typeOf(prefix[index]) : others;
      return index < min ? item.text : `${operand(item)}?`;
    });
    return {
      text: `[${
        [...items, ...max > length && others !== NEVER ? [`...${operand(others)}[]`] : []].join(
          ", ",
        )
      }]`,
    };
  }

  /** The type of the keys that `properties` lacks, by the key type of their index signature. */
  private signaturesOf(
    { object, applicators }: Subschema,
    keys: string[],
    { name, hasKeys }: Setting,
  ): [string, TypeText][] {
    const { patterns = [], additional } = object ?? {};
    const typeOf = (schema: Subschema) =>
      this.typeOf(schema, { name: `${name}Value`, allowed: JSON_KINDS });
    // With nothing else to evaluate keys, `unevaluatedProperties` is about the same ones.
    const isAlone = applicators && !applicators.references.length && !applicators.allOf.length &&
      !applicators.anyOf &&
      !applicators.oneOf && !applicators.condition && !object?.dependents.length;
    const rest = additional ?? (isAlone ? applicators.unevaluatedKeys : undefined);
    const others = rest ? typeOf(rest) : UNKNOWN;
    if (others === UNKNOWN) return hasKeys && keys.length ? [] : [["string", UNKNOWN]];
    const starts = patterns.map(([, { key }]) =>
      /^\^([\w-]+)(?:\.[*+]\$?)?$/.exec(key as string)?.[1]
    );
    const areApart = starts.every((start, index) =>
      start &&
      ![...keys, ...starts.filter((_, other) => other !== index)].some((key) =>
        key?.startsWith(start)
      )
    );
    if (others === NEVER && areApart) {
      return patterns.map((
        [, schema],
        index,
      ) => [`\`${starts[index]}\${string}\``, typeOf(schema)]);
    }
    return [["string", unionOf([others, ...patterns.map(([, schema]) => typeOf(schema))])]];
  }

  private objectOf(schema: Subschema, setting: Setting): TypeText {
    const { properties = new Map<string, Subschema>(), required = [] } = schema.object ?? {};
    const keys = [...new Set([...properties.keys(), ...required])];
    const signatures = this.signaturesOf(schema, keys, setting);
    // The type checker holds a named key to the index signature too.
    const shared = signatures.find(([key, type]) => key === "string" && type !== UNKNOWN);
    const named: TypeText[] = [];
    const members = keys.map((key) => {
      const [property, name, isOptional] = [
        properties.get(key),
        setting.name + typeName(key),
        !required.includes(key),
      ];
      let type = property
        ? this.typeOf(property, { name, allowed: JSON_KINDS })
        : shared?.[1] ?? UNKNOWN;
      if (shared) {
        named.push(
          type = this.declarations.repeatable(type, name),
          ...isOptional ? [{ text: "undefined" }] : [],
        );
      }
      // An object that lacks such a key still inherits a member of that name.
      if (isOptional && key in Object.prototype && !key.startsWith("__")) {
        type = unionOf([type, { text: `NonNullable<unknown>[${stringLiteral(key)}]` }]);
        named.push(type);
      }
      return `${commentOf(property?.raw)}${keyText(key)}${isOptional ? "?" : ""}:${
        following(type)
      }`;
    });
    for (const signature of signatures) {
      members.push(
        `[key: ${signature[0]}]:${
          following(signature === shared ? unionOf([signature[1], ...named]) : signature[1])
        }`,
      );
    }
    return objectText(members.length ? members : ["[key: string]: never"]);
  }

  /** The options of a `discriminator`, each with its tags. */
  private taggedOf({ key, byTag }: Tagged, setting: Setting): TypeText {
    const variants = [...new Set(byTag.values())].flatMap((variant) => variant ?? []);
    return unionOf(variants.map((variant) => {
      const tags = [...byTag].filter(([, one]) => one === variant).map(([tag]) => tag);
      const type = variant.parent
        ? this.typeOf(variant, { ...setting, allowed: OBJECT })
        : this.referenceTo(variant, { ...setting, allowed: OBJECT });
      const listed = surePartsOf(variant).map(({ object }) => object?.properties.get(key)).find((
        one,
      ) => one?.isRequired && valuesOf(one)?.length === tags.length);
      return listed ? type : intersectionOf([
        type,
        objectText([`${keyText(key)}:${following(unionOf(tags.map(literalOf)))}`]),
      ]);
    }));
  }

  /** The types of the schemas that apply to the same value. */
  private appliedOf({ applicators }: Subschema, setting: Setting): TypeText[] {
    if (!applicators) return [];
    const { references, allOf, anyOf, oneOf, ifTrue, ifFalse, tagged } = applicators;
    const typeOf = (part: Subschema) => this.typeOf(part, setting);
    const choices = [anyOf, oneOf, ifTrue && ifFalse && [ifTrue, ifFalse]].map((options) => {
      if (!options) return UNKNOWN;
      if (!tagged?.keyword || options !== applicators[tagged.keyword]) {
        return unionOf(options.map(typeOf));
      }
      const isNullable = setting.allowed & NULL &&
        options.some((option) => this.kindsOf(option) & NULL && read(option).types !== ANY);
      return unionOf([this.taggedOf(tagged, setting), isNullable ? { text: "null" } : NEVER]);
    });
    return [
      ...references.map((target) => this.referenceTo(target, setting)),
      ...allOf.map(typeOf),
      ...choices,
    ];
  }

  /** Whether the type of a subschema may allow other kinds than these. Only a reference is not told them. */
  private exceeds(schema: Subschema, allowed: number): boolean {
    const { references = [] } = read(schema).applicators ?? {};
    return allowed !== OBJECT && references.some((target) => this.kindsOf(target) & ~allowed);
  }

  typeOf(schema: Subschema, outer: Setting): TypeText {
    const { values, object, array, checks, applicators } = read(schema);
    const allowed = outer.allowed & this.kindsOf(schema);
    if (!allowed) return NEVER;
    if (values) return unionOf(values.filter((value) => bitOf(value) & allowed).map(literalOf));
    const hasLength = checks?.some(({ keyword }) => keyword.endsWith("Items"));
    const hasOwnShape = (allowed & OBJECT && (object || applicators?.unevaluatedKeys)) ||
      (allowed & ARRAY && (array || hasLength));
    const applied = intersectionOf(
      this.appliedOf(schema, { ...outer, allowed, hasKeys: outer.hasKeys || !!hasOwnShape }),
    );
    // Inside an intersection that has said these kinds, there may be nothing to add.
    const isImplied = allowed === outer.allowed && (outer.hasKeys || allowed === JSON_KINDS);
    if (!hasOwnShape && (applied === UNKNOWN ? isImplied : !this.exceeds(schema, allowed))) {
      return applied;
    }
    const own = [
      allowed & OBJECT ? this.objectOf(schema, outer) : NEVER,
      allowed & ARRAY ? this.arrayOf(schema, outer.name) : NEVER,
      ...PRIMITIVES.filter(([bits]) => allowed & bits).map(([, text]) => ({ text })),
    ];
    return intersectionOf([unionOf(own), applied]);
  }
}
