// Runs the tests of every area on Node, where `__proto__` is live and the stack differs from Deno's.
import { assertMatch } from "@std/assert";
import manifest from "../package.json" with { type: "json" };
import { AREAS, filesIn } from "../scripts/_deno.ts";
import { project, ROOT, succeed, tool } from "./_project.ts";

// Deno takes one major version in a specifier, so the source names the first.
const PEER = `npm:fast-check@${manifest.peerDependencies["fast-check"].split(" ")[0]}`;

Deno.test("the tests of every area pass on Node", async () => {
  const folder = project("node");
  await succeed([
    tool("esbuild"),
    ...filesIn(AREAS, /(?<!_types)_test\.ts$/),
    ...["--bundle", "--format=esm", "--target=node20", "--packages=external", "--log-level=error"],
    ...["assert", "expect"].map((name) => `--alias:@std/${name}=./scripts/offline/${name}.ts`),
    `--alias:${PEER}=fast-check`,
    '--banner:js=import { test as nodeTest } from "node:test";',
    "--define:Deno.test=nodeTest",
    `--outdir=${folder}/test`,
  ], ROOT);
  assertMatch(
    await succeed(["node", "--test", "--test-reporter=tap", `${folder}/test`], ROOT),
    /^# pass [3-9]\d\d$/m,
  );
});
