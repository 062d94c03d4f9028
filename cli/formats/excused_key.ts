// The `$schema` key, by which a value names its own schema, is no issue unless that schema describes it.
import type { Dict } from "../../containers/_own.ts";
import { native } from "../../validate/_command.ts";
import type { Issue, Schema } from "../../validate/types.ts";
import { issuesOf, schemaKeyOf } from "./format.ts";
import { fieldsOf } from "./schema_keys.ts";

const isOfPattern = ({ path, schemaPath }: Issue) =>
  path[0] === "$schema" && /\/patternProperties\//.test(`${schemaPath}`);

/** The issues of a value, less those of a `$schema` key that the schema has nothing to say about. */
export async function excusingOwnSchema(
  issues: Issue[],
  schema: Schema,
  value: unknown,
): Promise<Issue[]> {
  if (schemaKeyOf(value) === undefined) return issues;
  if (issues.some(isOfPattern) || fieldsOf([native(schema)]).has("$schema")) return issues;
  const { $schema: _, ...rest } = value as Dict;
  const without = await issuesOf(schema, rest);
  return without.length < issues.length ? without : issues;
}
