// The type of a subschema. It accepts every valid value, and refuses what the type checker can tell is not.
import {
  type Applicators,
  ARRAY,
  bitOf,
  BOOLEAN,
  isInt64,
  NULL,
  NUMBER,
  OBJECT,
  read,
  STRING,
  type Subschema,
  surePartsOf,
  type Tagged,
  valuesOf,
} from "../../validate/_command.ts";
import { arrayTypeOf } from "./array_types.ts";
import type { Declarations } from "./declarations.ts";
import { hasProperties, objectTypeOf } from "./object_types.ts";
import { JSON_KINDS, SchemaFacts } from "./schema_facts.ts";
import { SchemaNames } from "./schema_names.ts";
import type { Setting, TypeOptions, Writer } from "./setting.ts";
import {
  intersectionOf,
  literalOf,
  memberText,
  NEVER,
  objectText,
  type TypeText,
  unionOf,
  UNKNOWN,
} from "./syntax.ts";

const PRIMITIVES: [kinds: number, type: TypeText][] = [
  [STRING, { text: "string" }],
  [NUMBER, { text: "number" }],
  [BOOLEAN, { text: "boolean" }],
  [NULL, { text: "null" }],
];

/** The target of a reference is written out only this near its value, as references can fan out without end. */
const DEEPEST_INLINE = 8;

/** The values that a tag stands for. The keys of a mapping are text, whatever the type of the tag. */
function valuesOfTag(tag: unknown): unknown[] {
  if (tag === "true" || tag === "false") return [tag, tag === "true"];
  const isNumber = typeof tag === "string" && `${Number(tag)}` === tag && isFinite(Number(tag));
  return isNumber ? [tag, Number(tag)] : [tag];
}

export class SchemaTypes implements Writer {
  readonly facts: SchemaFacts;
  readonly names: SchemaNames;

  constructor(readonly declarations: Declarations, readonly options: TypeOptions) {
    this.facts = new SchemaFacts(!!options.lenient);
    this.names = new SchemaNames(this);
  }

  /** Whether `bigints` is on, and one of these schemas surely says that its value has 64 bits. */
  private isInInt64(around: readonly Subschema[]): boolean {
    return !!this.options.bigints && around.some((schema) => surePartsOf(schema).some(isInt64));
  }

  /** Whether the target of a reference means more here than its named type can say. */
  private dependsOnSetting(target: Subschema, { around, allowed, fields }: Setting): boolean {
    if (fields) return true;
    const [outermost] = around;
    if (!outermost || outermost.alias || around.length > DEEPEST_INLINE) return false;
    // Alone, `lenient` takes it for an object, but here a `type` allows more.
    if (this.facts.kindsOf(target, allowed) & ~this.facts.kindsOf(target)) return true;
    const isWidened = allowed & NUMBER && this.facts.kindsOf(target) !== JSON_KINDS &&
      this.isInInt64(around) && !this.facts.mayBeInt64(target);
    if (isWidened) return true;
    const { required, described } = this.facts.keysOf(target);
    const undescribed = [...required].filter((key) => !described.has(key));
    return undescribed.some((key) => this.facts.keysOf(outermost).described.has(key));
  }

  private referenceTo(target: Subschema, setting: Setting): TypeText {
    const named = this.names.referenceTo(target, setting);
    return this.dependsOnSetting(target, setting) ? this.typeOf(target, setting) : named;
  }

  /** The objects of one choice of a `discriminator`. With no `variant`, its tags ask for nothing more. */
  private variantOf(
    variant: Subschema | undefined,
    key: string,
    tags: unknown[],
    setting: Setting,
  ): TypeText {
    const parts = variant ? surePartsOf(variant) : [];
    const rules = parts.flatMap(({ object }) => object?.properties.get(key) ?? []);
    let type = UNKNOWN;
    if (variant) {
      type = variant.parent ? this.typeOf(variant, setting) : this.referenceTo(variant, setting);
    }
    if (rules.some((rule) => rule.isRequired && valuesOf(rule)?.length === tags.length)) {
      return type;
    }
    const kinds = rules.reduce((kinds, rule) => this.facts.kindsOf(rule, kinds), JSON_KINDS);
    const values = tags.flatMap(valuesOfTag).filter((value) => bitOf(value) & kinds);
    if (!values.length) return NEVER;
    const tag = memberText(key, unionOf(values.map(literalOf)), true);
    return intersectionOf([type, objectText([tag])]);
  }

  /** The objects that a `discriminator` chooses among, each with its tags. */
  private taggedOf({ key, byTag, untagged, isOpen }: Tagged, outer: Setting): TypeText {
    const tagsByVariant = new Map<Subschema | undefined, unknown[]>();
    for (const [tag, variant] of byTag) {
      if (variant && !(this.facts.kindsOf(variant) & OBJECT)) continue;
      if (!tagsByVariant.has(variant)) tagsByVariant.set(variant, []);
      tagsByVariant.get(variant)!.push(tag);
    }
    const setting = { ...outer, allowed: OBJECT };
    // Unless any other tag will do, the rest have none, and a test of the tag still tells the options apart.
    const noTag = isOpen ? UNKNOWN : objectText([memberText(key, NEVER, false)]);
    return unionOf([
      ...Array.from(
        tagsByVariant,
        ([variant, tags]) => this.variantOf(variant, key, tags, setting),
      ),
      untagged ? intersectionOf([this.typeOf(untagged, setting), noTag]) : NEVER,
    ]);
  }

  /** What the options of a `discriminator` allow besides objects. Such a value has no tag, and needs none. */
  private nonObjectsOf(options: Subschema[], isOneOf: boolean, setting: Setting): TypeText {
    const open = options.filter((option) => this.facts.kindsOf(option) === JSON_KINDS);
    // Two options that name no type both pass it, which `oneOf` refuses.
    if (isOneOf && open.length > 1) return NEVER;
    return unionOf(options.map((option) => {
      const kinds = this.facts.kindsOf(option);
      const allowed = kinds & setting.allowed & ~OBJECT;
      if (!allowed) return NEVER;
      if (!(kinds & OBJECT)) return this.typeOf(option, setting);
      return this.ownOf(option, allowed, setting);
    }));
  }

  /** The types of the schemas that apply to the same value. */
  private appliedOf(applicators: Applicators, setting: Setting): TypeText[] {
    const { references, allOf, anyOf, oneOf, ifTrue, ifFalse, tagged } = applicators;
    const typeOf = (part: Subschema) => this.typeOf(part, setting);
    const choices = [anyOf, oneOf, ifTrue && ifFalse && [ifTrue, ifFalse]].map((options) => {
      if (!options) return UNKNOWN;
      if (!tagged?.keyword || options !== applicators[tagged.keyword]) {
        return unionOf(options.map(typeOf));
      }
      return unionOf([
        setting.allowed & OBJECT ? this.taggedOf(tagged, setting) : NEVER,
        this.nonObjectsOf(options, options === oneOf, setting),
      ]);
    });
    return [
      ...references.map((target) => this.referenceTo(target, setting)),
      ...allOf.map(typeOf),
      ...choices,
    ];
  }

  /** The values of some kinds, as far as the keywords of a subschema itself say. */
  private ownOf(schema: Subschema, allowed: number, setting: Setting): TypeText {
    const mayBeBig = allowed & NUMBER && this.options.bigints &&
      (this.facts.mayBeInt64(schema) || this.isInInt64(setting.around));
    const types: TypeText[] = [];
    if (allowed & OBJECT) types.push(objectTypeOf(schema, setting, this));
    if (allowed & ARRAY) types.push(arrayTypeOf(schema, setting.name, this));
    for (const [kinds, type] of PRIMITIVES) {
      if (allowed & kinds) types.push(type);
    }
    if (mayBeBig) types.push({ text: "bigint" });
    return unionOf(types);
  }

  /** Whether the type of a subschema may allow other kinds than these. Only a reference is not told them. */
  private exceeds({ applicators }: Subschema, allowed: number): boolean {
    const references = allowed === OBJECT ? [] : applicators?.references ?? [];
    return references.some((target) => this.facts.kindsOf(target) & ~allowed);
  }

  /** Whether the intersection that a type goes into has said that its value is of these kinds. */
  private isImplied(allowed: number, outer: Setting): boolean {
    if (allowed !== outer.allowed) return false;
    if (outer.hasKeys || allowed === JSON_KINDS) return true;
    return !!this.options.closed && allowed === OBJECT && hasProperties(outer.around);
  }

  typeOf(schema: Subschema, outer: Setting): TypeText {
    const { values, object, array, checks, applicators } = read(schema);
    const allowed = this.facts.kindsOf(schema, outer.allowed);
    if (!allowed) return NEVER;
    if (values) return unionOf(values.filter((value) => bitOf(value) & allowed).map(literalOf));
    const hasLength = checks?.some(({ keyword }) => keyword.endsWith("Items"));
    const hasOwnShape = !!(allowed & OBJECT && (object || applicators?.unevaluatedKeys)) ||
      !!(allowed & ARRAY && (array || hasLength));
    const applied = !applicators ? UNKNOWN : intersectionOf(this.appliedOf(applicators, {
      ...outer,
      allowed,
      around: [...outer.around, schema],
      hasKeys: outer.hasKeys || hasOwnShape,
    }));
    const addsNothing = !hasOwnShape &&
      (applied === UNKNOWN ? this.isImplied(allowed, outer) : !this.exceeds(schema, allowed));
    return addsNothing ? applied : intersectionOf([this.ownOf(schema, allowed, outer), applied]);
  }
}
