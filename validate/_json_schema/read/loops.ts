// Finds references that go round without consuming any input, which no run would come back from.
import { type Dict, isRecord } from "../../../containers/_own.ts";
import { type Dialect, hidesSiblings } from "./dialects.ts";
import { Flaw } from "./inspection.ts";

/** What the search needs of some documents. `Place` is the resource that a schema is in. */
interface Followed<Place> {
  discriminates: boolean;
  ignored: Map<Dict, string[]>;
  resourceOf(schema: unknown, outer: Place): Place;
  targetOf(reference: string, from: Place): { schema: unknown; resource: Place } | undefined;
}

/** The keywords whose schemas apply to the very value that their own schema has. */
const IN_PLACE = /* @__PURE__ */ new Set([
  "$ref",
  "$dynamicRef",
  "$recursiveRef",
  "allOf",
  "anyOf",
  "oneOf",
  "not",
  "if",
  "then",
  "else",
  "dependencies",
  "dependentSchemas",
]);

/** A reference that leads back to a schema which is still at work on the same value. */
export function loopFrom<Place extends { dialect: Dialect }>(
  schema: unknown,
  outer: Place,
  documents: Followed<Place>,
  isDone: Map<unknown, boolean>,
): Flaw | undefined {
  if (!isRecord(schema) || isDone.has(schema)) return undefined;
  isDone.set(schema, false);
  const resource = documents.resourceOf(schema, outer);
  for (const keyword in schema) {
    const form = IN_PLACE.has(keyword) && resource.dialect.forms.get(keyword);
    const value = schema[keyword];
    if (!form || !value || (keyword !== "$ref" && hidesSiblings(schema, resource.dialect))) {
      continue;
    }
    // An option may lead back here, to all but the choice.
    if (documents.discriminates && schema.discriminator && /^(?:one|any)Of$/.test(keyword)) {
      continue;
    }
    if (documents.ignored.get(schema)?.includes(keyword)) continue;
    if (form === "reference") {
      const target = documents.targetOf(value as string, resource);
      if (target && isDone.get(target.schema) === false) {
        return new Flaw(schema, keyword, "is in a loop of references that consumes no input");
      }
      const flaw = target && loopFrom(target.schema, target.resource, documents, isDone);
      if (flaw) return flaw;
    } else if (schema.if !== undefined || (keyword !== "then" && keyword !== "else")) {
      for (const part of form === "schema" ? [value] : Object.values(value)) {
        const flaw = loopFrom(part, resource, documents, isDone);
        if (flaw) return flaw;
      }
    }
  }
  isDone.set(schema, true);
  return undefined;
}
