// Keeps what a `discriminator` means, when the schemas that it knows by file or by name have moved.
import { type Dict, isRecord, setOwn } from "../../containers/_own.ts";
import { escapeKey } from "../../containers/_pointer.ts";
import {
  type Documents,
  nameOf,
  type Resource,
  type Target,
  variantsOf,
} from "../../validate/_command.ts";

/** Where a name in a mapping is looked for. */
const FOLDERS = ["components/schemas", "$defs", "definitions"];

/** What a value of a mapping stands for: the schema of that name, or else the target of that reference. */
function targetOf(to: string, resource: Resource, documents: Documents): Target | undefined {
  const folders = /[#/]/.test(to) ? [] : FOLDERS;
  const named = folders.map((folder) => `#/${folder}/${encodeURIComponent(escapeKey(to))}`);
  const reference = named.find((one) => documents.reached(one, resource)) ?? to;
  return documents.admitted(reference, resource);
}

/** The fields that a schema's `discriminator` must have in the joined document. */
export function mappingsOf(
  schema: Dict,
  resource: Resource,
  documents: Documents,
  pointerTo: (target: Target) => string,
): Dict | undefined {
  const { discriminator } = schema;
  if (!isRecord(discriminator)) return undefined;
  const variants = variantsOf(schema, resource, documents);
  function moved(to: unknown): unknown {
    const target = typeof to === "string" && targetOf(to, resource, documents);
    return target ? pointerTo(target) : to;
  }

  const mapping: Dict = {};
  const options = variants?.keyword ? schema[variants.keyword] as Dict[] : [];
  for (const [tag, [variant]] of variants?.byTag ?? []) {
    if (typeof tag !== "string" || variant === undefined) continue;
    if (typeof variant !== "number") {
      // The heirs in another file are found only by looking through that file.
      if (resource !== documents.main) setOwn(mapping, tag, pointerTo(variant));
    } else if (tag === nameOf(options[variant])) {
      const $ref = moved(options[variant]!.$ref);
      if (nameOf({ $ref }) !== tag) setOwn(mapping, tag, $ref);
    }
  }
  for (const [tag, to] of Object.entries(Object(discriminator.mapping))) {
    setOwn(mapping, tag, moved(to));
  }
  const { defaultMapping } = discriminator;
  return {
    ...Object.keys(mapping).length > 0 && { mapping },
    ...defaultMapping !== undefined && { defaultMapping: moved(defaultMapping) },
  };
}
