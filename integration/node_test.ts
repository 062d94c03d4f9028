// Runs the tests of every area on Node, where `__proto__` is live and the stack differs from Deno's.
import { assertMatch } from "@std/assert";
import { build, stop } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { AREAS, filesIn } from "../scripts/_deno.ts";
import { project, ROOT, succeed } from "./_project.ts";

// Deno takes one major version in a specifier, so the source names the first.
const PEER = `npm:fast-check@${manifest.peerDependencies["fast-check"].split(" ")[0]}`;

Deno.test("the tests of every area pass on Node", async () => {
  const folder = project("node");
  await build({
    entryPoints: filesIn(AREAS, /(?<!_types)_test\.ts$/),
    bundle: true,
    format: "esm",
    target: "node20",
    packages: "external",
    logLevel: "error",
    alias: {
      "@std/assert": "./scripts/offline/assert.ts",
      "@std/expect": "./scripts/offline/expect.ts",
      [PEER]: "fast-check",
    },
    banner: { js: 'import { test as nodeTest } from "node:test";' },
    define: { "Deno.test": "nodeTest" },
    outdir: `${folder}/test`,
  });
  await stop();
  // Later versions of Node take no folder.
  const files = filesIn([`${folder}/test`], /\.js$/);
  assertMatch(
    await succeed(["node", "--test", "--test-reporter=tap", ...files], ROOT),
    /^# pass (?:[3-9]\d\d|\d{4})$/m,
  );
});
