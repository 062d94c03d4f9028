// `keelson compile`. It runs the generator of `compile` now, and writes each function out under the hash of
// its source. At run time the generator writes the same source, and finds the function there. A schema that
// has changed since has other source, and so finds none.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { hashOf } from "../containers/_hash.ts";
import { printable } from "../validate/_engine/words.ts";
import { escapeRegex } from "../validate/_nodes/patterns.ts";
import { compile } from "../validate/compile.ts";
import { fromJsonSchema } from "../validate/json_schema.ts";
import type { Schema } from "../validate/types.ts";
import type { Call } from "./call.ts";
import { Failure } from "./failure.ts";
import { deliver, sourceOf } from "./output.ts";
import {
  importArguments,
  importModule,
  isModule,
  isSchema,
  type Loaded,
  Schemas,
} from "./schemas.ts";
import { declarationsFor } from "./types.ts";
import { stringLiteral } from "./typescript/syntax.ts";

const PACKAGE = "@keelson/kit";

/** What the written module has besides its functions. Its hash is `hashOf`. */
const RUNTIME = `function hashOf(text) {
  return [0x01000193, 0x5bd1e995].map((factor) => {
    let hash = 0x811c9dc5;
    for (let i = 0; i < text.length; i++) {
      hash = Math.imul(hash ^ text.charCodeAt(i), factor);
      hash ^= hash >>> 15;
    }
    return (hash >>> 0).toString(36);
  }).join("");
}

const lookUp = (parameters, body) => FUNCTIONS[\`\${hashOf(parameters + body)}-\${body.length}\`];
const compiled = (schema) => schema?.["~node"] ? compile(schema, { "~lookUp": lookUp }) : schema;
`;

/** The functions of some schemas, as the members of an object. */
function functionsOf(schemas: Schema[]): string {
  const members = new Set<string>();
  function record(parameters: string, body: string): undefined {
    members.add(
      `  "${hashOf(parameters + body)}-${body.length}": function (${parameters}) {${body}},\n`,
    );
  }
  for (const schema of schemas) compile(schema, { eager: true, "~lookUp": record });
  return `const FUNCTIONS = {\n${[...members].join("")}};\n`;
}

/** A file as a module at `out` imports it. */
function specifierOf(path: string, out: string): string {
  const way = relative(dirname(out), path).replaceAll("\\", "/");
  return /^\.\.?\//.test(way) ? way : `./${way}`;
}

/** The `/validate` entry point as the written module can import it: best as its original does. */
function libraryFor(out: string, home: string | undefined, original?: string): string {
  const source = original ? readFileSync(original, "utf8") : "";
  const named = /["']((?:jsr:|npm:)?@keelson\/kit(?:@[^/"']*)?)[/"']/.exec(source)?.[1];
  if (named) return `${named}/validate`;
  const byPath = /from\s*["']([^"']*\/validate\/mod\.[jt]s)["']/.exec(source)?.[1];
  if (byPath) {
    return byPath[0] === "." ? specifierOf(join(dirname(original!), byPath), out) : byPath;
  }
  for (let folder = resolve(out); folder !== dirname(folder);) {
    folder = dirname(folder);
    if (existsSync(join(folder, "node_modules", PACKAGE))) return `${PACKAGE}/validate`;
  }
  if (!home || home.startsWith("https://jsr.io/")) return `${PACKAGE}/validate`;
  const own = new URL("../validate/mod.ts", home);
  return own.protocol === "file:" ? specifierOf(fileURLToPath(own), out) : own.href;
}

/** The text of a module, and of those that it exports from again. */
function sourcesFrom(path: string): string {
  const paths = new Set([resolve(path)]);
  let text = "";
  for (const one of paths) {
    const source = readFileSync(one, "utf8");
    text += source;
    for (const [, name] of source.matchAll(/export\s[^;]*?from\s*["'](\.[^"']*)["']/g)) {
      const stem = resolve(dirname(one), name);
      const found = [stem.replace(/(?:\.js)?$/, ".ts"), stem].find((file) =>
        isModule(file) && existsSync(file)
      );
      if (found) paths.add(found);
    }
  }
  return text;
}

/** The imports of the written module, its exports, and the schemas that those are. */
interface Contents {
  imports: string;
  exports: string;
  schemas: Schema[];
}

async function ofModule(
  path: string,
  out: string,
  isTyped: boolean,
  home: string | undefined,
): Promise<Contents> {
  const schemas = Object.entries(await importModule(path)).filter((
    entry,
  ): entry is [string, Schema] => isSchema(entry[1]) && /^[\p{ID_Continue}$]+$/u.test(entry[0]));
  if (!schemas.length) throw new Failure(`${path}: it exports no schema`);
  const sources = isTyped ? sourcesFrom(path) : "";
  const exports = schemas.map(([name], index) => {
    const own = `schema${index}`;
    const value = `const ${own}${
      isTyped ? `: typeof original.${name}` : ""
    } = compiled(original.${name});\n`;
    // An export hides the type of the same name that `export *` would bring.
    const hasType = new RegExp(
      `\\b(?:type|interface)\\s+${escapeRegex(name)}\\s*(?:=|\\{|extends\\b)`,
    ).test(sources);
    return `${value}${
      hasType ? `type ${own} = original.${name};\n` : ""
    }export { ${own} as ${name} };\n`;
  });
  const from = stringLiteral(specifierOf(path, out));
  const hasOtherDefault = "default" in await importModule(path) &&
    !schemas.some(([name]) => name === "default");
  return {
    imports: `import { compile } from ${
      stringLiteral(libraryFor(out, home, path))
    };\nimport * as original from ${from};\n`,
    exports: `export * from ${from};\n${
      hasOtherDefault ? `export { default } from ${from};\n` : ""
    }${exports.join("")}`,
    schemas: schemas.map(([, schema]) => schema),
  };
}

/** Whether a URI is that of a file which a module can import as JSON. */
function isPlainJson(uri: string): boolean {
  try {
    return /^file:.*\.json$/.test(uri) && !!JSON.parse(readFileSync(fileURLToPath(uri), "utf8"));
  } catch {
    return false;
  }
}

/** A plain JSON file is imported, so that a change to it counts at once. Any other is copied in. */
function ofDocument(
  uri: string,
  fragment: string,
  loaded: Loaded,
  out: string,
  isTyped: boolean,
  home: string | undefined,
): Contents {
  // The names of files are relative to the folder that has them all, and so the same on every machine.
  let folder = uri;
  const files = [...loaded.keys()].filter((name) => name.startsWith("file:"));
  do folder = folder.replace(/[^/]*\/?$/, ""); while (
    !files.every((name) => name.startsWith(folder))
  );
  const nameOf = (name: string) => name.startsWith(folder) ? name.slice(folder.length) : name;
  const typed = isTyped ? declarationsFor(uri, fragment, loaded) : "";
  fromJsonSchema(...importArguments(uri, fragment, loaded));
  const [root, options] = importArguments(
    nameOf(uri),
    fragment,
    new Map([...loaded].map(([name, one]) => [nameOf(name), one])),
  );

  const library = libraryFor(out, home);
  const importer = library.endsWith("/validate")
    ? `${library}/json-schema`
    : library.replace(/mod(\.[jt]s)$/, "json_schema$1");
  let imports = `import { compile } from ${
    stringLiteral(library)
  };\nimport { fromJsonSchema } from ${stringLiteral(importer)};\n`;
  const entries = [...loaded].map(([name, document], index) => {
    if (!isPlainJson(name)) {
      return `  [${stringLiteral(nameOf(name))}, JSON.parse(${
        stringLiteral(JSON.stringify(document))
      })],\n`;
    }
    imports += `import document${index} from ${
      stringLiteral(specifierOf(fileURLToPath(name), out))
    } with { type: "json" };\n`;
    return `  [${stringLiteral(nameOf(name))}, document${index}],\n`;
  });
  const call = `fromJsonSchema(${
    printable(JSON.stringify(root))
  }, { documents, discriminator: ${options.discriminator} })`;
  const type = isTyped ? `: import(${stringLiteral(library)}).Schema<Root>` : "";
  return {
    imports,
    exports: `const documents = new Map([\n${
      entries.join("")
    }]);\nconst schema${type} = compiled(${call});\nexport default schema;\n${
      typed && `\n${typed}`
    }`,
    schemas: [fromJsonSchema(root, options)],
  };
}

export async function compileAhead(call: Call): Promise<number> {
  const [path, fragment] = sourceOf(call);
  const { flags: { out, refs }, home } = call;
  if (!out || !/\.m?[jt]s$/.test(out)) {
    throw new Failure("compile needs --out, a file that ends in .ts or .js");
  }
  if (isModule(path) && fragment) {
    throw new Failure("compile takes a whole module; leave out what follows the #");
  }
  const [isTyped, uri] = [out.endsWith("ts"), pathToFileURL(path).href];
  const { imports, exports, schemas } = isModule(path)
    ? await ofModule(path, out, isTyped, home)
    : await new Schemas(refs).withDocuments(uri, (loaded) =>
      ofDocument(uri, fragment, loaded, out, isTyped, home));
  const head =
    `// deno-lint-ignore-file\n// deno-fmt-ignore-file\n// @ts-nocheck: generated code has no types, but the exports have theirs.\n` +
    `// Written by "keelson compile" from ${stringLiteral(basename(path))}. Do not edit it.\n`;
  return deliver([head + imports, functionsOf(schemas), RUNTIME, exports].join("\n"), call);
}
