// The `direction` option: a `readOnly` key is no part of a request, nor a `writeOnly` one of a response.
import { isRecord } from "../../../containers/_own.ts";
import { type RawPart, rawPartsOf, rawPartsUnder } from "./raw_parts.ts";
import type { Target } from "./references.ts";
import type { Shared, Subschema } from "./subschema.ts";

/** The keywords whose schemas add to what their own asks of a value. */
const ADDING = /^(?:allOf|anyOf|oneOf|then|else|dependentSchemas|dependencies|)$/;

/** Whether any of these schemas marks a key as one that does not travel in this direction. */
export function isUnsentKey(
  key: string,
  owners: RawPart[],
  { unsent, documents }: Shared,
): boolean {
  return !!unsent && rawPartsUnder(key, owners, documents).some(({ raw }) => raw[unsent] === true);
}

/** A subschema, and each around it that is for the same value. */
function layersOf(schema: Subschema): Subschema[] {
  const layers = [schema];
  for (let part = schema; part.parent && ADDING.test(part.keyword); part = part.parent) {
    layers.push(part.parent);
  }
  return layers;
}

/** The keys that travel in this direction, going by every schema around this one for the same value. */
export function sentKeys(keys: string[], schema: Subschema): string[] {
  const { shared } = schema;
  if (!shared.unsent || !keys.length) return keys;
  const layers = layersOf(schema);
  const { excused } = layers.at(-1)!;
  const owners = layers.flatMap(({ raw, resource }) => rawPartsOf(raw, resource, shared.documents));
  return keys.filter((key) => !excused?.includes(key) && !isUnsentKey(key, owners, shared));
}

/** The keys that a schema may require of its value, by itself or in a branch. */
function keysAskedBy({ schema, resource }: Target, { documents }: Shared): string[] {
  const parts = rawPartsOf(schema, resource, documents);
  const seen = new Set<unknown>(parts.map(({ raw }) => raw));
  const keys = new Set<unknown>();
  for (const { raw, resource } of parts) {
    const demands = [raw.dependentRequired, raw.dependentSchemas, raw.dependencies]
      .flatMap((map) => isRecord(map) ? Object.values(map) : []);
    for (const key of [raw.required, ...demands].flat()) keys.add(key);
    for (const branch of [raw.anyOf, raw.oneOf, raw.then, raw.else, demands].flat()) {
      for (const part of rawPartsOf(branch, resource, documents)) {
        if (!seen.has(part.raw)) parts.push(part);
        seen.add(part.raw);
      }
    }
  }
  return [...keys].filter((key): key is string => typeof key === "string");
}

/** The keys that the target of a reference requires, and that only a schema around the reference holds back. */
export function excusedKeys(holder: Subschema, target: Target): string[] {
  const { shared, raw, excused } = holder;
  if (!shared.unsent) return [];
  const isAlone = layersOf(holder).length === 1 && !excused && isRecord(raw) &&
    !raw.properties && !raw.allOf;
  if (isAlone) return [];
  const asked = keysAskedBy(target, shared);
  const sent = new Set(sentKeys(asked, holder));
  const own = rawPartsOf(target.schema, target.resource, shared.documents);
  return asked.filter((key) => !sent.has(key) && !isUnsentKey(key, own, shared)).sort();
}
