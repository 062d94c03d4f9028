// docs/cli.md, and the example repository that it starts from.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { inFolder, ROOT } from "./_test_command.ts";
import { serving } from "./_test_server.ts";

const HOST = "https://schemas.example";
const EXAMPLE = `${ROOT}/examples/repository`;

const page = readFileSync(`${ROOT}/docs/cli.md`, "utf8");
const example = Object.fromEntries(
  readdirSync(EXAMPLE, { recursive: true })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => statSync(`${EXAMPLE}/${name}`).isFile())
    .map((name) => [name, readFileSync(`${EXAMPLE}/${name}`, "utf8")]),
);

Deno.test("the example repository passes offline, with the copies that it has", () =>
  inFolder(example, async ({ keelson }) => {
    assertEquals(await keelson("check"), { code: 0, out: "No issues in 3 files\n", err: "" });
    // Its hook and its workflow step work too.
    const commands = Object.values(example).join("").match(/(?<=npx keelson ).*/g);
    assertEquals(commands.toSorted(), ["check", "check --format github"]);
    for (const line of commands) {
      assertEquals((await keelson(`${line} ${Object.keys(example).join(" ")}`)).code, 0);
    }
  }));

Deno.test("docs/cli.md shows the example's config, hook and step", () => {
  assertStringIncludes(page, example["keelson.json"]);
  assertStringIncludes(page, example[".pre-commit-config.yaml"]);
  assertStringIncludes(example[".github/workflows/ci.yml"], page.match(/^- run: .*/m)[0]);
});

Deno.test("each command in docs/cli.md prints what the page shows", async () => {
  // The example's copies go to a server on the loopback address, which stands in for their host.
  const { copies } = JSON.parse(example["schemas/keelson.refs.json"]);
  const routes = Object.entries(copies).map(([url, { file }]) => [
    new URL(url).pathname,
    example[`schemas/${file}`],
  ]);
  await serving(Object.fromEntries(routes), async ({ origin }) => {
    const files = Object.entries(example).filter(([name]) => !name.startsWith("schemas/"))
      .map(([name, text]) => [name, text.replaceAll(HOST, origin)]);
    const steps = [
      ...page.matchAll(
        /^Add `(\S+)`:\n\n```\w+\n([^]*?)```|^\$ keelson (.*)\n([^]*?)(?=^\$ |^```)/gm,
      ),
    ];
    assert(steps.length >= 5);
    await inFolder(Object.fromEntries(files), async ({ keelson, write }) => {
      for (const [, name, text, line, printed] of steps) {
        if (name) write(name, text);
        else assertEquals((await keelson(line)).out.replaceAll(origin, HOST), printed);
      }
    });
  });
});
