// Builds esm/ and script/ with tsc, in the layout that dnt gives, and bin/. This is npm's `prepare`, which an
// install from a git URL runs on a machine that may have no access to JSR.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { build } from "esbuild";
import ts from "typescript";
import { buildCli } from "./build_cli.mjs";
import { joinModules } from "./build_join.mjs";

const entryPoints = Object.values(JSON.parse(readFileSync("deno.json", "utf8")).exports).filter((
  path,
) => !path.startsWith("./cli/"));
const NPM_SPECIFIER = /"npm:([^@"]+)@[^"]*"/g;

const { options } = ts.convertCompilerOptionsFromJson({
  outDir: "esm",
  rootDir: ".",
  module: "esnext",
  moduleResolution: "bundler",
  target: "es2022",
  lib: ["es2022", "dom"],
  strict: true,
  exactOptionalPropertyTypes: true,
  declaration: true,
  rewriteRelativeImportExtensions: true,
  skipLibCheck: true,
}, process.cwd());

for (const folder of ["esm", "script"]) rmSync(folder, { recursive: true, force: true });
const host = ts.createCompilerHost(options);
host.readFile = (path) => ts.sys.readFile(path)?.replace(NPM_SPECIFIER, '"$1"');
const program = ts.createProgram(entryPoints, options, host);
const errors = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
if (errors.length) throw new Error(ts.formatDiagnostics(errors, host));

// The two builds have the same declarations, and the scripts of both are joined from those in esm/.
cpSync("esm", "script", { recursive: true });
for (const [folder, type] of [["esm", "module"], ["script", "commonjs"]]) {
  writeFileSync(`${folder}/package.json`, JSON.stringify({ type, sideEffects: false }) + "\n");
}
await joinModules(".", entryPoints);
await buildCli(build, ".");
