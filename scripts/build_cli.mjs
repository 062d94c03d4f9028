// Bundles the command into a package's folder, with its parsers and their licences. So the package needs no
// dependency, and the command starts quickly.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

/** Turns Deno's `npm:name@range/file` into `name/file`. */
const bareSpecifiers = {
  name: "bare-specifiers",
  setup: (build) =>
    build.onResolve(
      { filter: /^npm:/ },
      ({ path, resolveDir, kind }) =>
        build.resolve(path.replace(/^npm:([^@]+)@[^/]*/, "$1"), { resolveDir, kind }),
    ),
};

function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${name} ${version}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
}

function write(path, text) {
  mkdirSync(path.replace(/\/[^/]*$/, ""), { recursive: true });
  writeFileSync(path, text);
}

/** Writes bin/, and the `/cli` entry point that leads to it. `build` is esbuild's. */
export async function buildCli(build, folder) {
  rmSync(`${folder}/bin`, { recursive: true, force: true });
  const { metafile } = await build({
    entryPoints: ["cli/main.ts"],
    outdir: `${folder}/bin`,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    // Each parser is a file of its own, which is loaded only for its format.
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // The parser of YAML for Node is CommonJS, which an ES module cannot bundle.
    alias: { yaml: "./node_modules/yaml/browser/index.js" },
    minify: true,
    metafile: true,
    logLevel: "error",
    plugins: [bareSpecifiers],
  });
  const packages = new Set(
    Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []),
  );
  write(
    `${folder}/bin/LICENSES.txt`,
    [...packages].sort().map(licenceOf).join(`\n${"-".repeat(80)}\n\n`),
  );
  write(
    `${folder}/bin/keelson.mjs`,
    `#!/usr/bin/env node\nimport { runCommand } from "./main.mjs";\nprocess.exitCode = await runCommand(process.argv.slice(2));\n`,
  );
  chmodSync(`${folder}/bin/keelson.mjs`, 0o755);

  const main = `async (args) => (await import("../../bin/main.mjs")).runCommand(args)`;
  write(`${folder}/esm/cli/mod.js`, `export const main = ${main};\n`);
  write(`${folder}/script/cli/mod.js`, `exports.main = ${main};\n`);
  for (const kind of ["esm", "script"]) {
    write(
      `${folder}/${kind}/cli/mod.d.ts`,
      "/** Runs the command on its arguments, and gives its exit code. */\nexport declare function main(args: readonly string[]): Promise<number>;\n",
    );
  }
}
