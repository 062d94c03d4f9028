// `keelson types`.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import type { Dict } from "../containers/_own.ts";
import { escapeKey } from "../containers/_pointer.ts";
import { importDocument } from "../validate/_json_schema/importer.ts";
import { isApiDocument } from "../validate/_json_schema/read/document_kinds.ts";
import { subschemaAt } from "../validate/_json_schema/read/read_keywords.ts";
import { ApiDescription } from "../validate/_openapi/description.ts";
import { type Call, type Flags, importerOptions } from "./call.ts";
import { Failure } from "./failure.ts";
import { deliver, sourceOf } from "./output.ts";
import { importArguments, isModule, type Loaded, Schemas } from "./schemas.ts";
import { Declarations } from "./typescript/declarations.ts";
import { ApiTypes } from "./typescript/operations.ts";
import { SchemaTypes } from "./typescript/schema_types.ts";
import { isTypeName, stringLiteral, typeName } from "./typescript/syntax.ts";

/** Whether an error asks for a file that is there, and has only not been loaded yet. */
function asksForFile(error: unknown): boolean {
  const { uri } = Object(error) as { uri?: string };
  return !!uri?.startsWith("file:") && existsSync(new URL(uri));
}

/** Declares the type of a schema in a document, and one for every definition beside it. */
function declareSchema(
  uri: string,
  fragment: string,
  loaded: Loaded,
  flags: Flags,
  declarations: Declarations,
): void {
  const [root, options] = importArguments(uri, fragment, loaded, importerOptions(flags));
  const shared = importDocument("fromJsonSchema", root, options);
  const { documents } = shared;
  const { names } = new SchemaTypes(declarations, flags);
  const define = (reference: string, wish: string) => {
    const target = documents.admitted(reference, documents.main)!;
    names.define(subschemaAt(target, shared.outermost, shared), wish);
  };
  define(`${uri}#${fragment}`, flags.name ?? "Root");
  for (const folder of fragment ? [] : ["$defs", "definitions"]) {
    for (const key of Object.keys(Object(loaded.get(uri))[folder] ?? {})) {
      try {
        define(`${uri}#/${folder}/${encodeURIComponent(escapeKey(key))}`, typeName(key));
      } catch (error) {
        // The schema has loaded, so any other flaw is in a dead part of it, which needs no type.
        if (asksForFile(error)) throw error;
      }
    }
  }
}

/** TypeScript for a JSON Schema, or for a whole OpenAPI document. */
export function declarationsFor(
  uri: string,
  fragment: string,
  loaded: Loaded,
  flags: Flags = {},
): string {
  const declarations = new Declarations();
  declarations.reserve("NonNullable");
  const document = Object(loaded.get(uri)) as Dict;
  if (!fragment && isApiDocument(document)) {
    const options = { ...importerOptions(flags), bigints: flags.bigints, documents: loaded };
    const description = new ApiDescription(document, options, uri);
    new ApiTypes(description, declarations, flags).declare(flags.name ?? "Operations");
  } else {
    declareSchema(uri, fragment, loaded, flags, declarations);
  }
  return declarations.text() || "export {};\n";
}

export async function types(call: Call): Promise<number> {
  const [path, fragment] = sourceOf(call);
  const { flags } = call;
  if (flags.name !== undefined && (!isTypeName(flags.name) || flags.name === "NonNullable")) {
    throw new Failure("--name must be a name that a type can have, such as Boat");
  }
  if (isModule(path)) {
    throw new Failure(
      `${path}: a schema in a module has its type already, as Infer<typeof schema>`,
    );
  }
  const uri = pathToFileURL(path).href;
  const text = await new Schemas(flags.refs).withDocuments(
    uri,
    (loaded) => declarationsFor(uri, fragment, loaded, flags),
  );
  const source = stringLiteral(basename(path));
  return deliver(`// Written by "keelson types" from ${source}. Do not edit it.\n\n${text}`, call);
}
