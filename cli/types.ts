// `keelson types`.
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import type { Dict } from "../containers/_own.ts";
import { escapeKey } from "../containers/_pointer.ts";
import { importDocument } from "../validate/_json_schema/importer.ts";
import { subschemaAt } from "../validate/_json_schema/read/read_keywords.ts";
import { refuseApiDocument } from "../validate/_json_schema/read/references.ts";
import { ApiDescription } from "../validate/_openapi/description.ts";
import type { Call } from "./call.ts";
import { Failure } from "./failure.ts";
import { deliver, sourceOf } from "./output.ts";
import { importArguments, isModule, type Loaded, Schemas } from "./schemas.ts";
import { Declarations } from "./typescript/declarations.ts";
import { ApiTypes } from "./typescript/operations.ts";
import { SchemaTypes } from "./typescript/schema_types.ts";
import { stringLiteral, typeName } from "./typescript/syntax.ts";

const RESERVED =
  /^(?:any|unknown|never|void|null|undefined|object|string|number|bigint|boolean|symbol|NonNullable)$/;

/** The declarations for a schema of a document, and for every definition beside it. */
function declareSchema(
  uri: string,
  fragment: string,
  loaded: Loaded,
  name: string,
  declarations: Declarations,
): void {
  const [root, options] = importArguments(uri, fragment, loaded);
  const shared = importDocument("fromJsonSchema", root, options);
  const { documents } = shared;
  const types = new SchemaTypes(declarations);
  const declare = (reference: string, wish: string) =>
    types.declare(
      subschemaAt(documents.admitted(reference, documents.main)!, shared.outermost, shared),
      wish,
    );
  declare(`${uri}#${fragment}`, name);
  for (const folder of fragment ? [] : ["$defs", "definitions"]) {
    for (const key of Object.keys((loaded.get(uri) as Dict)[folder] ?? {})) {
      try {
        declare(`${uri}#/${folder}/${encodeURIComponent(escapeKey(key))}`, typeName(key));
      } catch {
        // The schema has loaded, so this is a dead part of it, and needs no type.
      }
    }
  }
}

/** TypeScript for a JSON Schema, or for a whole OpenAPI document. `name` is that of its main type. */
export function declarationsFor(
  uri: string,
  fragment: string,
  loaded: Loaded,
  name?: string,
): string {
  const declarations = new Declarations();
  declarations.reserve("NonNullable");
  const document = Object(loaded.get(uri)) as Dict;
  if (!fragment && refuseApiDocument(document)) {
    new ApiTypes(new ApiDescription(document, { documents: loaded }, uri), declarations).declare(
      name ?? "Operations",
    );
  } else declareSchema(uri, fragment, loaded, name ?? "Root", declarations);
  return declarations.text() || "export {};\n";
}

export async function types(call: Call): Promise<number> {
  const [path, fragment] = sourceOf(call);
  const { name, refs } = call.flags;
  if (
    name !== undefined &&
    (!/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) || RESERVED.test(name))
  ) {
    throw new Failure("--name must be a name that a type can have, such as Boat");
  }
  if (isModule(path)) {
    throw new Failure(
      `${path}: a schema in a module has its type already, as Infer<typeof schema>`,
    );
  }
  const uri = pathToFileURL(path).href;
  const text = await new Schemas(refs).withDocuments(
    uri,
    (loaded) => declarationsFor(uri, fragment, loaded, name),
  );
  return deliver(
    `// Written by "keelson types" from ${
      stringLiteral(basename(path))
    }. Do not edit it.\n\n${text}`,
    call,
  );
}
