// Rewrites a schema of one dialect so that it means the same in another.
import type { Dict } from "../../containers/_own.ts";
import { type Dialect, hidesSiblings, isAnnotation } from "../../validate/_command.ts";

function respellSiblings(schema: Dict, from: Dialect, to: Dialect): void {
  if (hidesSiblings(schema, from) === hidesSiblings(schema, to)) return;
  const siblings = Object.keys(schema).filter((key) =>
    key !== "$ref" && to.forms.has(key) && !isAnnotation(key, to)
  );
  if (hidesSiblings(schema, from)) {
    for (const key of siblings) delete schema[key];
  } else if (siblings.length) {
    schema.allOf = [{ $ref: schema.$ref }, ...schema.allOf as unknown[] ?? []];
    delete schema.$ref;
  }
}

function respellTuple(schema: Dict, to: Dialect): void {
  if (!Array.isArray(schema.items) || to.forms.get("items") === "items") return;
  schema.prefixItems = schema.items;
  schema.items = schema.additionalItems;
  delete schema.additionalItems;
}

function respellNullable(schema: Dict, from: Dialect, to: Dialect): void {
  if (schema.nullable !== true || from.forms.has("nullable") === to.forms.has("nullable")) return;
  if (from.forms.has("nullable") && schema.type) schema.type = [schema.type, "null"].flat();
  delete schema.nullable;
}

/** Changes the keywords of the schema itself, in place. Any others are read alike in every dialect. */
export function respell(schema: Dict, from: Dialect, to: Dialect): void {
  respellSiblings(schema, from, to);
  respellTuple(schema, to);
  respellNullable(schema, from, to);
}
