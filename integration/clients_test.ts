import { readFileSync } from "node:fs";
import { project, succeed, TSC } from "./_project.ts";

Deno.test("Hono, tRPC, zod and valibot work with our schemas, types included", async () => {
  const folder = project("clients", {
    "clients.ts": readFileSync(`${import.meta.dirname}/fixtures/clients.ts`),
  });
  const flags = [
    "--strict",
    "--exactOptionalPropertyTypes",
    "--skipLibCheck",
    "--module",
    "nodenext",
    "--types",
    "node",
  ];
  await succeed(["node", TSC, "clients.ts", ...flags], folder);
  await succeed(["node", "clients.js"], folder);
});
