import { assertMatch } from "@std/assert";
import { ROOT, succeed } from "./_project.ts";

Deno.test("a Deno task runs in a checkout that npm has installed", async () => {
  const report = await succeed([Deno.execPath(), "task", "demo", "bench"], ROOT);
  assertMatch(report, /^Read \d+ package\.json files below bench/);
});
