// Builds the npm package in npm/ with dnt: ESM, CommonJS and types, from the same sources.
// The libraries that are bundled into the command come from node_modules, so `npm ci` goes first.
import { build, emptyDir } from "@deno/dnt";
import { build as bundle, stop } from "esbuild";
import { buildCli } from "./build_cli.mjs";
import { joinModules } from "./build_join.mjs";
import config from "../deno.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

const { description, engines, sideEffects, typesVersions, peerDependencies, peerDependenciesMeta } =
  manifest;

// The command is bundled below, so that its parsers are no dependencies.
const entries = Object.entries(config.exports).filter(([name]) => name !== "./cli");

await emptyDir("npm");
await build({
  entryPoints: entries.map(([name, path]) => ({ name, path })),
  outDir: "npm",
  // The sources use nothing of Deno's, and their tests run from this repository.
  shims: {},
  mappings: {
    [`npm:fast-check@${peerDependencies["fast-check"].split(" ")[0]}`]: {
      name: "fast-check",
      version: peerDependencies["fast-check"],
      peerDependency: true,
    },
  },
  test: false,
  skipSourceOutput: true,
  compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM"] },
  package: {
    name: config.name,
    version: config.version,
    license: config.license,
    description,
    engines,
    sideEffects,
    typesVersions,
    peerDependenciesMeta,
    // npm installs no optional peer, and the type check needs it.
    devDependencies: { "fast-check": manifest.devDependencies["fast-check"] },
    bin: manifest.bin,
  },
  async postBuild() {
    await joinModules("npm", entries.map(([, path]) => path));
    await buildCli(bundle, "npm");
    await stop();
    const built = JSON.parse(Deno.readTextFileSync("npm/package.json"));
    if (Object.keys(built.dependencies ?? {}).length) {
      throw new Error(`The package must have no dependency: ${JSON.stringify(built.dependencies)}`);
    }
    built.exports["./cli"] = manifest.exports["./cli"];
    Deno.writeTextFileSync("npm/package.json", JSON.stringify(built, null, 2));
    for (const file of ["LICENSE", "README.md", "keelson.schema.json"]) {
      Deno.copyFileSync(file, `npm/${file}`);
    }
  },
});
