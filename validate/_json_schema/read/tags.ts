// What a schema itself says of the key that a `discriminator` goes by: which tags it takes, and whether it needs one.
import { isContainer } from "../../../containers/_kinds.ts";
import { type Dict, getOwn, isRecord } from "../../../containers/_own.ts";
import { keysOfPointer } from "../../../containers/_pointer.ts";
import { hidesSiblings } from "./dialects.ts";
import { type RawPart, rawPartsOf, rawPartsUnder } from "./raw_parts.ts";
import type { Documents, Resource } from "./references.ts";

export interface OwnTags {
  /** Every tag that it can pass with, if it lists them. */
  listed: unknown[] | undefined;
  /** Whether it lists them itself, and not only in options inside it. */
  hasOwnList: boolean;
  /** The tags of the options inside it that are known by a name or a mapping. */
  inner: unknown[];
  /** Whether an option inside it has neither a name nor a list, and so may take any tag. */
  hasNameless: boolean;
  /** Whether it has the key among its `properties`. */
  isDeclared: boolean;
  /** Whether it cannot pass without a tag. */
  isRequired: boolean;
  /** Whether it limits its tag in another way than by a list. */
  hasRule: boolean;
}

const NOTHING: OwnTags = {
  listed: undefined,
  hasOwnList: false,
  inner: [],
  hasNameless: false,
  isDeclared: false,
  isRequired: false,
  hasRule: false,
};

/** The name of the schema that an option refers to. */
export function nameOf(raw: unknown): string | undefined {
  if (!isRecord(raw) || typeof raw.$ref !== "string") return undefined;
  return keysOfPointer(`/${raw.$ref.split("/").at(-1)}`)?.[0]?.replace(/\.(?:json|ya?ml)$/, "");
}

/** The values that are in all of some lists, if there is any list. */
function common(lists: (unknown[] | undefined)[]): unknown[] | undefined {
  const [first, ...others] = lists.filter((list): list is unknown[] => !!list);
  const sets = others.map((list) => new Set(list));
  return first?.filter((value) => sets.every((set) => set.has(value)));
}

/** The values that are in any of some lists, unless one is missing. */
const either = (lists: (unknown[] | undefined)[]): unknown[] | undefined =>
  lists.every(Boolean) ? [...new Set(lists.flat())] : undefined;

const choicesIn = ({ oneOf, anyOf }: Dict): unknown[][] => [oneOf, anyOf].filter(Array.isArray);

export class TagFinder {
  /** Every schema that has been looked at for the value itself. */
  readonly family = new Set<unknown>();
  private readonly tags = new Map<unknown, OwnTags>();
  private readonly values = new Map<unknown, unknown[] | undefined>();

  /** `innerTagsOf` gives the tags that a schema's own discriminator knows, if that goes by the same key. */
  constructor(
    private readonly key: string,
    private readonly chooser: Dict,
    private readonly documents: Documents,
    private readonly innerTagsOf: (part: RawPart) => unknown[] | undefined,
  ) {}

  /** A schema and what it brings in, as far as their keywords count. */
  private partsOf(raw: unknown, resource: Resource): RawPart[] {
    return rawPartsOf(raw, resource, this.documents, true)
      .filter((part) => !hidesSiblings(part.raw, part.resource.dialect));
  }

  mayBeObject(raw: unknown, resource: Resource): boolean {
    const allows = ({ raw: { type = "object" } }: RawPart) => [type].flat().includes("object");
    return raw !== false && this.partsOf(raw, resource).every(allows);
  }

  /** The values that the schema of a tag lists, by `const` or `enum`, also in its options. */
  private valuesOf(raw: unknown, resource: Resource): unknown[] | undefined {
    if (this.values.has(raw)) return this.values.get(raw);
    this.values.set(raw, undefined);
    const parts = this.partsOf(raw, resource);
    const lists = parts.flatMap(({ raw: part, resource }) => [
      part.const === undefined ? undefined : [part.const],
      Array.isArray(part.enum) ? part.enum : undefined,
      part.type === "null" ? [null] : undefined,
      ...choicesIn(part).map((options) =>
        either(options.map((one) => this.valuesOf(one, resource)))
      ),
    ]);
    const isNullable = this.documents.isLenient && parts.some(({ raw }) => raw.nullable === true);
    const listed = common(lists);
    const values = listed && isNullable ? [...new Set([...listed, null])] : listed;
    this.values.set(raw, values?.some(isContainer) ? undefined : values);
    return this.values.get(raw);
  }

  /** What the options of a choice inside an option say together. */
  private ofChoice(options: unknown[], part: RawPart): OwnTags {
    const { resource } = part;
    const objects = options.filter((one) => this.mayBeObject(one, resource));
    const all = objects.map((one) => this.of(one, resource));
    const names = part.raw.discriminator ? [] : objects.map(nameOf);
    const inner = this.innerTagsOf(part) ??
      all.flatMap(({ listed, inner }, index) => listed ?? [...inner, names[index] ?? []].flat());
    return {
      listed: either(all.map(({ listed }) => listed)),
      hasOwnList: false,
      inner,
      hasNameless: all.some(({ listed, inner, hasNameless }, index) =>
        !listed && (hasNameless || (!inner.length && !nameOf(objects[index])))
      ),
      isDeclared: all.some(({ isDeclared }) => isDeclared),
      isRequired: all.every(({ isRequired }) => isRequired),
      hasRule: all.some(({ hasRule }) => hasRule),
    };
  }

  of(raw: unknown, resource: Resource): OwnTags {
    const known = this.tags.get(raw);
    if (known) return known;
    this.tags.set(raw, NOTHING);
    const { key, documents } = this;
    for (const part of rawPartsOf(raw, resource, documents)) this.family.add(part.raw);
    const parts = this.partsOf(raw, resource);
    const choices = parts.filter((part) => part.raw !== this.chooser).flatMap((part) =>
      choicesIn(part.raw).map((options) => this.ofChoice(options, part))
    );
    const lists = parts.map(({ raw: { properties }, resource }) =>
      isRecord(properties) ? this.valuesOf(getOwn(properties, key), resource) : undefined
    );
    const under = rawPartsUnder(key, parts, documents);
    const isListedAsRequired = parts.some(({ raw }) => [raw.required].flat().includes(key));
    const mayStayHome = under.some(({ raw }) => raw.readOnly || raw.writeOnly);
    const tags = {
      listed: common([...lists, ...choices.map(({ listed }) => listed)]),
      hasOwnList: lists.some(Boolean),
      inner: choices.flatMap(({ inner }) => inner),
      hasNameless: choices.some((one) => one.hasNameless),
      isDeclared: under.length > 0 || choices.some((one) => one.isDeclared),
      isRequired: !mayStayHome && (isListedAsRequired || choices.some((one) => one.isRequired)),
      hasRule: under.some(({ raw }) => raw.pattern ?? raw.not) ||
        choices.some((one) => one.hasRule),
    };
    this.tags.set(raw, tags);
    return tags;
  }
}
