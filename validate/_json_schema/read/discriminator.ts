// What a `discriminator` chooses among: the options beside it, or else the schemas that inherit from its own.
// An option that lists its tags is tried for each of them, so the choice changes no verdict of options that
// tell themselves apart. A mapping or a name settles only what the options leave open.
import { type Dict, isRecord } from "../../../containers/_own.ts";
import { toPointer } from "../../../containers/_pointer.ts";
import { Flaw } from "./inspection.ts";
import { type RawPart, rawPartsOf } from "./raw_parts.ts";
import type { Documents, Resource, Target } from "./references.ts";
import { nameOf, type OwnTags, TagFinder } from "./tags.ts";

/** What a tag names: the option at an index, or a schema elsewhere. */
export type Variant = number | Target;

export interface Variants {
  key: string;
  keyword: "oneOf" | "anyOf" | undefined;
  byTag: Map<unknown, Variant[]>;
  /** For a tag that several options have, the one that it names. That wins where a value fits others too. */
  named: Map<unknown, Variant>;
  /** Those that may pass with no tag, or with one that is not among these. */
  untagged: Variant[];
  /** That of `defaultMapping`, which is tried before those. */
  fallback: Variant | undefined;
  /** Whether a tag that is not among these may be right. */
  isOpen: boolean;
  /** The variants, and all that they are made of. A reference back from one of these asks for no choice. */
  family: Set<unknown>;
}

interface Candidate extends OwnTags {
  name: string | undefined;
  /** Its schema, and the one that it refers to. A mapping may name either. */
  schemas: unknown[];
  /** The tags that the mapping gives it. */
  mapped: string[];
  variant(): Variant;
}

const FOLDERS = [["components", "schemas"], ["$defs"], ["definitions"]];

/** The schemas of a resource that have a name, with the reference to each. */
function namedIn({ root }: Resource): { name: string; raw: unknown; reference: string }[] {
  return FOLDERS.flatMap((keys) => {
    const folder = keys.reduce((part, key) => isRecord(part) ? part[key] : undefined, root);
    return Object.entries(isRecord(folder) ? folder : {}).map(([name, raw]) => (
      { name, raw, reference: `#${encodeURI(toPointer([...keys, name]))}` }
    ));
  });
}

/** The tags by which a candidate is known, whatever it lists. */
function claimsOf({ mapped, inner, name }: Candidate): unknown[] {
  return [...mapped, ...inner, ...mapped.length || name === undefined ? [] : [name]];
}

/** Text that two lists of tags share just if they have the same ones. */
const keyOfList = (tags: unknown[]) => tags.map((tag) => JSON.stringify(tag)).sort().join();

/**
 * The tags of each candidate. Those that have the same list, as from one parent, go by their claims.
 * If they `areOptions`, a tag that none of those claims stays with them all.
 */
function tagsOf(candidates: Candidate[], areOptions: boolean): unknown[][] {
  const counts = new Map<string, number>();
  const keys = candidates.map(({ listed }) => listed && keyOfList(listed));
  for (const key of keys) if (key) counts.set(key, (counts.get(key) ?? 0) + 1);
  const taken = new Map(keys.map((key) => [key, new Set<string>()]));
  for (const [index, candidate] of candidates.entries()) {
    for (const tag of claimsOf(candidate)) taken.get(keys[index])!.add(String(tag));
  }
  return candidates.map((candidate, index) => {
    const { listed } = candidate;
    const claims = claimsOf(candidate);
    if (!listed) return claims;
    if (counts.get(keys[index]!) === 1) return listed;
    const isOwn = (tag: unknown) => claims.includes(tag) || claims.includes(String(tag));
    if (!listed.some(isOwn)) return listed;
    const isFree = (tag: unknown) => areOptions && !taken.get(keys[index])!.has(String(tag));
    return listed.filter((tag) => isOwn(tag) || isFree(tag));
  });
}

/** Of some candidates with one tag, that of its mapping or name, or else the only one that lists it itself. */
function namedBy(tag: unknown, all: Candidate[]): Candidate | undefined {
  const listing = all.filter(({ hasOwnList }) => hasOwnList);
  return all.find(({ mapped }) => mapped.includes(String(tag))) ??
    all.find(({ name, mapped }) => name === tag && !mapped.length) ??
    (listing.length === 1 ? listing[0] : undefined);
}

class Search {
  private readonly finder: TagFinder;
  private readonly mapping = new Map<string, Target>();
  private readonly fallback: Target | undefined;

  constructor(
    private readonly schema: Dict,
    private readonly key: string,
    private readonly resource: Resource,
    private readonly documents: Documents,
  ) {
    this.finder = new TagFinder(key, schema, documents, (part: RawPart) => {
      const inner = variantsOf(part.raw, part.resource, documents);
      return inner?.key === key ? [...inner.byTag.keys()] : undefined;
    });
    const discriminator = schema.discriminator as Dict;
    const { mapping, defaultMapping } = discriminator;
    for (const tag of Object.keys(isRecord(mapping) ? mapping : {})) {
      this.mapping.set(tag, this.targetAt(mapping as Dict, tag));
    }
    const hasDefault = defaultMapping !== undefined && resource.dialect.hasDefaultMapping;
    this.fallback = hasDefault ? this.targetAt(discriminator, "defaultMapping") : undefined;
  }

  /** The schema whose name or reference is under a key. */
  private targetAt(holder: Dict, key: string): Target {
    const { documents, resource } = this;
    const to = holder[key];
    const named = /[#/]/.test(`${to}`)
      ? undefined
      : namedIn(resource).find(({ name }) => name === to);
    const target = typeof to === "string" && documents.admitted(named?.reference ?? to, resource);
    if (!target) {
      // Only the flaw of a reference tells the command which file to load.
      const isReference = typeof to === "string" && /[#/]|\.(?:json|ya?ml)$/.test(to);
      const flaw = isReference
        ? documents.nowhere(holder, key, resource)
        : new Flaw(holder, key, `leads nowhere: ${JSON.stringify(to)}`);
      throw documents.errorFor(flaw);
    }
    this.finder.of(target.schema, target.resource);
    return target;
  }

  private candidatesOf(
    all: { raw: unknown; name?: string | undefined; variant(): Variant }[],
  ): Candidate[] {
    const { resource, documents, finder } = this;
    const tagsBySchema = new Map<unknown, string[]>();
    for (const [tag, { schema }] of this.mapping) {
      tagsBySchema.set(schema, [...tagsBySchema.get(schema) ?? [], tag]);
    }
    return all.filter(({ raw }) => finder.mayBeObject(raw, resource)).map(
      ({ raw, name, variant }) => {
        const target = nameOf(raw) && rawPartsOf(raw, resource, documents)[1];
        const schemas = target ? [raw, target.raw] : [raw];
        const mapped = schemas.flatMap((one) => tagsBySchema.get(one) ?? []);
        return { ...finder.of(raw, resource), name, schemas, mapped, variant };
      },
    );
  }

  /** The candidates for each tag, with those of the mapping first. */
  private share(candidates: Candidate[], areOptions: boolean): Map<unknown, Candidate[]> {
    const byTag = new Map<unknown, Candidate[]>();
    for (const tag of this.mapping.keys()) byTag.set(tag, []);
    for (const [index, tags] of tagsOf(candidates, areOptions).entries()) {
      const candidate = candidates[index]!;
      for (const tag of new Set(tags)) {
        // A mapping gives a name away.
        const isLost = !candidate.listed && tag === candidate.name &&
          this.mapping.has(tag as string) &&
          !candidate.mapped.includes(tag as string);
        if (isLost) continue;
        if (!byTag.has(tag)) byTag.set(tag, []);
        byTag.get(tag)!.push(candidate);
      }
    }
    return byTag;
  }

  private result(
    keyword: Variants["keyword"],
    candidates: Candidate[],
    byTag: Map<unknown, Candidate[]>,
    open: Candidate[],
  ): Variants | undefined {
    const { key, fallback, mapping, finder: { family } } = this;
    const variants = new Map<unknown, Variant[]>();
    const named = new Map<unknown, Variant>();
    for (const [tag, own] of byTag) {
      const winner = keyword && own.length > 1 && namedBy(tag, own);
      if (winner) named.set(tag, winner.variant());
      const found = own.map((one) => one.variant());
      variants.set(tag, found.length ? found : [mapping.get(tag as string)!]);
    }
    if (!variants.size && !fallback) return undefined;
    const optional = keyword
      ? candidates.filter((one) => (one.listed ?? one.isDeclared) && !one.isRequired)
      : [];
    const untagged = [...new Set([...optional, ...open])].map((one) => one.variant());
    const isOpen = !!fallback || open.length > 0;
    return { key, keyword, byTag: variants, named, untagged, fallback, isOpen, family };
  }

  amongOptions(keyword: "oneOf" | "anyOf"): Variants | undefined {
    const options = this.schema[keyword] as unknown[];
    const all = options.map((raw, index) => ({ raw, name: nameOf(raw), variant: () => index }));
    const candidates = this.candidatesOf(all);
    const unmapped = candidates.filter(({ listed, mapped, schemas }) =>
      !listed && !mapped.length && !schemas.includes(this.fallback?.schema)
    );
    // No tag could lead to such an option, so the options must tell themselves apart.
    const isNameless = ({ name, inner, hasNameless }: Candidate) =>
      name === undefined && (hasNameless || !inner.length);
    if (unmapped.some(isNameless)) return undefined;
    // Where other options list their tags, nothing says that the name of this one is its only tag.
    const goesByLists = candidates.some(({ listed }) => listed);
    const open = unmapped.filter(({ hasRule, hasNameless }) =>
      goesByLists || hasRule || hasNameless
    );
    const byTag = this.share(candidates, true);
    // A nameless option is known only by a tag that it lists itself. If it has none to itself, and another
    // option may take any tag, only trying them all tells which is meant.
    const nameless = candidates.filter(({ name }) => name === undefined);
    if (nameless.some(({ hasOwnList }) => !hasOwnList)) return undefined;
    const sharesAll = ({ listed }: Candidate) =>
      listed!.every((tag) => byTag.get(tag)?.length !== 1);
    if (nameless.some(sharesAll) && candidates.some(({ listed }) => !listed)) return undefined;
    return this.result(keyword, candidates, byTag, open);
  }

  amongHeirs(): Variants | undefined {
    const { schema, resource, documents, mapping } = this;
    const isHeir = (raw: unknown) =>
      raw !== schema && isRecord(raw) && !!raw.allOf &&
      rawPartsOf(raw, resource, documents).some((part) => part.raw === schema);
    const named = namedIn(resource);
    const heirs = named.filter(({ raw }) => isHeir(raw));
    if (!heirs.length && !mapping.size && !this.fallback) return undefined;
    // Without a mapping, the name of the schema itself is a tag too.
    const itself = mapping.size ? [] : named.filter(({ raw }) => raw === schema);
    const candidates = this.candidatesOf(
      [...itself, ...heirs].map(({ name, raw, reference }) => (
        { raw, name, variant: () => documents.admitted(reference, resource)! }
      )),
    );
    const byTag = this.share(candidates, false);
    for (const [tag, own] of byTag) {
      byTag.set(tag, nearestHeirs(tag, own, schema, mapping.has(`${tag}`)));
    }
    return this.result(undefined, candidates, byTag, []);
  }
}

/** Of the heirs that take a tag, those that ask the most. An heir has the tags of its parent too. */
function nearestHeirs(tag: unknown, all: Candidate[], base: Dict, isMapped: boolean): Candidate[] {
  const claiming = all.filter((one) => (isMapped ? one.mapped : claimsOf(one)).includes(`${tag}`));
  if (claiming.length || (isMapped && typeof tag === "string")) return claiming;
  const sizeOf = ({ listed, schemas }: Candidate) =>
    schemas[0] === base ? Infinity : listed?.length ?? 0;
  const least = all.reduce((size, one) => Math.min(size, sizeOf(one)), Infinity);
  return all.filter((one) => sizeOf(one) === least);
}

function search(schema: Dict, resource: Resource, documents: Documents): Variants | undefined {
  const key = isRecord(schema.discriminator) && schema.discriminator.propertyName;
  if (typeof key !== "string") return undefined;
  const found = new Search(schema, key, resource, documents);
  const keyword = (["oneOf", "anyOf"] as const).find((name) => Array.isArray(schema[name]));
  return keyword ? found.amongOptions(keyword) : found.amongHeirs();
}

const known = /* @__PURE__ */ new WeakMap<Documents, Map<Dict, Variants | undefined>>();

/** What the `discriminator` of a schema chooses among, if it has one that can tell them all apart. */
export function variantsOf(
  schema: unknown,
  resource: Resource,
  documents: Documents,
): Variants | undefined {
  if (!documents.discriminates || !isRecord(schema) || !schema.discriminator) return undefined;
  const found = known.get(documents) ?? known.set(documents, new Map()).get(documents)!;
  if (found.has(schema)) return found.get(schema);
  // An option may lead back here.
  found.set(schema, undefined);
  try {
    found.set(schema, search(schema, resource, documents));
  } catch (error) {
    found.delete(schema);
    throw error;
  }
  return found.get(schema);
}
