// Joins the modules that tsc or dnt has written into a few files, which the entry points share. Most
// of the time of an import is what the loader spends on each file. The declarations stay as they are.
import { readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { transform } from "esbuild";
import { rollup } from "rollup";

const NAMESPACE = /^export \* as (\w+) from "(.+)";\r?$/gm;
const EXPORT_ALL = /^export \* from "(\..+)";\r?$/gm;
const DECLARATION_IMPORT = /(?:from |import[ (])"(\.[^"]*)\.[jt]s"/g;

/** Without the flags `g` and `y`, a regex has no state. */
const TESTED_REGEX = /(new RegExp\("(?:[^"\\]|\\.)*", "[^gy"]*"\))\.test\(/g;
/** The modules behind the namespaces of `fp`. */
const IN_NAMESPACE = /^fp\/(?:arr|async_iter|bool|iter|num|obj|str)[_.]/;

const matchesIn = (path, pattern) => [...readFileSync(path, "utf8").matchAll(pattern)];
const pathFrom = (folder, path) => relative(folder, path).replaceAll(sep, "/");

/** The namespaces that a module exports, each with the file behind it. */
function namespacesOf(path) {
  const beside = (specifier) => resolve(dirname(path), specifier);
  return [
    ...matchesIn(path, NAMESPACE).map(([, name, specifier]) => [name, beside(specifier)]),
    ...matchesIn(path, EXPORT_ALL).flatMap(([, specifier]) => namespacesOf(beside(specifier))),
  ];
}

/**
 * Rollup would turn a namespace into an object, which no bundler can shake. So it sees none, and
 * `namespaceLines` puts them back.
 */
const withoutNamespaces = {
  name: "without-namespaces",
  transform: (code) => code.replace(NAMESPACE, ""),
};

function namespaceLines(format, entry, namespaces = []) {
  return namespaces.map(([name, path]) => {
    const specifier = JSON.stringify(`./${pathFrom(dirname(entry), path)}`);
    return format === "es"
      ? `export * as ${name} from ${specifier};`
      : `exports.${name} = require(${specifier});`;
  }).join("\n");
}

/** One module only re-exports the optional peer. Joined, it would be a copy of all its exports. */
const peerAsItIs = {
  name: "peer-as-it-is",
  resolveId: (specifier) =>
    specifier.endsWith("/fast_check.js") ? { id: "fast-check", external: true } : null,
};

const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A literal is compiled once, and `new RegExp` on each call. So this keeps what the first call makes. */
function keepingRegexes(code) {
  let declarations = "";
  let count = 0;
  const kept = code.replace(TESTED_REGEX, (_, making) => {
    const name = `keptRegex${++count}`;
    declarations += `var ${name};\n`;
    return `(${name} ??= ${making}).test(`;
  });
  return kept + declarations;
}

/**
 * Leaves out what only slows the parser: comments (the declarations have the docs), characters beyond
 * ASCII, and literals of regexes with `\p{…}`, whose tables of Unicode it would load at once.
 */
const quickToParse = {
  name: "quick-to-parse",
  async renderChunk(text) {
    const supported = { "regexp-unicode-property-escapes": false };
    const { code } = await transform(text, { supported });
    // esbuild has escaped all but those in regexes, and does not know that making a regex is harmless.
    return keepingRegexes(code).replace(/[^\0-\x7f]/g, escaped)
      .replace(/(?<!\*\/ )new RegExp\("/g, "/* @__PURE__ */ $&");
  },
};

/**
 * Makes the function that names a module's file: its area. But `/validate` is to load only what it
 * needs. So its part of `containers` is a file apart, and a module of `validate` goes with the first
 * entry point that needs it. A namespace of `fp` stays in the file of its entry point: in one file,
 * functions of the same name would be renamed.
 */
function fileNaming(esm, entries) {
  const areaOf = (id) => pathFrom(esm, id).split("/")[0];
  let names;
  function nameAll(getModuleInfo) {
    const found = new Map();
    for (const entry of entries.filter((stem) => stem.startsWith("validate/"))) {
      const name = entry.replace(/\/mod$/, "").replaceAll("/", "_");
      const reached = new Set([join(esm, `${entry}.js`)]);
      for (const id of reached) {
        if (areaOf(id) === "validate" && !found.has(id)) found.set(id, name);
        if (areaOf(id) === "containers" && name === "validate") found.set(id, "shared");
        for (const imported of getModuleInfo(id).importedIds) reached.add(imported);
      }
    }
    return found;
  }
  return (id, { getModuleInfo }) => {
    names ??= nameAll(getModuleInfo);
    const area = areaOf(id);
    if (area === "mod.js" || IN_NAMESPACE.test(pathFrom(esm, id))) return undefined;
    // dnt adds a file of polyfills, which holds only types.
    return area.startsWith("_dnt") ? "shared" : names.get(id) ?? area;
  };
}

/** Removes the scripts of a folder, and the declarations that those of the entry points do not need. */
function keepDeclarations(folder, entries) {
  const kept = new Set(entries.map((stem) => join(folder, `${stem}.d.ts`)));
  for (const path of kept) {
    for (const [, stem] of matchesIn(path, DECLARATION_IMPORT)) {
      kept.add(resolve(dirname(path), `${stem}.d.ts`));
    }
  }
  function sweep(current) {
    for (const item of readdirSync(current, { withFileTypes: true })) {
      const path = join(current, item.name);
      if (item.isDirectory()) sweep(path);
      else if (!kept.has(path) && item.name !== "package.json") rmSync(path);
    }
    if (!readdirSync(current).length) rmdirSync(current);
  }
  sweep(folder);
}

/**
 * Replaces the scripts in esm/ and script/ of a package's folder, from those in esm/. `sources` are
 * the entry points as deno.json has them.
 */
export async function joinModules(folder, sources) {
  const esm = resolve(folder, "esm");
  const entries = sources.map((path) => path.replace(/^\.\/|\.ts$/g, ""));
  const input = Object.fromEntries(entries.map((stem) => [stem, join(esm, `${stem}.js`)]));
  const namespaces = new Map(Object.values(input).map((path) => [path, namespacesOf(path)]));
  const bundle = await rollup({
    input,
    plugins: [withoutNamespaces, peerAsItIs, quickToParse],
    preserveEntrySignatures: "strict",
    // Rollup is only to join: it would also rewrite functions by the arguments that it sees.
    treeshake: false,
    onwarn(warning) {
      throw new Error(`Cannot join the modules: ${warning.message}`);
    },
  });
  for (const [name, format] of [["esm", "es"], ["script", "cjs"]]) {
    keepDeclarations(resolve(folder, name), entries);
    await bundle.write({
      dir: resolve(folder, name),
      format,
      manualChunks: fileNaming(esm, entries),
      onlyExplicitManualChunks: true,
      chunkFileNames: "_joined/[name].js",
      outro: ({ facadeModuleId: entry }) => namespaceLines(format, entry, namespaces.get(entry)),
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      generatedCode: { preset: "es2015", symbols: false },
      exports: "named",
      esModule: true,
      externalLiveBindings: false,
    });
  }
}
