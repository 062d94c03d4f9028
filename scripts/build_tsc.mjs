// Builds esm/ and script/ with tsc, in the layout that dnt gives. This is npm's `prepare`, which an
// install from a git URL runs on a machine that may have no access to JSR.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const entryPoints = Object.values(JSON.parse(readFileSync("deno.json", "utf8")).exports);

for (
  const [folder, module, type] of [["esm", "esnext", "module"], ["script", "commonjs", "commonjs"]]
) {
  rmSync(folder, { recursive: true, force: true });
  execFileSync(process.execPath, [
    tsc,
    ...entryPoints,
    ...["--outDir", folder, "--rootDir", ".", "--module", module, "--moduleResolution", "bundler"],
    ...["--target", "es2022", "--lib", "es2022,dom", "--strict", "--exactOptionalPropertyTypes"],
    ...["--declaration", "--rewriteRelativeImportExtensions", "--skipLibCheck"],
  ], { stdio: "inherit" });
  writeFileSync(`${folder}/package.json`, JSON.stringify({ type, sideEffects: false }) + "\n");
}
