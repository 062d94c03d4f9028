// A library that builds on ours emits declarations, which must be able to name each type of ours.
import { assert } from "@std/assert";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import config from "../deno.json" with { type: "json" };
import ts from "../node_modules/typescript/lib/typescript.js";
import { project, ROOT, succeed } from "./_project.ts";

const OPTIONS = {
  strict: true,
  declaration: true,
  module: ts.ModuleKind.NodeNext,
  skipLibCheck: true,
  types: [],
};

/** An expression and the type of each value that a module exports, also inside its namespaces. */
function valuesOf(checker, module, prefix) {
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const name = `${prefix}.${exported.name}`;
    if (symbol.flags === ts.SymbolFlags.ValueModule) return valuesOf(checker, symbol, name);
    return symbol.flags & ts.SymbolFlags.Value ? [[name, checker.getTypeOfSymbol(symbol)]] : [];
  });
}

/**
 * Code that exports each value, and a function around each function. To declare that one, the compiler
 * has to write out the signature, with its type parameters.
 */
function consumerOf(entry, file) {
  const declarations = `${ROOT}/esm/${file.replace(/ts$/, "d.ts")}`;
  const program = ts.createProgram([declarations], { ...OPTIONS, noLib: true });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(declarations));
  const lines = valuesOf(checker, module, "kit").flatMap(([name, type], index) => [
    `export const value${index} = { it: ${name} };`,
    ...type.getCallSignatures().length ? [`export const wrapped${index} = wrap(${name});`] : [],
  ]);
  assert(lines.length, entry);
  return `import * as kit from "${config.name}${entry.slice(1)}";
    declare function wrap<A extends any[], R>(fn: (...args: A) => R): (...args: A) => [R];
    ${lines.join("\n")}`;
}

const GENERIC = [
  `import * as v from "@keelson/kit/validate";
  export const orNull = <S extends v.Schema>(schema: S) => v.nullable(schema);
  export const short = v.maxLength(5);
  export const paged = <S extends v.Schema>(item: S) =>
    v.object({ items: v.array(item), next: v.optional(v.union([item, v.null()])) });
  export const withId = <S extends v.AnyObjectSchema>(schema: S) =>
    v.coerce(v.pipe(v.partial(v.extend(schema, { id: v.number() })), v.describe("A row")));`,
  `import { deepMerge, merge, objectWithout } from "@keelson/kit/containers";
  export const layered = <T extends object>(given: T) => deepMerge({ port: 80 }, given);
  export const merged = <T extends object>(given: T) => merge({ port: 80 }, given);
  export const hidden = <T extends { secret: string }>(row: T) => objectWithout(row, "secret");`,
  `import { ChainCore } from "@keelson/kit/chain";
  export const client = <T extends object>(state: T) =>
    ChainCore().extendRuntime(state).extendFunctionsFromObject({ id: <V>(value: V) => value });
  export const members = { ...client({ a: 1 }) };`,
];

Deno.test("a consumer of every export emits declarations, against the packed package", async () => {
  const folder = project("declarations");
  const installed = `${folder}/node_modules/@keelson/kit`;
  rmSync(installed, { recursive: true });
  mkdirSync(installed);
  const pack = ["npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", folder];
  const tarball = (await succeed(pack, ROOT)).trim();
  await succeed(["tar", "xf", tarball, "-C", installed, "--strip-components=1"], folder);

  // Each is a program of its own, so that no entry point names a type for another.
  const consumers = Object.entries(config.exports).map((entry) => consumerOf(...entry));
  const errors = [...consumers, ...GENERIC].flatMap((code, index) => {
    const file = `${folder}/consumer${index}.ts`;
    writeFileSync(file, code);
    const program = ts.createProgram([file], OPTIONS);
    return program.getDeclarationDiagnostics(program.getSourceFile(file)).map(({ messageText }) =>
      `consumer${index}.ts: ${ts.flattenDiagnosticMessageText(messageText)}`
    );
  });
  assert(!errors.length, errors.join("\n"));
});
