// What a document says that it is: a schema in some dialect, or the description of an API.
import { type Dict, isRecord } from "../../../containers/_own.ts";
import {
  type Dialect,
  dialectAt,
  dialectOfOpenApi,
  dialectWithin,
  isKeyword,
  withVocabularies,
} from "./dialects.ts";
import { Flaw } from "./inspection.ts";
import { absolute, NO_URI } from "./uris.ts";

/** Whether a value is a whole OpenAPI document. Taken for a schema, it would accept anything. */
export function isApiDocument(root: unknown): boolean {
  if (!isRecord(root) || !(root.openapi ?? root.swagger)) return false;
  if (!(root.info ?? root.paths ?? root.components)) return false;
  return !Object.keys(root).some((key) =>
    isKeyword(key) && !/^(?:definitions|\$defs|\$schema|\$id)$/.test(key)
  );
}

/** Whether a document has a keyword that no other object of an API's description has. */
export const declaresSchema = (root: unknown): boolean =>
  isRecord(root) && ["$schema", "$id", "$defs", "definitions"].some((key) => key in root);

/** The flaw of a whole OpenAPI document where a schema is wanted. */
export function noSchema(root: unknown): Flaw {
  return new Flaw(
    root,
    undefined,
    "is an OpenAPI document and no schema; give it to fromOpenApi, or refer to one of its components",
  );
}

/** The dialect of a schema that is inside one of the dialect `outer`. `given` may have its meta-schema. */
export function dialectOf(schema: Dict, outer: Dialect, given: Map<string, unknown>): Dialect {
  const uri = schema.$schema;
  if (typeof uri !== "string") {
    const ofApi = dialectOfOpenApi(schema);
    if (ofApi && !/^3(?:$|\.[012](?!\d))/.test(`${schema.openapi}`)) {
      throw new Flaw(schema, "openapi", "names a version after 3.2, which is not supported");
    }
    return ofApi ?? outer;
  }
  const known = dialectAt(uri);
  if (known) {
    const { isOpenApi, hasDefaultMapping } = outer;
    return isOpenApi ? { ...known, isOpenApi, hasDefaultMapping } : known;
  }
  if (/json-schema\.org\/draft-0[0-3]\//.test(uri)) {
    throw new Flaw(schema, "$schema", "names a dialect before draft-04, which is not supported");
  }
  const meta = given.get(absolute(uri, NO_URI));
  if (!isRecord(meta)) return dialectWithin(outer, uri);
  const base = dialectAt(String(meta.$schema)) ?? outer;
  const dialect = isRecord(meta.$vocabulary) ? withVocabularies(base, meta.$vocabulary) : base;
  if (typeof dialect === "string") {
    throw new Flaw(schema, "$schema", `requires the unknown vocabulary ${dialect}`);
  }
  return dialect;
}
