import { assertEquals, assertMatch } from "@std/assert";
import { ROOT, succeed } from "./_project.ts";

Deno.test("a Deno task runs in a checkout that npm has installed", async () => {
  const report = await succeed([Deno.execPath(), "task", "demo", "bench"], ROOT);
  assertMatch(report, /^Read \d+ package\.json files below bench/);
});

Deno.test("deno task bench loads every bench file, and --filter picks a job", async () => {
  const report = await succeed([Deno.execPath(), "task", "bench", "--filter", "key count"], ROOT);
  assertEquals(report.match(/^group .*/gm), ["group utilities key count"]);
  assertMatch(report, /key count: keelson_utilities +\| +\d/);
});
