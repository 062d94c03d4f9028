import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { spawnSync } from "node:child_process";
import { inFolder } from "./_test_command.ts";

const NAMES = ["a", "b", "A", ".h", "c d", "[e]"];
const FOLDERS = ["", ...NAMES.map((name) => `${name}/`), "a/a/", "a/b/", "a/b/a/", "b/.h/", "b/a/"];
const FILES = FOLDERS.flatMap((folder) =>
  ["x.json", "y.json", "#z.json"].map((name) => folder + name)
);

const part = fc.constantFrom(
  ...["a", "a", "b", "A", ".h", "c d", "c\\ d", "\\[e\\]", "[ab]", "[!a]", "?", "*", "*", "**"],
  ...["x.json", "y.json", "*.json", "x.*", "#z.json", "\\#z.json"],
);
const line = fc.tuple(
  fc.constantFrom("", "", "!"),
  fc.constantFrom("", "", "/"),
  fc.array(part, { minLength: 1, maxLength: 2 }).map((parts) => parts.join("/")),
  fc.constantFrom("", "", "/", " "),
).map((pieces) => pieces.join(""));
const text = fc.tuple(fc.array(line, { maxLength: 4 }), fc.constantFrom("\n", "\r\n"))
  .map(([lines, end]) => lines.map((one) => one + end).join(""));
const gitignores = fc.record({ "": text, "a/": text, "a/b/": text, "b/": text });

const CONFIG = { files: [{ match: "**/*.json", schema: "nothing.schema" }] };

async function checked(keelson, options) {
  const { out } = await keelson("check --format json", "", options);
  return JSON.parse(out).map(({ file }) => file).sort();
}

Deno.test({
  name: "check leaves out the files that git ignores, and no others",
  // Elsewhere, the folders `a` and `A` are one.
  ignore: Deno.build.os !== "linux" || spawnSync("git", ["--version"]).status !== 0,
  async fn() {
    const cases = [
      // A deeper file takes a folder back, and the rules above still hold inside it.
      { "": "b/\ny.json\n", "a/": "!b/\n" },
      { "": "\ufeffa\n", "a/": "!x.json\n" },
      { "": "*\n!*/\n!x.json\n" },
      ...fc.sample(gitignores, { seed: 36, numRuns: 60 }),
    ];
    const files = cases.flatMap((_, index) => FILES.map((name) => `${index}/${name}`));
    const rules = cases.flatMap((texts, index) =>
      Object.entries(texts).map(([folder, text]) => [`${index}/${folder}.gitignore`, text])
    );
    await inFolder({
      "keelson.json": CONFIG,
      "nothing.schema": "false",
      ...Object.fromEntries([...files.map((name) => [name, "{}"]), ...rules]),
    }, async ({ keelson, folder }) => {
      const git = (args) =>
        spawnSync("git", ["-c", "core.excludesFile=", "-c", "core.ignoreCase=false", ...args], {
          cwd: folder,
          encoding: "utf8",
        }).stdout;
      git(["init", "--template="]);
      // One call for each case. A long standard input would block Deno's `spawnSync`.
      const ignored = new Set(
        cases.flatMap((_, index) =>
          git(["check-ignore", ...FILES.map((name) => `${index}/${name}`)]).split("\n")
        ),
      );
      assert(ignored.size > files.length / 10 && ignored.size < files.length * 0.9);
      assertEquals(await checked(keelson), files.filter((name) => !ignored.has(name)).sort());
    });
  },
});

Deno.test("a .gitignore above the config counts as far as the repository goes", () =>
  inFolder({
    ".gitignore": "outer.json",
    "repo/.git/HEAD": "",
    "repo/.gitignore": "/app/top.json\nbuilt.json",
    "repo/app/keelson.json": CONFIG,
    "repo/app/nothing.schema": "false",
    "repo/app/outer.json": {},
    "repo/app/top.json": {},
    "repo/app/built.json": {},
    "repo/app/module/.git": "gitdir: elsewhere",
    "repo/app/module/built.json": {},
  }, async ({ keelson }) => {
    assertEquals(await checked(keelson, { cwd: "repo/app" }), ["module/built.json", "outer.json"]);
  }));
