// Looks through references and `allOf` in a document as it was written, without reading its subschemas.
import { type Dict, getOwn, isRecord } from "../../../containers/_own.ts";
import { hidesSiblings } from "./dialects.ts";
import type { Documents, Resource } from "./references.ts";

/** A schema as it was written, and the resource that it is in. */
export interface RawPart {
  raw: Dict;
  resource: Resource;
}

/** A schema, and all that its `$ref` and `allOf` bring in. If it `isExact`, no `allOf` that a `$ref` hides. */
export function rawPartsOf(
  root: unknown,
  outer: Resource,
  documents: Documents,
  isExact = false,
): RawPart[] {
  const parts = new Map<Dict, Resource>();
  const add = (raw: unknown, resource: Resource) =>
    isRecord(raw) && !parts.has(raw) && parts.set(raw, documents.resourceOf(raw, resource));
  add(root, outer);
  for (const [raw, resource] of parts) {
    const { $ref, allOf } = raw;
    const target = typeof $ref === "string" && documents.locate($ref, resource);
    if (target) add(target.schema, target.resource);
    if (isExact && hidesSiblings(raw, resource.dialect)) continue;
    for (const part of Array.isArray(allOf) ? allOf : []) add(part, resource);
  }
  return Array.from(parts, ([raw, resource]) => ({ raw, resource }));
}

/** The same for the schemas that any of these parts have for a key. */
export function rawPartsUnder(key: string, parts: RawPart[], documents: Documents): RawPart[] {
  return parts.flatMap(({ raw: { properties }, resource }) =>
    isRecord(properties) ? rawPartsOf(getOwn(properties, key), resource, documents) : []
  );
}
