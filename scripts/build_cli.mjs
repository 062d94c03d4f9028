// Bundles the command into a package's folder, with its parsers and their licences. So the package needs no
// dependency, and the command starts quickly.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

// CommonJS, since Node takes longer to start its loader of ES modules than to check a small file.
const OPTIONS = {
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  minify: true,
  // As literals, these regexes have their tables of Unicode loaded while the file is parsed.
  supported: { "regexp-unicode-property-escapes": false },
  metafile: true,
  logLevel: "error",
};

/** The modules of the subcommands other than `check`. */
const OTHERS = ["./cli/compile.ts", "./cli/fetch.ts", "./cli/types.ts"];

/** Leaves each of Deno's `npm:name@range/file` to a file of its own, and notes its bare name in `parsers`. */
const apart = (parsers) => ({
  name: "parsers-apart",
  setup: (build) =>
    build.onResolve({ filter: /^npm:/ }, ({ path }) => {
      const bare = path.replace(/^npm:([^@]+)@[^/]*/, "$1");
      const name = bare.replace("/", "-");
      parsers[name] = bare;
      return { path: `./${name}.cjs`, external: true };
    }),
});

function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${name} ${version}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
}

function write(path, text) {
  mkdirSync(path.replace(/\/[^/]*$/, ""), { recursive: true });
  writeFileSync(path, text);
}

/** Code that runs the command. A run whose promise never settles, as a user's module may cause, has not passed. */
const startOf = (main) =>
  `process.exitCode = 2;\n${main}(process.argv.slice(2)).then((code) => process.exitCode = code);\n`;

/** Writes bin/, and the `/cli` entry point that leads to it. `build` is esbuild's. */
export async function buildCli(build, folder) {
  rmSync(`${folder}/bin`, { recursive: true, force: true });
  const parsers = {};
  const output = { ...OPTIONS, outdir: `${folder}/bin`, outExtension: { ".js": ".cjs" } };
  const plugins = [apart(parsers)];
  await build({ ...output, entryPoints: ["cli/main.ts"], plugins });
  // Node scans all of a bundle before it runs any, so `check` gets one without the other subcommands.
  await build({ ...output, entryPoints: { check: "cli/main.ts" }, external: OTHERS, plugins });
  const { metafile } = await build({ ...output, entryPoints: parsers });
  const packages = new Set(
    Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []),
  );
  write(
    `${folder}/bin/LICENSES.txt`,
    [...packages].sort().map(licenceOf).join(`\n${"-".repeat(80)}\n\n`),
  );
  const bundle = 'require(process.argv[2] === "check" ? "./check.cjs" : "./main.cjs")';
  write(`${folder}/bin/keelson.cjs`, `#!/usr/bin/env node\n${startOf(`${bundle}.runCommand`)}`);
  chmodSync(`${folder}/bin/keelson.cjs`, 0o755);

  const main = `async (args) => (await import("../../bin/main.cjs")).default.runCommand(args)`;
  // `deno run npm:@keelson/kit/cli` runs this module, and not the package's bin.
  write(
    `${folder}/esm/cli/mod.js`,
    `import process from "node:process";\nexport const main = ${main};\n` +
      `if (import.meta.main) {\n${startOf("main")}}\n`,
  );
  write(`${folder}/script/cli/mod.js`, `exports.main = ${main};\n`);
  for (const kind of ["esm", "script"]) {
    write(
      `${folder}/${kind}/cli/mod.d.ts`,
      "/** Runs the command on its arguments, and gives its exit code. */\nexport declare function main(args: readonly string[]): Promise<number>;\n",
    );
  }
}
