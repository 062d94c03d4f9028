import { assert, assertEquals } from "@std/assert";
import { inFolder, ROOT } from "./_test_command.ts";

Deno.test("each command in docs/cli.md prints what the page shows", async () => {
  const page = Deno.readTextFileSync(`${ROOT}/docs/cli.md`);
  const files = [...page.matchAll(/^`(\S+)`:\n\n```\w+\n([^]*?)```/gm)].map((
    [, name, text],
  ) => [name, text]);
  const commands = [...page.matchAll(/```console\n\$ keelson (.*)\n([^]*?)```/g)];
  assert(commands.length >= 3);
  await inFolder(Object.fromEntries(files), async ({ keelson }) => {
    for (const [, line, printed] of commands) assertEquals((await keelson(line)).out, printed);
  });
});
