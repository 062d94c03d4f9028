// `keelson compile`. It runs the generator of `compile` now, and writes each function out under the hash of
// its source. At run time the generator writes the same source, and finds the function there. A schema that
// has changed since has other source, and so finds none.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { hashOf } from "../containers/_hash.ts";
import { native, printable, reaching } from "../validate/_command.ts";
import { compile } from "../validate/compile.ts";
import { fromJsonSchema } from "../validate/json_schema.ts";
import type { Schema } from "../validate/types.ts";
import { type Call, importerOptions } from "./call.ts";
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
const SIGNATURE = '// Written by "keelson compile"';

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

function compiled(schema, functions) {
  const lookUp = (parameters, body) => functions[\`\${hashOf(parameters + body)}-\${body.length}\`];
  return schema?.["~node"] ? compile(schema, { "~lookUp": lookUp }) : schema;
}
`;

/** The generated functions of a module. Each is a declaration, so that a bundler keeps only those in use. */
class Functions {
  private readonly names = new Map<string, string>();
  text = "";

  /** An expression for `schema` with its functions. `original` is one for the schema itself. */
  compiled(schema: Schema, original: string): string {
    const members = new Set<string>();
    const record = (parameters: string, body: string): undefined => {
      const key = `${hashOf(parameters + body)}-${body.length}`;
      if (!this.names.has(key)) {
        this.names.set(key, `code${this.names.size}`);
        this.text += `function ${this.names.get(key)}(${parameters}) {${body}}\n`;
      }
      members.add(`"${key}": ${this.names.get(key)}`);
    };
    compile(schema, { eager: true, "~lookUp": record });
    return `/* @__PURE__ */ compiled(${original}, { ${[...members].join(", ")} })`;
  }
}

/** Generated code gains next to nothing on a single value, and would bring the generator into its bundle. */
const isWorthCompiling = /* @__PURE__ */ reaching(({ kind }) =>
  /^(?:object|array|tuple|record|set|map|document|compiled)$/.test(kind)
);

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

/** The parts of the written module. */
interface Contents {
  imports: string;
  exports: string;
  /** The same exports as a file of declarations. */
  declarations: string;
}

/** What is being written. */
interface Target {
  out: string;
  isTyped: boolean;
  functions: Functions;
  call: Call;
}

/**
 * An export hides the type of its name that `export *` would bring, so that is exported again. Only the type
 * checker knows whether there is one. If not, any condition on it comes to `any`, of which this makes `never`.
 * A type that is there comes to 0, even if it is `any` or `unknown` itself.
 */
function typeBeside(own: string, name: string): string {
  const type = `original.${name}`;
  const isMissing = `[unknown] extends [0 extends 1 & ${type} ? 0 : 0]`;
  // Unlike the mark at the top of the module, this one stays in the declarations that `tsc` writes.
  return `/** @ts-ignore */\ntype ${own} = ${isMissing} ? never : ${type};\n`;
}

async function ofModule(
  path: string,
  { out, isTyped, functions, call }: Target,
): Promise<Contents> {
  const original = await importModule(path);
  const all = Object.entries(original).filter((entry): entry is [string, Schema] =>
    isSchema(entry[1]) && /^[\p{ID_Continue}$]+$/u.test(entry[0])
  );
  if (!all.length) throw new Failure(`${path}: it exports no schema`);
  const schemas = all.filter(([, schema]) => isWorthCompiling(native(schema)));
  const from = stringLiteral(specifierOf(path, out));
  const library = stringLiteral(libraryFor(out, call.home, path));
  const imports = `import { compile } from ${library};\nimport * as original from ${from};\n`;
  const ownExports = schemas.map(([name, schema], index) => {
    const own = `schema${index}`;
    const value = functions.compiled(schema, `original.${name}`);
    const declaration = isTyped
      ? `const ${own}: typeof original.${name} = ${value};\n${typeBeside(own, name)}`
      : `const ${own} = ${value};\n`;
    return `${declaration}export { ${own} as ${name} };\n`;
  });
  const exportAll = `export * from ${from};\n`;
  const exportDefault = "default" in original ? `export { default } from ${from};\n` : "";
  const hasOwnDefault = schemas.some(([name]) => name === "default");
  return {
    imports,
    exports: exportAll + (hasOwnDefault ? "" : exportDefault) + ownExports.join(""),
    declarations: exportAll + exportDefault,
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
  { out, isTyped, functions, call }: Target,
): Contents {
  // The names of files are relative to the folder that has them all, and so the same on every machine.
  let folder = uri;
  const files = [...loaded.keys()].filter((name) => name.startsWith("file:"));
  do folder = folder.replace(/[^/]*\/?$/, ""); while (
    !files.every((name) => name.startsWith(folder))
  );
  const nameOf = (name: string) => name.startsWith(folder) ? name.slice(folder.length) : name;
  const reading = importerOptions(call.flags);
  fromJsonSchema(...importArguments(uri, fragment, loaded, reading));
  const types = declarationsFor(uri, fragment, loaded, call.flags);
  const [root, options] = importArguments(
    nameOf(uri),
    fragment,
    new Map([...loaded].map(([name, one]) => [nameOf(name), one])),
    reading,
  );

  const library = libraryFor(out, call.home);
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
  const { documents: _, ...plainOptions } = options;
  const settings = `{ ...${JSON.stringify(plainOptions)}, documents }`;
  const imported = `fromJsonSchema(${printable(JSON.stringify(root))}, ${settings})`;
  const value = functions.compiled(fromJsonSchema(root, options), imported);
  const type = `: import(${stringLiteral(library)}).Schema<Root>`;
  const documents = `const documents = new Map([\n${entries.join("")}]);\n`;
  const typedExport = `export default schema;\n\n${types}`;
  return {
    imports,
    exports: isTyped
      ? `${documents}const schema${type} = ${value};\n${typedExport}`
      : `${documents}const schema = ${value};\nexport default schema;\n`,
    declarations: `declare const schema${type};\n${typedExport}`,
  };
}

/** Whether a file is there, and was not written by this command. */
function isUsersOwn(path: string): boolean {
  return existsSync(path) && !readFileSync(path, "utf8").includes(SIGNATURE);
}

export async function compileAhead(call: Call): Promise<number> {
  const [path, fragment] = sourceOf(call);
  const { out, refs } = call.flags;
  if (!out || !/\.m?[jt]s$/.test(out)) {
    throw new Failure("compile needs --out, a file that ends in .ts or .js");
  }
  if (isModule(path) && fragment) {
    throw new Failure("compile takes a whole module; leave out what follows the #");
  }
  const target = { out, isTyped: out.endsWith("ts"), functions: new Functions(), call };
  const uri = pathToFileURL(path).href;
  const { imports, exports, declarations } = isModule(path)
    ? await ofModule(path, target)
    : await new Schemas(refs).withDocuments(uri, (loaded) =>
      ofDocument(uri, fragment, loaded, target));

  const head = "// deno-lint-ignore-file\n// deno-fmt-ignore-file\n" +
    `${SIGNATURE} from ${stringLiteral(basename(path))}. Do not edit it.\n`;
  const unchecked = "// @ts-nocheck: generated code has no types, but the exports have theirs.\n";
  const code = [unchecked + imports, target.functions.text, RUNTIME, exports].join("\n");
  if (target.isTyped) return deliver(head + code, call);

  const beside = out.replace(/\.(m?)js$/, ".d.$1ts");
  // Deno does not look for declarations by their name.
  const pointer = `// @ts-self-types=${stringLiteral(`./${basename(beside)}`)}\n`;
  const isKept = isUsersOwn(beside);
  if (isKept) call.terminal.complain(`${beside} was not written by keelson, and is left as it is`);
  return deliver(head + pointer + code, call, isKept ? {} : { [beside]: head + declarations });
}
