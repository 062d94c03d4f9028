import { assertEquals } from "@std/assert";

Deno.test("env asks Deno for no spelling that it was not granted", async () => {
  const code = `import * as v from "${import.meta.resolve("../validate/mod.ts")}";
    console.log(JSON.stringify(v.parse(v.env(v.object({ maxBoats: v.number() })), Deno.env)));`;
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "--no-config", "--no-prompt", "--allow-env=MAX_BOATS", "--allow-read", "-"],
    env: { MAX_BOATS: "3" },
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  await new Response(code).body.pipeTo(child.stdin);
  assertEquals(new TextDecoder().decode((await child.output()).stdout), '{"maxBoats":3}\n');
});
