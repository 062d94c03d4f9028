import { assertEquals, assertStringIncludes } from "@std/assert";
import { spawnSync } from "node:child_process";
import { inFolder, IS_WINDOWS, posixTest, ROOT } from "./_test_command.ts";

/** No value passes it, so each file that is checked has an issue. */
const NOTHING = { "nothing.schema": "false" };
const CHECK = "check --schema nothing.schema --format json";

const empty = (...names) => Object.fromEntries(names.map((name) => [name, "{}"]));
const filesIn = ({ out }) => JSON.parse(out).map(({ file }) => file);
const runs = (command, ...args) => spawnSync(command, args).status === 0;

/** A sign of regexes that is plain in a glob. Windows allows no bar in a name. */
const SIGN = IS_WINDOWS ? "^" : "|";

/** Root may enter any folder, unless it gives that up. */
const AS_ANYONE = Deno.uid() === 0
  ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"]
  : [];

Deno.test("a glob matches as in a shell", () =>
  inFolder({
    ...NOTHING,
    ...empty(
      "a.json",
      "b.json",
      ".c.json",
      "d/e.json",
      "d/f/g.yaml",
      "(h)/i+j.json",
      `k${SIGN}l/!m.json`,
    ),
    ...empty(".hidden/n.json", "node_modules/o.json", "[p]/q.json"),
  }, async ({ keelson, folder }) => {
    for (
      const [glob, ...files] of [
        ["*.json", ".c.json", "a.json", "b.json"],
        ["[!a].json", "b.json"],
        ["?.{json,yaml}", "a.json", "b.json"],
        ["{a,d/e}.json", "a.json", "d/e.json"],
        ["d/**", "d/e.json", "d/f/g.yaml"],
        ["d\\*\\*.yaml", "d/f/g.yaml"],
        ["d/*/", "d/f/g.yaml"],
        ["**/f/**/*.yaml", "d/f/g.yaml"],
        ["(h*)/i+*", "(h)/i+j.json"],
        [`k${SIGN}*/!*`, `k${SIGN}l/!m.json`],
        ["[[]p]/*.json", "[p]/q.json"],
        ["[dp]/*.json", "d/e.json"],
        [".*/*.json", ".hidden/n.json"],
        ["node_modules/*.json", "node_modules/o.json"],
        [`${folder}/d/*.json`, `${folder}/d/e.json`],
      ]
    ) assertEquals(filesIn(await keelson(`${CHECK} ${glob}`)), files, glob);
  }));

Deno.test("without a config, a note names each hidden folder that has something to check", () =>
  inFolder({
    ...NOTHING,
    ...empty("a.yml", ".github/workflows/ci.yml", "app/.vscode/b.json", ".cache/c.txt"),
    ...empty(".git/d.yml", "node_modules/e.yml"),
  }, async ({ keelson }) => {
    for (
      const [operands, ...skipped] of [
        [".", ".github", "app/.vscode"],
        ["**/*.yml", ".github"],
        ["a.yml */*/*.yml . .", ".github", "app/.vscode"],
        ["*.yml"],
      ]
    ) {
      const result = await keelson(`${CHECK} ${operands}`);
      assertEquals(filesIn(result), ["a.yml"]);
      assertEquals(result.err.match(/\S+(?=: note: this hidden folder)/g) ?? [], skipped, operands);
    }
    assertEquals(filesIn(await keelson(`${CHECK} .github`)), [".github/workflows/ci.yml"]);
  }));

posixTest(
  "a file is found once, under its real name, and a broken link is not missed",
  () =>
    inFolder(
      { ...NOTHING, ...empty("data/z/a.json", "outside/b.json") },
      async ({ keelson, folder }) => {
        Deno.symlinkSync("z", `${folder}/data/a`);
        Deno.symlinkSync("../outside", `${folder}/data/b`);
        Deno.symlinkSync("..", `${folder}/data/z/up`);
        Deno.symlinkSync("nowhere", `${folder}/data/z/lost.json`);
        for (const operand of ["data", "data/**/*.json"]) {
          const result = await keelson(`${CHECK} ${operand}`);
          assertEquals([result.code, filesIn(result)], [2, ["data/z/a.json", "data/b/b.json"]]);
          assertEquals(result.err, "keelson: data/z/lost.json: there is no such file\n");
        }
      },
    ),
);

Deno.test({
  name: "a folder that cannot be entered or listed ends with 2",
  ignore: IS_WINDOWS || !runs(...AS_ANYONE, "true"),
  fn: () =>
    inFolder({
      "s.schema": "true",
      ...empty("data/a.json", "data/shut/inner/b.json"),
    }, async ({ keelson, folder, write }) => {
      async function expectFailure(line) {
        for (const mode of [0o000, 0o444, 0o111]) {
          Deno.chmodSync(`${folder}/data/shut`, mode);
          const { code, err } = await keelson(line, "", { through: AS_ANYONE })
            .finally(() => Deno.chmodSync(`${folder}/data/shut`, 0o755));
          assertEquals(code, 2, `${line} ${mode.toString(8)}`);
          assertStringIncludes(err, "data/shut");
        }
      }
      await expectFailure("check --schema s.schema data");
      await expectFailure("check --schema s.schema data/**/*.json");
      await expectFailure("check --schema s.schema data/a.json data/*/*/b.json");
      write("keelson.json", {});
      await expectFailure("check");
    }),
});

Deno.test({
  name: "nothing waits on a pipe that the user has not named",
  ignore: IS_WINDOWS,
  fn: () =>
    inFolder({
      "s.schema": "true",
      "ref.schema": { $ref: "data/pipe.json" },
      "data/a.json": { $schema: "pipe.json" },
    }, async ({ keelson, folder, write }) => {
      runs("mkfifo", `${folder}/data/pipe.json`, `${folder}/data/.gitignore`);
      const skipped = "keelson: data/pipe.json: note: it was skipped, as it is no regular file\n";
      for (const operand of ["data", "data/*.json", "*/pipe.json data/a.json"]) {
        const { out, err } = await keelson(`check --schema s.schema --refs data ${operand}`);
        assertStringIncludes(out, "No issues in 1 file");
        assertStringIncludes(err, skipped);
      }
      write("keelson.json", {});
      for (
        const line of [
          "check data/a.json",
          "check --schema ref.schema data/a.json",
          "check --config data/pipe.json",
          "check",
        ]
      ) {
        const { code, err } = await keelson(line);
        assertEquals(code, 2, line);
        assertStringIncludes(err, "data/pipe.json: it is no regular file");
      }
    }),
});

Deno.test("Deno needs no permission for the folders above, where a config might be", () =>
  inFolder({ "app/s.json": {}, "app/a.json": {} }, async ({ keelson }) => {
    const options = { cwd: "app", permissions: [`--allow-read=.,${ROOT}`] };
    for (const format of ["text", "github"]) {
      const { code, err } = await keelson(
        `check --schema s.json --format ${format} .`,
        "",
        options,
      );
      assertEquals([code, err], [0, ""]);
    }
  }));
