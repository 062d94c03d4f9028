// The built command on Node, on a repository: its bundled globs and .gitignore rules, and Node's own fetch.
import { assertEquals, assertMatch } from "@std/assert";
import { execFile, spawn, spawnSync } from "node:child_process";
import { inFolder, ROOT } from "../cli/_test_command.ts";
import { redirect, serving } from "../cli/_test_server.ts";

const BIN = `${ROOT}/bin/keelson.cjs`;

const keelsonIn = (cwd, ...args) =>
  new Promise((resolve) =>
    execFile(
      "node",
      [BIN, ...args],
      { cwd },
      (error, out, err) => resolve({ code: error?.code ?? 0, out, err }),
    )
  );

const repositoryFor = (origin) => ({
  "keelson.json": { refs: "schemas", files: [{ match: "**/*.yml", schema: `${origin}/s` }] },
  ".gitignore": "build/",
  ".github/ci.yml": "name: 1",
  "build/ci.yml": "name: 1",
});

Deno.test("on Node, fetch follows a redirect and tries again, and check is then offline", async () => {
  const statuses = [503, 200];
  const routes = {
    "/s": redirect("/v1/s.yaml"),
    "/v1/s.yaml": "properties: { name: { $ref: name.json } }",
    "/v1/name.json": () => new Response('{"type": "string"}', { status: statuses.shift() }),
  };
  await inFolder({}, async ({ folder, write }) => {
    await serving(routes, async ({ origin }) => {
      for (const [name, content] of Object.entries(repositoryFor(origin))) write(name, content);
      const { code, err } = await keelsonIn(folder, "fetch");
      assertEquals([code, err], [0, ""]);
    });
    const offline = await keelsonIn(folder, "fetch");
    assertEquals(offline.code, 2);
    assertMatch(offline.err, /could not be downloaded: .*ECONNREFUSED/);
    const { code, out } = await keelsonIn(folder, "check");
    assertEquals(code, 1);
    assertMatch(out, /^.github\/ci.yml:1:7: name: [^]*\n1 issue in 1 of 1 file\n$/);
  });
});

Deno.test({
  name: "fetch shows its progress on a terminal",
  // This `script`, of util-linux, gives a command a terminal.
  ignore: spawnSync("script", ["--version"]).status !== 0,
  async fn() {
    // The answer waits for the progress to be shown.
    const { promise: isShown, resolve } = Promise.withResolvers();
    await serving(
      { "/s": () => isShown.then(() => new Response("{}")) },
      ({ origin }) =>
        inFolder(repositoryFor(origin), async ({ folder }) => {
          const child = spawn("script", ["-qec", 'node "$BIN" fetch', "/dev/null"], {
            cwd: folder,
            env: { PATH: Deno.env.get("PATH"), BIN },
          });
          let shown = "";
          child.stdout.on("data", (piece) => {
            shown += piece;
            if (shown.includes("Fetched 0 of 1: http")) resolve();
          });
          const code = await new Promise((done) => child.on("close", done));
          resolve();
          assertEquals(code, 0, shown);
        }),
    );
  },
});
