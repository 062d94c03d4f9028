// Runs the tests of every area on Node, where `__proto__` is live and the stack differs from Deno's.
import { assertMatch } from "@std/assert";
import { AREAS, filesIn } from "../scripts/_deno.ts";
import { project, ROOT, succeed, tool } from "./_project.ts";

Deno.test("the tests of every area pass on Node", async () => {
  const folder = project("node");
  await succeed([
    tool("esbuild"),
    ...filesIn(AREAS, /(?<!_types)_test\.ts$/),
    ...["--bundle", "--format=esm", "--target=node20", "--packages=external", "--log-level=error"],
    ...["assert", "expect"].map((name) => `--alias:@std/${name}=./scripts/offline/${name}.ts`),
    '--banner:js=import { test as nodeTest } from "node:test";',
    "--define:Deno.test=nodeTest",
    `--outdir=${folder}/test`,
  ], ROOT);
  assertMatch(
    await succeed(["node", "--test", "--test-reporter=tap", "test"], folder),
    /^# pass [3-9]\d\d$/m,
  );
});
