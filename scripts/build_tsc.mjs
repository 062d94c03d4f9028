// Builds esm/ and script/ with tsc, in the layout that dnt gives, and bin/. This is npm's `prepare`, which an
// install from a git URL runs on a machine that may have no access to JSR.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { build } from "esbuild";
import ts from "typescript";
import { buildCli } from "./build_cli.mjs";

const entryPoints = Object.values(JSON.parse(readFileSync("deno.json", "utf8")).exports).filter((
  path,
) => !path.startsWith("./cli/"));
const NPM_SPECIFIER = /"npm:([^@"]+)@[^"]*"/g;

for (
  const [outDir, module, type] of [["esm", "esnext", "module"], ["script", "commonjs", "commonjs"]]
) {
  rmSync(outDir, { recursive: true, force: true });
  const { options } = ts.convertCompilerOptionsFromJson({
    outDir,
    rootDir: ".",
    module,
    moduleResolution: "bundler",
    target: "es2022",
    lib: ["es2022", "dom"],
    strict: true,
    exactOptionalPropertyTypes: true,
    declaration: true,
    rewriteRelativeImportExtensions: true,
    skipLibCheck: true,
  }, process.cwd());
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => ts.sys.readFile(path)?.replace(NPM_SPECIFIER, '"$1"');
  const program = ts.createProgram(entryPoints, options, host);
  const errors = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  if (errors.length) throw new Error(ts.formatDiagnostics(errors, host));
  writeFileSync(`${outDir}/package.json`, JSON.stringify({ type, sideEffects: false }) + "\n");
}
await buildCli(build, ".");
