// The `direction` option: a `readOnly` key is no part of a request, nor a `writeOnly` one of a response.
import { type RawPart, rawPartsOf, rawPartsUnder } from "./raw_parts.ts";
import type { Shared, Subschema } from "./subschema.ts";

/** Whether any of these schemas marks a key as one that does not travel in this direction. */
export function isUnsentKey(
  key: string,
  owners: RawPart[],
  { unsent, documents }: Shared,
): boolean {
  return !!unsent && rawPartsUnder(key, owners, documents).some(({ raw }) => raw[unsent] === true);
}

/** The keys that travel in this direction, going by every schema around this one for the same value. */
export function sentKeys(keys: string[], schema: Subschema): string[] {
  const { shared } = schema;
  if (!shared.unsent) return keys;
  const owners = rawPartsOf(schema.raw, schema.resource, shared.documents);
  for (
    let part = schema;
    part.parent && /^(?:allOf|anyOf|oneOf|then|else|)$/.test(part.keyword);
    part = part.parent
  ) {
    owners.push(...rawPartsOf(part.parent.raw, part.parent.resource, shared.documents));
  }
  return keys.filter((key) => !isUnsentKey(key, owners, shared));
}
