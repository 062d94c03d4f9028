// What an editor shows of the built package, through TypeScript's language service.
import { assert } from "@std/assert";
import ts from "../node_modules/typescript/lib/typescript.js";
import { project } from "./_project.ts";

const OPTIONS = { strict: true, module: ts.ModuleKind.NodeNext, types: [] };

/** Shared, so that the declarations are parsed once for all the files that are opened. */
const registry = ts.createDocumentRegistry();
let folder;
let opened = 0;

function serviceFor(source) {
  folder ??= project("editor");
  const file = `${folder}/opened${opened++}.ts`;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => OPTIONS,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? source : ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  }, registry);
  return { service, file };
}

function hoverAt(service, file, position) {
  const { displayParts, documentation, tags = [] } = service
    .getQuickInfoAtPosition(file, position);
  return {
    type: ts.displayPartsToString(displayParts),
    docs: ts.displayPartsToString(documentation),
    tags: Object.fromEntries(tags.map(({ name, text }) => [name, ts.displayPartsToString(text)])),
  };
}

/**
 * Opens a file of a project that has the package installed. Each method takes a piece of the source
 * that is there once, with a `|` for the cursor: `hover("boat.|feet")`.
 */
export function open(source) {
  const { service, file } = serviceFor(source);
  function positionOf(place) {
    const text = place.replace("|", "");
    assert(place.includes("|") && source.split(text).length === 2, `Not one place: ${place}`);
    return source.indexOf(text) + place.indexOf("|");
  }
  return {
    /** The `type`, `docs` and `tags` of a hover. */
    hover: (place) => hoverAt(service, file, positionOf(place)),
    /** The line that "go to definition" leads to. */
    definition(place) {
      const [found] = service.getDefinitionAtPosition(file, positionOf(place)) ?? [];
      if (!found) return undefined;
      const { text } = service.getProgram().getSourceFile(found.fileName);
      const start = text.lastIndexOf("\n", found.textSpan.start) + 1;
      return text.slice(start).split("\n")[0].trim();
    },
    /** The names that are offered. */
    completions(place) {
      const { entries = [] } = service.getCompletionsAtPosition(file, positionOf(place), {}) ?? {};
      return entries.map(({ name }) => name);
    },
    /** Each line that has a name struck out as deprecated. */
    struckOut: () =>
      service.getSuggestionDiagnostics(file)
        .filter(({ reportsDeprecated }) => reportsDeprecated)
        .map(({ start }) =>
          source.slice(source.lastIndexOf("\n", start) + 1).split("\n")[0].trim()
        ),
    /** The message of each type error. */
    errors: () =>
      service.getSemanticDiagnostics(file).map(({ messageText }) =>
        ts.flattenDiagnosticMessageText(messageText, "\n")
      ),
  };
}

/** The name and symbol of each export that can be called, also inside a namespace: `arr.Map`. */
function callablesOf(checker, module, prefix = "") {
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const name = prefix + exported.name;
    if (symbol.flags === ts.SymbolFlags.ValueModule) {
      return callablesOf(checker, symbol, `${name}.`);
    }
    const isValue = symbol.flags & ts.SymbolFlags.Value;
    return isValue && checker.getTypeOfSymbol(symbol).getCallSignatures().length
      ? [{ name, symbol }]
      : [];
  });
}

/**
 * Each function of an entry point, such as `@keelson/kit/fp`: its `name`, whether it `isDeclared` as a
 * function, what its `deprecation` says, and its `hovers`.
 * The first is that of a call; the others are those of its overloads.
 */
export function functionsOf(specifier) {
  const heading = `import * as kit from "${specifier}";\n`;
  const { service, file } = serviceFor(heading);
  const program = service.getProgram();
  const checker = program.getTypeChecker();
  const [{ moduleSpecifier }] = program.getSourceFile(file).statements;
  const callables = callablesOf(checker, checker.getSymbolAtLocation(moduleSpecifier));
  assert(callables.length, `${specifier} has no functions`);

  const calls = open(heading + callables.map(({ name }) => `kit.${name}();`).join("\n"));
  return callables.map(({ name, symbol }) => {
    const overloads = symbol.declarations.filter(ts.isFunctionDeclaration);
    const ofOverloads = overloads.map((overload) =>
      hoverAt(service, overload.getSourceFile().fileName, overload.name.getStart())
    );
    const ofCall = calls.hover(`kit.${name}`.replace(/\w+$/, "|$&();"));
    const deprecated = symbol.getJsDocTags(checker).find((tag) => tag.name === "deprecated");
    return {
      name,
      isDeclared: overloads.length > 0,
      deprecation: ts.displayPartsToString(deprecated?.text),
      hovers: [ofCall, ...ofOverloads],
    };
  });
}

/** What a hover of the function `name` lacks, if anything. A second name need only point to the first. */
function lackOf(name, { docs, tags }) {
  if (tags.deprecated) return undefined;
  const [prose, ...examples] = `${docs}\n${tags.example ?? ""}`.split("```ts");
  if (!prose.trim()) return "has no docs";
  if (!examples.length) return "has no example";
  const code = examples.join("\n").replace(/^import .*/gm, "");
  if (!code.split(/\W+/).includes(name.split(".").at(-1))) {
    return "is not used in its example";
  }
  return /\bassert\w*\(/.test(code) ? undefined : "has an example that asserts nothing";
}

/** A line for each function of an entry point that does not show docs and an example on every hover. */
export function poorlyDocumented(specifier) {
  return functionsOf(specifier).flatMap(({ name, isDeclared, deprecation, hovers }) => {
    if (deprecation) return [];
    const lack = isDeclared
      ? hovers.map((hover) => lackOf(name, hover)).find(Boolean)
      : "is no function declaration";
    return lack ? [`${name} ${lack}`] : [];
  });
}
