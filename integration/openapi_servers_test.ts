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

/** Prints the status of each request in its arguments, and the route that has answered. None has a key. */
const GUARDED = `import { fromOpenApi, toMiddleware } from "@keelson/kit/validate/openapi";
import express from "express";
import { once } from "node:events";
const open = { security: [] };
const api = fromOpenApi({
  openapi: "3.1.0",
  components: { securitySchemes: { key: { type: "apiKey", in: "header", name: "key" } } },
  security: [{ key: [] }],
  paths: {
    "/users/admins": { get: {} },
    "/users/{name}": { get: open },
    "/keys/mine": { get: open },
    "/keys/{id}": { get: {} },
    "/report": { get: {}, head: open },
    "/logs": { get: {} },
    "/logs/": { get: open },
  },
}, { security: { key: () => true } });
const app = express().use(toMiddleware(api));
for (const path of ["/users/admins", "/users/:name", "/keys/mine", "/keys/:id", "/report", "/logs"]) {
  app.get(path, (_, res) => res.set("route", path).end());
}
const server = app.listen(0, "127.0.0.1");
await once(server, "listening");
for (const line of process.argv.slice(2)) {
  const [method, path] = line.split(" ");
  const { status, headers } = await fetch("http://127.0.0.1:" + server.address().port + path, { method });
  console.log(status, headers.get("route"));
}
server.close();
server.closeAllConnections();`;

Deno.test("no spelling of an open operation's request reaches a guarded route of Express", async () => {
  const folder = project("openapi_guarded");
  writeFiles(folder, { "guarded.mjs": GUARDED });
  const cases = {
    "GET /users/Ann": "200 /users/:name",
    "GET /keys/mine": "200 /keys/mine",
    "GET /users/ADMINS": "401 null",
    "GET /keys/%6Dine": "401 null",
    "GET /logs/": "401 null",
    "HEAD /report": "401 null",
  };
  const output = await succeed(["node", "guarded.mjs", ...Object.keys(cases)], folder);
  assertEquals(output.trim().split("\n"), Object.values(cases));
});

Deno.test("openapi-fetch calls Express, Hono, node:http and Deno.serve by our types", async (t) => {
  const folder = project("openapi_servers");
  cpSync(`${import.meta.dirname}/fixtures/openapi`, folder, {
    recursive: true,
  });
  const keelson = "node_modules/@keelson/kit/bin/keelson.cjs";
  await succeed(["node", keelson, ..."types api.yaml --document --out api.ts".split(" ")], folder);
  const flags =
    "--strict --exactOptionalPropertyTypes --declaration --skipLibCheck --module nodenext --types node";
  await t.step("types", () => succeed(["node", TSC, "on_node.ts", ...flags.split(" ")], folder));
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
