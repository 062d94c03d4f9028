import {
  assert,
  assertEquals,
  assertMatch,
  assertStrictEquals,
  assertStringIncludes,
} from "@std/assert";
import { Buffer } from "node:buffer";
import manifest from "../deno.json" with { type: "json" };
import configSchema from "../keelson.schema.json" with { type: "json" };
import { fromJsonSchema } from "../validate/json_schema.ts";
import { inFolder, posixTest, ROOT, VALIDATE } from "./_test_command.ts";
import { FORMATS } from "./formats/mod.ts";
import { nameGiven, nameIn, Schemas } from "./schemas.ts";

/** Schemas that refuse each object with their own name, so that an issue tells which one a file got. */
const named = (...names) =>
  Object.fromEntries(names.map((name) => [`${name}.schema`, { required: [name] }]));

/** For each file that was checked, the name of its schema. */
function schemasIn({ out }) {
  return Object.fromEntries(JSON.parse(out).map(({ file, path, code }) => [file, path[0] ?? code]));
}

const CHECK = "check --format json";

Deno.test("a file's schema is the flag's, else its first entry's, else its own, else the catalog's", () =>
  inFolder({
    ...named("flag", "first", "second", "own", "listed"),
    "keelson.json": {
      catalog: "catalog.json",
      files: [
        { match: ["data/a.*", "!**/*.toml"], schema: "first.schema" },
        { match: "./data/{a,b}.*", schema: "second.schema" },
      ],
    },
    "catalog.json": { schemas: [{ fileMatch: ["*.json", "*.yaml"], url: "listed.schema" }] },
    "data/a.json": { $schema: "../own.schema" },
    "data/a.toml": "",
    "data/c.json": { $schema: "../own.schema" },
    "data/d.json": { inner: { $schema: "../own.schema" } },
    "data/e.yaml": "# yaml-language-server: $schema=../own.schema\n{}",
    "data/f.toml": "#:schema ../own.schema\n",
    "data/g.jsonc": Buffer.from('\ufeff{"$schema": "../own.schema"}', "utf16le"),
    "data/h.jsonc": `{"text": "${"x".repeat(65_520)}", "$schema": "../own.schema"}`,
    "data/i.yaml": "{}",
    "data/none.toml": "",
  }, async ({ keelson }) => {
    const result = await keelson(CHECK);
    assertEquals([result.code, result.err, schemasIn(result)], [1, "", {
      "data/a.json": "first",
      "data/a.toml": "second",
      "data/c.json": "own",
      "data/d.json": "listed",
      "data/e.yaml": "own",
      "data/f.toml": "own",
      "data/g.jsonc": "own",
      "data/h.jsonc": "own",
      "data/i.yaml": "listed",
    }]);
    assertEquals(schemasIn(await keelson(`${CHECK} --schema flag.schema data/a.json`)), {
      "data/a.json": "flag",
    });
  }));

Deno.test("check takes hidden folders, and leaves out what is ignored", () =>
  inFolder({
    ...named("s"),
    "keelson.json": {
      ignore: ["fixtures/**", "!fixtures/deep/kept.yml", "build/", "**/*.bad.yml", "/top.yml"],
      files: [{ match: "**/*.yml", schema: "s.schema" }],
    },
    ".gitignore": ".venv\nlocal.yml",
    ...Object.fromEntries(
      [
        ".github/workflows/ci.yml fixtures/deep/kept.yml app/top.yml app/(shop)/a.yml",
        "fixtures/a.yml fixtures/deep/b.yml build/x/c.yml app/d.bad.yml top.yml",
        ".venv/e.yml app/local.yml .git/f.yml app/node_modules/g.yml",
      ].join(" ").split(" ").map((name) => [name, "{}"]),
    ),
  }, async ({ keelson }) => {
    const files = async (line) => Object.keys(schemasIn(await keelson(`${CHECK} ${line}`))).sort();
    const all = [
      ".github/workflows/ci.yml",
      "app/(shop)/a.yml",
      "app/top.yml",
      "fixtures/deep/kept.yml",
    ];
    assertEquals(await files(""), all);
    assertEquals(await files("."), all);
    // What a glob matches is as good as named, and only the config can have that ignored.
    assertEquals(await files("**/*.yml"), [...all, "app/local.yml"].sort());
    assertEquals(await files("top.yml app/local.yml .venv"), [".venv/e.yml", "app/local.yml"]);
    const given = await files("--schema s.schema **/*.yml");
    assertEquals([given.length, given[0]], [10, ".github/workflows/ci.yml"]);
  }));

Deno.test("named files with no schema are passed over, and counted", () =>
  inFolder({
    "keelson.json": { ignore: ["fixtures"], files: [{ match: "*.yml", schema: "s.schema" }] },
    "s.schema": { type: "object" },
    "a.yml": "{}",
    "fixtures/b.json": { $schema: "nowhere.json" },
    "README.md": '"$schema": "x"',
    "chart/template.yaml": "{{ if }}: [",
    "twice.json": '{"a": {"$schema": "x"}, "a": 1}',
    "rows.csv": "$schema=,b\n1,2",
  }, async ({ keelson }) => {
    const files =
      "a.yml keelson.json fixtures/b.json README.md chart/template.yaml twice.json rows.csv";
    const last = "No issues in 2 files; 4 skipped with no schema; 1 ignored\n";
    assertEquals(await keelson(`check ${files}`), { code: 0, out: last, err: "" });
    assertEquals(await keelson(`${CHECK} ${files}`), {
      code: 0,
      out: "[]\n",
      err: `keelson: note: ${last}`,
    });
    assertEquals(await keelson("check"), { code: 0, out: "No issues in 1 file\n", err: "" });
    assertEquals(
      (await keelson("check .")).out,
      "No issues in 2 files; 3 skipped with no schema\n",
    );
    for (const line of ["check gone.md", "check -", "check --schema s.schema", "check --as yaml"]) {
      assertEquals((await keelson(line, "{}")).code, 2, line);
    }
  }));

Deno.test("a file that names a schema is not passed over for being broken", () =>
  inFolder({
    ...named("own"),
    "keelson.json": {},
    "broken.json": '{"$schema": "own.schema", "a": }',
    "legacy.json": Buffer.from('{"$schema": "own.schema", "own": "Å"}', "latin1"),
    "twice.json": '{"$schema": "own.schema", "own": 1, "own": 2}',
    "half.yaml": "a: 1\n---\n$schema: own.schema\n",
  }, async ({ keelson }) => {
    const result = await keelson(CHECK);
    assertEquals(schemasIn(result), {
      "broken.json": "json",
      "half.yaml": "own",
      "legacy.json": "encoding",
      "twice.json": "own",
    });
    assertMatch(result.err, /^keelson: half.yaml: note: a document in it names no schema.*\n$/);
  }));

posixTest("the nearest config counts, and its paths start at its folder", () =>
  inFolder({
    ...named("top", "ci/other"),
    "keelson.json": { files: [{ match: "**/*.yml", schema: "top.schema" }] },
    "ci/checks.json": { files: [{ match: ["../app/**/*.yml", "*.yml"], schema: "other.schema" }] },
    "ci/c.yml": "{}",
    "app/deep/a.yml": "{}",
    "own/keelson.json": { files: [{ match: "*.yml", schema: "../ci/other.schema" }] },
    "own/b.yml": "{}",
  }, async ({ keelson, folder }) => {
    const fromApp = await keelson(CHECK, "", { cwd: "app" });
    assertEquals(schemasIn(fromApp), {
      "deep/a.yml": "top",
      "../ci/c.yml": "top",
      "../own/b.yml": "top",
    });
    assertMatch(fromApp.err, /own\/keelson.json: note: its entries do not count/);
    assertEquals(schemasIn(await keelson(CHECK, "", { cwd: "own" })), { "b.yml": "ci/other" });
    assertEquals(schemasIn(await keelson(`${CHECK} --config ci/checks.json`)), {
      "ci/c.yml": "ci/other",
      "app/deep/a.yml": "ci/other",
    });
    Deno.symlinkSync(`${folder}/own`, `${folder}/link`);
    const linked = await keelson(`${CHECK} ${folder}/link/b.yml`, "", { cwd: "own" });
    assertEquals(Object.values(schemasIn(linked)), ["ci/other"]);
  }));

Deno.test("a config is checked like any other file, and one with issues ends the run", () =>
  inFolder({}, async ({ keelson, write }) => {
    for (
      const [text, words] of [
        ['{\n "ignroe": [] }', /^keelson.json:2:2: ignroe: .*did you mean "ignore"/],
        ['{ "files": [{ "match": "*" }] }', /^keelson.json:1:13: files\[0\].schema: /],
        ['{ "files": [{ "match": "*", "schema": "s", "as": "xml" }] }', /files\[0\].as: /],
        [
          '{ "files": [{ "match": "*", "schema": "s", "locale": "zz" }] }',
          /files\[0\].locale must/,
        ],
        ['{ "refs": "a", "refs": "b" }', /^keelson.json:1:16: /],
        ["{ files }", /^keelson.json:1:3: /],
      ]
    ) {
      write("keelson.json", text);
      const { code, out, err } = await keelson("check");
      assertEquals(code, 2, text);
      assertMatch(out + err, words);
    }
    assertEquals(JSON.parse((await keelson(CHECK)).out)[0].file, "keelson.json");
    assertEquals(
      (await keelson("check --config gone.json")).err,
      "keelson: gone.json: there is no such file\n",
    );
    write("keelson.json", '// Ours.\n{ "$schema": "https://example.invalid/keelson.schema.json" }');
    assertEquals((await keelson("check keelson.json")).out, "No issues in 1 file\n");
  }));

Deno.test("the config's schema is strict, and knows every format", () => {
  fromJsonSchema(configSchema, { strict: true });
  const { enum: formats } = configSchema.properties.files.items.properties.as;
  assertEquals(formats.toSorted(), Object.keys(FORMATS).sort());
});

Deno.test("an entry that no file gets has a note, and its schema is never loaded", () =>
  inFolder({
    "keelson.json": {
      files: [
        { match: "*.yml", schema: "s.schema" },
        { match: "workflows/*.yml", schema: "gone.json" },
        { match: "a.yml", schema: "https://example.invalid/s.json" },
      ],
    },
    "s.schema": {},
    "a.yml": "{}",
  }, async ({ keelson }) => {
    assertEquals(await keelson("check"), {
      code: 0,
      out: "No issues in 1 file\n",
      err:
        "keelson: keelson.json: note: files[1] (workflows/*.yml) matches no file, or only ignored ones\n" +
        "keelson: keelson.json: note: files[2] (a.yml) matches only files that an earlier entry has\n",
    });
    assertEquals((await keelson("check a.yml")).err, "");
  }));

Deno.test("an entry gives a format, a locale, a part of a document or a module", () =>
  inFolder({
    "keelson.json": {
      files: [
        { match: ".toolrc", schema: "s.json#/$defs/tool", as: "yaml" },
        { match: "*.csv", schema: "s.json#/$defs/row", locale: "de-DE" },
        { match: "*.toml", schema: "own.ts#Tool" },
        { match: "package.json", schema: "s.json", as: "json" },
      ],
    },
    "s.json": {
      $defs: {
        tool: { required: ["tool"] },
        row: { properties: { n: { type: "number", minimum: 1000 } } },
      },
    },
    "own.ts":
      `import * as v from "${VALIDATE}"; export const Tool = v.object({ own: v.string() });`,
    ".toolrc": "a: 1",
    "rows.csv": "n;m\n1.250;x\n",
    "a.toml": "",
    "package.json": '{"a": 1,}',
  }, async ({ keelson }) => {
    assertEquals(schemasIn(await keelson(CHECK)), {
      ".toolrc": "tool",
      "a.toml": "own",
      "package.json": "json",
    });
    assertEquals(schemasIn(await keelson(`${CHECK} --locale en-US rows.csv`)), { "rows.csv": "n" });
    assertEquals(schemasIn(await keelson(`${CHECK} --as json .toolrc`)), { ".toolrc": "json" });
    assertStringIncludes((await keelson("check --locale de_DE")).err, "--locale must be");
  }));

Deno.test("a catalog's best glob decides, in any folder", () =>
  inFolder({
    ...named("deploy", "workflow", "form", "any", "exact", "one", "two", "rc"),
    "keelson.json": { catalog: "meta/catalog.json" },
    "meta/catalog.json": {
      $schema: "https://example.invalid/schema-catalog.json",
      schemas: [
        ["deploy", "deploy.yml"],
        ["workflow", "**/.github/workflows/*.{yml,yaml}"],
        ["form", ".github/forms/!(config).yml"],
        ["any", "*.dy.yml", "!old.dy.yml"],
        ["exact", "/main.dy.yml"],
        ["one", "both.json"],
        ["two", "both.json"],
        ["rc", ".toolrc"],
      ].map(([name, ...fileMatch]) => ({ name, fileMatch, url: `../${name}.schema` }))
        .concat({ name: "no globs", url: "https://example.invalid/s.json" }),
    },
    ...Object.fromEntries(
      [
        "app/deploy.yml redeploy.yml .github/workflows/deploy.yml app/.github/forms/bug.yml",
        ".github/forms/config.yml a.dy.yml old.dy.yml app/main.dy.yml both.json .toolrc",
      ].join(" ").split(" ").map((name) => [name, "{}"]),
    ),
  }, async ({ keelson, write }) => {
    const result = await keelson(CHECK);
    assertEquals(schemasIn(result), {
      "app/deploy.yml": "deploy",
      ".github/workflows/deploy.yml": "workflow",
      "app/.github/forms/bug.yml": "form",
      "a.dy.yml": "any",
      "app/main.dy.yml": "exact",
      "both.json": "one",
    });
    assertMatch(
      result.err,
      /^keelson: .toolrc: note: not checked .*"as".*\nkeelson: both.json: note: .*two.schema\n$/,
    );
    for (
      const catalog of [{}, { schemas: [{ fileMatch: "*", url: "s" }] }, { schemas: [{}] }, "{"]
    ) {
      write("meta/catalog.json", catalog);
      const { code, err } = await keelson("check");
      assertEquals(code, 2);
      assertMatch(err, /^keelson: keelson.json: catalog: .*\n$/);
    }
  }));

Deno.test("a copy made by hand is found on either host of SchemaStore, and is no data", () =>
  inFolder({
    "keelson.json": { refs: "schemas" },
    "schemas/a.json": {
      $schema: "https://example.invalid/meta",
      $id: "https://json.schemastore.org/a.json",
      allOf: [{ $ref: "https://www.schemastore.org/b.json" }, {
        $ref: "https://www.schemastore.org/a.json#/$defs/c",
      }],
      $defs: { c: { type: "object" } },
    },
    "schemas/other.json": { $id: "https://json.schemastore.org/b.json", required: ["b"] },
    "x.json": { $schema: "https://www.schemastore.org/a.json" },
    "y.json": { $schema: "http://json.schemastore.org/a#" },
  }, async ({ keelson, write }) => {
    const result = await keelson(CHECK);
    assertEquals([result.err, schemasIn(result)], ["", { "x.json": "b", "y.json": "b" }]);
    write("schemas/other.json", "{");
    assertMatch(
      (await keelson("check x.json")).err,
      /b.json is not here \(it may be in schemas\/other.json: .*run keelson fetch/,
    );
  }));

Deno.test("a schema is loaded once, by whatever name", () =>
  inFolder({ "s.json": {} }, async ({ folder }) => {
    const schemas = new Schemas(undefined);
    const first = await schemas.load(nameGiven("s.json", folder));
    assertStrictEquals(await schemas.load(nameGiven(`${folder}/./s.json#`)), first);
    assertStrictEquals(
      await schemas.load(nameIn(`file://${folder}/data/a.json`, "../s.json")),
      first,
    );
  }));

Deno.test("the failure of a schema is not told for every file", () =>
  inFolder({
    "keelson.json": { files: [{ match: "data/*", schema: "gone.json" }] },
    ...Object.fromEntries(Array.from({ length: 25 }, (_, i) => [`data/${i}.json`, {}])),
  }, async ({ keelson }) => {
    const { code, out, err } = await keelson("check");
    assertEquals([code, out], [2, "25 could not be checked\n"]);
    assertEquals(err.split("\n").slice(10), [
      "keelson: 15 more: gone.json: there is no such file",
      "",
    ]);
  }));

Deno.test("a data file or a catalog never has a module run", () =>
  inFolder({
    "keelson.json": { catalog: "catalog.json" },
    "catalog.json": { schemas: [{ fileMatch: ["b.json"], url: "own.js" }] },
    "own.js": 'console.log("ran");',
    "a.json": { $schema: "own.js" },
    "b.json": {},
  }, async ({ keelson }) => {
    assertEquals((await keelson("check")).out, "2 could not be checked\n");
  }));

Deno.test("--strict and --lenient say how the schema is read, and --version prints it", () =>
  inFolder({
    "typo.json": { type: "object", requierd: ["a"] },
    "beside.json": {
      $schema: "http://json-schema.org/draft-07/schema#",
      properties: { a: { $ref: "#/definitions/n", minimum: 2 } },
      definitions: { n: { type: "number" } },
    },
    "a.json": { a: 1 },
  }, async ({ keelson }) => {
    const codeOf = async (line) => (await keelson(`check a.json --schema ${line}`)).code;
    const lines = ["typo.json", "typo.json --strict", "beside.json", "beside.json --lenient"];
    assertEquals(await Promise.all(lines.map(codeOf)), [0, 2, 0, 1]);
    assertEquals(await keelson("--version"), { code: 0, out: `${manifest.version}\n`, err: "" });
  }));

Deno.test("an annotation has its path from the workspace, and its message tells the place", () =>
  inFolder({
    "repo/app/s.json": { items: { type: "string" } },
    "repo/app/a.json": "[1]",
    "repo/app/ten.json": Array(10).fill(1),
    "repo/app/many.json": Array(11).fill(1),
  }, async ({ keelson, folder, write }) => {
    const run = async (file, options) =>
      (await keelson(`check --schema s.json --format github ${file}`, "", {
        cwd: "repo/app",
        ...options,
      })).out;
    const annotation = (path) =>
      `::error file=${path},line=1,col=2,title=type::${path}:1:2: [0]: Expected string, received number\n`;
    const inWorkspace = (path) => ({ permissions: ["-R", "-E"], env: { GITHUB_WORKSPACE: path } });
    assertEquals(await run("./a.json"), annotation("a.json"));
    assertEquals(await run("a.json", inWorkspace(folder)), annotation("repo/app/a.json"));
    // With no workspace to be known, or one that is elsewhere, the repository stands for it.
    write("repo/.git/HEAD", "");
    assertEquals(await run(`${folder}/repo/app/a.json`), annotation("app/a.json"));
    assertEquals(await run("a.json", inWorkspace(ROOT)), annotation("app/a.json"));
    assertMatch(await run("ten.json"), /^(?:::error .*\n){10}$/);
    assert(
      (await run("many.json")).endsWith(
        "\n11 issues in 1 of 1 file. GitHub annotates 10; this log has all.\n",
      ),
    );
  }));

posixTest(
  "a link that leads nowhere is a failure only if it has a schema",
  () =>
    inFolder({ "keelson.json": {}, "s.schema": {} }, async ({ keelson, folder, write }) => {
      Deno.symlinkSync("build/commands.json", `${folder}/commands.json`);
      assertEquals((await keelson("check")).code, 0);
      write("keelson.json", { files: [{ match: "commands.json", schema: "s.schema" }] });
      assertEquals((await keelson("check")).err, "keelson: commands.json: there is no such file\n");
    }),
);

Deno.test("a schema of many files is loaded whole, whatever its dead parts refer to", () => {
  const names = Array.from({ length: 60 }, (_, i) => `${i}.schema`);
  const parts = names.map((
    name,
  ) => [`parts/${name}`, { required: [name], $defs: { dead: { $ref: "gone" } } }]);
  return inFolder({
    ...Object.fromEntries(parts),
    "s.schema": { allOf: names.map((name) => ({ $ref: `parts/${name}` })) },
    "a.json": {},
  }, async ({ keelson, write }) => {
    assertEquals(JSON.parse((await keelson(`${CHECK} --schema s.schema a.json`)).out).length, 60);
    write("parts/59.schema", "{");
    assertMatch(
      (await keelson("check --schema s.schema a.json")).err,
      /^keelson: parts\/59.schema: 1:2: /,
    );
  });
});

posixTest(
  "a file gets the entry that matches it through a linked folder, and no entry twice",
  () =>
    inFolder({
      ...named("env", "any"),
      "keelson.json": {
        files: [
          { match: "envs/*/app.json", schema: "env.schema" },
          { match: "**/*.yml", schema: "any.schema" },
        ],
      },
      "envs/dev/app.json": {},
      "shared/prod/app.json": {},
      "shared/prod/other.yml": "{}",
    }, async ({ keelson, folder }) => {
      Deno.symlinkSync(`${folder}/shared/prod`, `${folder}/envs/prod`);
      Deno.symlinkSync(folder, `${folder}/loop`);
      for (const line of [CHECK, `${CHECK} .`]) {
        assertEquals(schemasIn(await keelson(line)), {
          "envs/dev/app.json": "env",
          "envs/prod/app.json": "env",
          "shared/prod/other.yml": "any",
        }, line);
      }
    }),
);

Deno.test("a schema, the config and fetched copies are no data of the folder that holds them", () =>
  inFolder({
    "keelson.json": { files: [{ match: "data/**", schema: "data/s.json" }] },
    ".refs/keelson.refs.json": { copies: {} },
    ".refs/s-0123456789ab.fetched.json": {},
    "data/s.json": { required: ["s"] },
    "data/a.json": {},
    "data/.gitkeep": "",
  }, async ({ keelson }) => {
    const given = await keelson(`${CHECK} --schema data/s.json .`);
    assertEquals([given.code, schemasIn(given)], [1, { "data/a.json": "s" }]);
    const all = await keelson(CHECK);
    assertEquals([all.code, schemasIn(all)], [2, { "data/a.json": "s" }]);
    assertMatch(all.err, /^keelson: data\/.gitkeep: .*give its entry an "as", or ignore it\n$/);
  }));

Deno.test("a run that checks nothing says why", () =>
  inFolder({
    "keelson.json": { ignore: ["fixtures"] },
    "a.yml": "{}",
    "fixtures/b.yml": "{}",
  }, async ({ keelson }) => {
    assertEquals(await keelson(CHECK), {
      code: 0,
      out: "[]\n",
      err: "keelson: keelson.json: note: nothing was checked, as no file has a schema\n",
    });
    for (const operand of ["fixtures", "*/b.yml"]) {
      const { code, err } = await keelson(`check ${operand}`);
      assertEquals(code, 2, operand);
      assertStringIncludes(err, "or only ignored ones");
    }
  }));

Deno.test("a config below has a note, even where an entry matches it", () =>
  inFolder({
    "keelson.json": { files: [{ match: "app/*.json", schema: "s.schema" }] },
    "s.schema": {},
    "app/keelson.json": {},
  }, async ({ keelson }) => {
    assertMatch((await keelson("check")).err, /app\/keelson.json: note: its entries do not count/);
  }));

Deno.test("--refs counts before the config's refs", () =>
  inFolder({
    "keelson.json": { refs: "usual" },
    "usual/s.json": { $id: "https://example.invalid/s.json", required: ["usual"] },
    "other/s.json": { $id: "https://example.invalid/s.json", required: ["other"] },
    "a.json": { $schema: "https://example.invalid/s.json" },
  }, async ({ keelson }) => {
    assertEquals(schemasIn(await keelson(`${CHECK} a.json`)), { "a.json": "usual" });
    assertEquals(schemasIn(await keelson(`${CHECK} --refs other a.json`)), { "a.json": "other" });
  }));
