// The whole job: a split YAML document becomes types, real servers on loopback, and a real client.
import { assertEquals } from "@std/assert";
import { cpSync } from "node:fs";
import { project, run, succeed, TSC, writeFiles } from "./_project.ts";

const ON_DENO = `import { callHarbour } from "./client.js";
import { handle } from "./service.js";
const onError = () => new Response(null, { status: 500 });
const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {}, onError }, handle);
await callHarbour(server.addr.port).finally(() => server.shutdown());
console.log("Deno.serve");`;

Deno.test("openapi-fetch calls Express, Hono, node:http and Deno.serve by our types", async (t) => {
  const folder = project("openapi_servers");
  cpSync(`${import.meta.dirname}/fixtures/openapi`, folder, {
    recursive: true,
  });
  const keelson = "node_modules/@keelson/kit/bin/keelson.cjs";
  await succeed([
    "node",
    keelson,
    ..."types api.yaml --document --out api.ts".split(" "),
  ], folder);
  const flags =
    "--strict --exactOptionalPropertyTypes --declaration --skipLibCheck --module nodenext --types node";
  await t.step(
    "types",
    () => succeed(["node", TSC, "on_node.ts", ...flags.split(" ")], folder),
  );
  await t.step("Node", async () => {
    const names = (await succeed(["node", "on_node.js"], folder)).trim().split(
      "\n",
    );
    assertEquals([names.length, names.at(-1)], [7, "node:http"]);
  });
  await t.step("Deno, with no warning", async () => {
    writeFiles(folder, { "on_deno.js": ON_DENO });
    const flags = [
      "--allow-net=127.0.0.1",
      "--no-config",
      "--node-modules-dir=manual",
    ];
    const { output } = await run([
      Deno.execPath(),
      "run",
      ...flags,
      "on_deno.js",
    ], folder);
    assertEquals(output, "Deno.serve\n");
  });
});
