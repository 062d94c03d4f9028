// `keelson types`.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import type { Dict } from "../containers/_own.ts";
import { escapeKey } from "../containers/_pointer.ts";
import { importDocument, isApiDocument, jsonTextOf, subschemaAt } from "../validate/_command.ts";
import { bundled } from "./bundle/mod.ts";
import { type Call, type Flags, importerOptions } from "./call.ts";
import { Failure } from "./failure.ts";
import { deliver, sourceOf } from "./output.ts";
import { Remarks } from "./remarks.ts";
import { importArguments, isModule, type Loaded, Schemas } from "./schemas.ts";
import { declareApi } from "./typescript/api.ts";
import { Declarations } from "./typescript/declarations.ts";
import { ForgivingDescription, PassedOver } from "./typescript/passed_over.ts";
import { SchemaTypes } from "./typescript/schema_types.ts";
import { isTypeName, stringLiteral, templateOf, typeName } from "./typescript/syntax.ts";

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
  passedOver: PassedOver = new PassedOver(),
): string {
  const declarations = new Declarations();
  declarations.reserve("NonNullable");
  const document = Object(loaded.get(uri)) as Dict;
  if (!fragment && isApiDocument(document)) {
    const options = { ...importerOptions(flags), bigints: flags.bigints, documents: loaded };
    const description = new ForgivingDescription(document, options, uri, passedOver);
    declareApi(description, flags.name ?? "Operations", declarations, flags);
  } else {
    declareSchema(uri, fragment, loaded, flags, declarations);
  }
  return declarations.text() || "export {};\n";
}

/** The export `document`. It is JSON in a string, which a type checker and an engine both read fastest. */
function documentExport(uri: string, fragment: string, loaded: Loaded, flags: Flags): string {
  if (fragment || !isApiDocument(loaded.get(uri))) {
    throw new Failure("--document needs a whole OpenAPI document, and this is a schema");
  }
  const text = templateOf(jsonTextOf(bundled(uri, loaded, flags.lenient), { indent: 2 }));
  const comment = "/** The description with all its files in it, for `fromOpenApi`. */";
  const head = "export const document: { [key: string]: unknown }";
  return `\n${comment}\n${head} = /* @__PURE__ */ JSON.parse(${text});\n`;
}

async function moduleFor(
  uri: string,
  fragment: string,
  flags: Flags,
  passedOver: PassedOver,
): Promise<string> {
  function write(loaded: Loaded): string {
    passedOver.begin();
    const declared = declarationsFor(uri, fragment, loaded, flags, passedOver);
    return flags.document ? declared + documentExport(uri, fragment, loaded, flags) : declared;
  }
  const schemas = new Schemas(flags.refs);
  for (;;) {
    try {
      return await schemas.withDocuments(uri, write);
    } catch (error) {
      if (!passedOver.givesUpFile()) throw error;
    }
  }
}

export async function types(call: Call): Promise<number> {
  const [path, fragment] = sourceOf(call);
  const { flags } = call;
  if (flags.name !== undefined && (!isTypeName(flags.name) || flags.name === "NonNullable")) {
    throw new Failure("--name must be a name that a type can have, such as Boat");
  }
  if (flags.document && /\.d\.[cm]?ts$/.test(flags.out ?? "")) {
    throw new Failure(`${flags.out}: --document writes a value, which a .d.ts file cannot have`);
  }
  if (isModule(path)) {
    throw new Failure(
      `${path}: a schema in a module has its type already, as Infer<typeof schema>`,
    );
  }
  const passedOver = new PassedOver();
  const text = await moduleFor(pathToFileURL(path).href, fragment, flags, passedOver);
  const remarks = new Remarks(call.terminal);
  const here = pathToFileURL(".").href.replace(/\/?$/, "/");
  for (const note of passedOver.notes) remarks.note(path, note.replaceAll(here, ""));
  const source = stringLiteral(basename(path));
  return deliver(`// Written by "keelson types" from ${source}. Do not edit it.\n\n${text}`, call);
}
