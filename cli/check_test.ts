import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { inFolder, posixTest, VALIDATE } from "./_test_command.ts";

const boat = {
  type: "object",
  properties: {
    name: { type: "string" },
    rig: { enum: ["sloop", "ketch"] },
    feet: { type: "number" },
    crew: { type: "array", items: { type: "string" } },
    built: { type: "string", format: "date" },
  },
  additionalProperties: false,
};

/** For each file, its issues as `line:column path code`. */
async function issuesIn(files, schema = boat) {
  const found = Object.fromEntries(Object.keys(files).map((name) => [name, []]));
  await inFolder({ ...files, "schema.json": schema }, async ({ keelson }) => {
    const { code, out, err } = await keelson("check --schema schema.json --format json .");
    const issues = JSON.parse(out);
    assertEquals(code, issues.length ? 1 : 0, err);
    for (const { file, line, column, path, code } of issues) {
      found[file].push(`${line}:${column} ${path.join(".")} ${code}`.replace("  ", " "));
    }
  });
  return found;
}

async function expectIssues(table, schema) {
  const entries = Object.entries(table);
  const found = await issuesIn(
    Object.fromEntries(entries.map(([name, [text]]) => [name, text])),
    schema,
  );
  assertEquals(found, Object.fromEntries(entries.map(([name, [, ...issues]]) => [name, issues])));
}

Deno.test("check reads JSON, NDJSON and TOML, and finds each issue's place", () =>
  expectIssues({
    "comments.jsonc": ['// A boat.\n{ "feet": 32, }'],
    "twice.json": ['{"feet": 1,\n "feet": "x"}', "2:2 feet duplicate_key", "2:10 feet type"],
    "broken.json": ["{\n'feet': 1}", "2:1 json"],
    "empty.json": ["", "1:1 json"],
    "legacy.json": [Buffer.from('{"name": "Åsa"}', "latin1"), "1:1 encoding"],
    "wide.json": [Buffer.from('\ufeff{\r\n"feet": "x"}', "utf16le"), "2:9 feet type"],
    "lines.ndjson": [
      '{"feet": 1}\r\n{"feet":\r\n{"feet": "x"}\r\n\r\n{"feet":1,"feet":2}',
      "2:9 json",
      "3:10 feet type",
      "5:11 feet duplicate_key",
    ],
    "date.toml": ['built = 2024-03-14\ncrew = ["a"]'],
    "wrong.toml": [
      'crew = ["a", 1]\n[[owner]]\nname = "x"',
      "1:14 crew.1 type",
      "2:1 owner unknown_key",
    ],
    "broken.toml": ["feet = 1\nfeet = 2", "2:1 syntax"],
  }));

Deno.test("check reads YAML as people write it", async () => {
  const laughs = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`)
    .join("\n");
  await expectIssues({
    "documents.yaml": ["feet: 32\n---\nfeet: long\n---\n", "3:7 feet type"],
    "tags.yml": ["%YAML 1.1\n---\ncrew: !include [deck, no]\nfeet: !metres 9\nbuilt: 2024-03-14"],
    "twice.yaml": ["feet: 1\rfeet: 2", "2:1 feet duplicate_key"],
    "broken.yaml": ["crew: [a\n---\nrig: yawl", "2:1 syntax", "3:6 rig one_of"],
    "laughs.yaml": [`a0: &a0 x\n${laughs}`, "1:1 syntax"],
    "loop.yaml": ["crew: &a [*a]", "1:11 syntax"],
    "proto.yaml": ["__proto__: {feet: 1}", "1:1 __proto__ unknown_key"],
    "empty.yaml": ["# Nothing.", "1:1 type"],
  });
  await expectIssues({
    "merged.yaml": ["- &a {rig: sloop}\n- {<<: *a, feet: 32}\n- {rig: ketch, <<: [*a]}"],
    "wrong.yaml": ["- &a {rig: yawl}\n- <<: *a", "1:12 0.rig one_of", "1:12 1.rig one_of"],
  }, { items: boat });
});

Deno.test("check reads tables as spreadsheets save them", () =>
  expectIssues({
    "plain.csv": ['name,feet\n"Tern, the ""old""",32\n5\'10" Auk,x\n', "3:11 feet coerce"],
    "titled.csv": [
      '\ufeffOur boats;\r\n;\r\nNAME;Feet;\r\nTern;32;\r\n;;\r\n"Two\r\nlines";x;\r\n',
      "7:8 feet coerce",
    ],
    "spaced.csv": ['name, feet\nTern, "32"'],
    "declared.csv": ["sep=|\nname|feet\nTern|32"],
    "wide.tsv": [Buffer.from("\ufeffname\tfeet\nÅsa\t32", "utf16le")],
    "legacy.csv": [Buffer.from("name,feet\nÅsa,32", "latin1")],
    "quote.csv": ['feet,name\n1,"old\n2,new\n3,"red\nx,a', "2:3 syntax", "5:1 feet coerce"],
    "open.csv": ['feet,name\n1,a\n2,"old\n3,new', "3:3 syntax"],
    "ragged.csv": ["name,feet\nTern,32,extra\nAuk", "2:9 unknown_key", "3:4 missing"],
    "twice.csv": ["feet,Feet\n1,2", "1:6 feet duplicate_key"],
    "empty.csv": ["", "1:1 syntax"],
  }));

Deno.test("check reads a .env file, and shows none of its values", () =>
  inFolder({
    "s.json": boat,
    ".env.local": '# Note\nexport FEET=secret\nCREW="a,\nb" # two\nsecret line\nNAME="secret',
  }, async ({ keelson }) => {
    const { code, out } = await keelson("check --schema s.json .env.local");
    assertEquals([code, out.match(/^\S+(?=: )/gm)], [1, [
      ".env.local:5:1",
      ".env.local:6:6",
      ".env.local:2:13",
    ]]);
    assertStringIncludes(out, "  export FEET=…\n");
    assert(!out.includes("secret"));
  }));

Deno.test("check finds a schema in a file, in --refs, in a part of a document and in a module", () =>
  inFolder({
    "schemas/boat.json": {
      $id: "https://a.example/s/boat.json",
      ...boat,
      properties: { feet: { $ref: "parts/feet.yaml" } },
    },
    "schemas/parts/feet.yaml": "type: number",
    "api.yaml":
      "openapi: 3.0.3\ninfo: {}\ncomponents: {schemas: {Day: {type: string, format: date, nullable: true}}}",
    "own.ts":
      `import * as v from "${VALIDATE}"; export const Row = v.object({ feet: v.pipe(v.number(), v.checkAsync((n) => n > 1)) });`,
    "data/a.json": { $schema: "../schemas/boat.json", feet: 1 },
    "data/b.yaml": "# yaml-language-server: $schema=https://a.example/s/boat.json\nfeet: x",
  }, async ({ keelson }) => {
    assertEquals(await keelson("check data --refs schemas"), {
      code: 1,
      out:
        "data/b.yaml:2:7: feet: Expected number, received string\n  feet: x\n        ^\n1 issue in 1 of 2 files\n",
      err: "",
    });
    const unknown = await keelson("check data/*.{json,yaml}");
    assertEquals([unknown.code, unknown.out], [2, "No issues in 1 file; 1 could not be checked\n"]);
    assertStringIncludes(unknown.err, "--refs");
    const day = "check --schema api.yaml#/components/schemas/Day -";
    assertEquals([
      (await keelson(day, "null")).code,
      (await keelson(day, '"x"')).code,
      (await keelson(`${day} --no-formats`, '"x"')).code,
    ], [0, 1, 0]);
    assertMatch(
      (await keelson("check --schema own.ts#Row --as csv -", "feet\n2\n1")).out,
      /^<stdin>:3:1: feet: /,
    );
  }));

posixTest("what could not be checked ends with 2, and with no stack", () =>
  inFolder({
    "s.json": boat,
    "bad.json": { type: 1 },
    "a.json": {},
    "a.txt": "",
    "none/node_modules/x.json": "{",
    "none/.git/x.json": "{",
  }, async ({ keelson, folder }) => {
    Deno.symlinkSync(`${folder}/none`, `${folder}/none/loop`);
    for (
      const [line, words] of [
        ["", "check, types or compile"],
        ["check --shcema s.json a.json", 'did you mean "--schema"'],
        ["check --schema", "needs a value"],
        ["check --schema s.json", "name the files"],
        ["check a.json", "names no schema"],
        ["check --schema bad.json a.json", "bad.json#/type must be"],
        ["check --schema nowhere.json a.json", "no such file"],
        ["check --schema s.json a.json **/*.yaml", "no file matches"],
        ["check --schema s.json a.txt", "--as"],
        ["check --schema s.json none", "no data file"],
      ]
    ) {
      const { code, err } = await keelson(line);
      assertEquals(code, 2, line);
      assertMatch(err, /^keelson: .*\n$/);
      assertStringIncludes(err, words);
    }
    const help = await keelson("--help");
    assertEquals([help.code, help.out.match(/(?<=^ {6}keelson )\w+/gm)], [0, [
      "check",
      "types",
      "compile",
    ]]);
  }));

Deno.test("a file's text commands neither a terminal nor a CI runner", () =>
  inFolder({
    "s.json": boat,
    "a,b.yaml": '::error::forged: 1\n"\\e[2J\\n::warning::%0A\\u202e##[error]": 1',
  }, async ({ keelson }) => {
    for (const format of ["text", "json", "github"]) {
      const { out } = await keelson(`check --schema s.json --format ${format} a,b.yaml`);
      assert(!/[^\P{Cc}\n]|\u202e|##\[/u.test(out), out);
      const commands = out.match(/^\s*::.*?::/gm) ?? [];
      assertEquals(
        commands,
        format === "github"
          ? [1, 2].map((line) => `::error file=a%2Cb.yaml,line=${line},col=1,title=unknown_key::`)
          : [],
      );
    }
  }));
