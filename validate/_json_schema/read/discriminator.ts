// What a `discriminator` chooses among: the options beside it, or else the schemas that inherit from its own.
import { type Dict, isRecord } from "../../../containers/_own.ts";
import { keysOfPointer, toPointer } from "../../../containers/_pointer.ts";
import { indexByValue } from "../../_nodes/dispatch.ts";
import { Flaw } from "./inspection.ts";
import { type RawPart, rawPartsOf, rawPartsUnder } from "./raw_parts.ts";
import type { Documents, Resource, Target } from "./references.ts";

/** What a tag names: the option at an index, or a schema elsewhere. */
type Variant = number | Target;

export interface Variants {
  key: string;
  keyword: "oneOf" | "anyOf" | undefined;
  byTag: Map<unknown, Variant>;
  /** The variants, and all that they are made of. A reference back from one of these asks for no choice. */
  family: Set<unknown>;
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

/** The values that a schema lists for a key. */
function constantsAt(key: string, parts: RawPart[], documents: Documents): unknown[] {
  const lists = rawPartsUnder(key, parts, documents).map(({ raw }) =>
    "const" in raw ? [raw.const] : raw.enum
  ).filter(Array.isArray);
  return lists.sort((a, b) => a.length - b.length)[0] ?? [];
}

class Search {
  private readonly byTag = new Map<unknown, Variant>();
  private readonly family = new Set<unknown>();
  private readonly mapped = new Set<unknown>();

  constructor(
    private readonly key: string,
    private readonly resource: Resource,
    private readonly documents: Documents,
  ) {}

  /** Takes in a `mapping`, whose values are references or names. */
  map(mapping: Dict): void {
    const { documents, resource } = this;
    for (const [tag, to] of Object.entries(mapping)) {
      const named = /[#/]/.test(`${to}`)
        ? undefined
        : namedIn(resource).find(({ name }) => name === to);
      const target = typeof to === "string" && documents.admitted(named?.reference ?? to, resource);
      if (!target) {
        throw documents.errorFor(new Flaw(mapping, tag, `leads nowhere: ${JSON.stringify(to)}`));
      }
      this.byTag.set(tag, target);
      this.mapped.add(target.schema);
      for (const { raw } of rawPartsOf(target.schema, target.resource, documents)) {
        this.family.add(raw);
      }
    }
  }

  /** Gives each candidate that the mapping lacks its own constants, or else its name. False if one has neither. */
  add(candidates: { raw: unknown; name: string | undefined; variant: () => Variant }[]): boolean {
    const parts = candidates.map(({ raw }) => rawPartsOf(raw, this.resource, this.documents));
    const constants = parts.map((own) => constantsAt(this.key, own, this.documents));
    const owners = indexByValue(constants);
    return candidates.every(({ name, variant }, index) => {
      for (const { raw } of parts[index]) this.family.add(raw);
      const [itself, target] = parts[index];
      if (
        this.mapped.has(itself?.raw.$ref ? target?.raw : itself?.raw) || itself?.raw.type === "null"
      ) return true;
      const own = constants[index].filter((value) => owners.get(value)!.length === 1);
      const tags = own.length || name === undefined ? own : [name];
      for (const tag of tags) if (!this.byTag.has(tag)) this.byTag.set(tag, variant());
      return tags.length > 0;
    });
  }

  result(keyword: Variants["keyword"]): Variants | undefined {
    return this.byTag.size
      ? { key: this.key, keyword, byTag: this.byTag, family: this.family }
      : undefined;
  }
}

function search(schema: Dict, resource: Resource, documents: Documents): Variants | undefined {
  const { propertyName: key, mapping } = isRecord(schema.discriminator)
    ? schema.discriminator
    : {} as Dict;
  if (typeof key !== "string") return undefined;
  const found = new Search(key, resource, documents);
  if (isRecord(mapping)) found.map(mapping);
  const keyword = (["oneOf", "anyOf"] as const).find((name) => Array.isArray(schema[name]));
  if (keyword) {
    const options = (schema[keyword] as Dict[]).map((raw, index) => {
      const name = typeof raw.$ref === "string"
        ? keysOfPointer(`/${raw.$ref.split("/").at(-1)}`)![0].replace(/\.(?:json|ya?ml)$/, "")
        : undefined;
      return { raw, name, variant: () => index };
    });
    return found.add(options) ? found.result(keyword) : undefined;
  }
  const isHeir = (raw: unknown) =>
    isRecord(raw) && !!raw.allOf &&
    rawPartsOf(raw, resource, documents).some((part) => part.raw === schema);
  const named = namedIn(resource);
  const heirs = named.filter(({ raw }) => raw !== schema && isHeir(raw));
  if (!heirs.length && !isRecord(mapping)) return undefined;
  // Without a mapping, the name of the schema itself is a tag too.
  const itself = isRecord(mapping) ? [] : named.filter(({ raw }) => raw === schema);
  found.add(
    [...itself, ...heirs].map(({ name, raw, reference }) => ({
      raw,
      name,
      variant: () => documents.admitted(reference, resource)!,
    })),
  );
  return found.result(undefined);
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
  if (!found.has(schema)) found.set(schema, search(schema, resource, documents));
  return found.get(schema);
}
