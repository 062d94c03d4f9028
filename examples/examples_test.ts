import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { inFolder } from "../cli/_test_command.ts";
import { foldArrivals } from "./fold_arrivals.ts";
import { loadConfig } from "./load_config.ts";

Deno.test("audit_packages reports licences and problems, whatever the files hold", async () => {
  const folder = Deno.makeTempDirSync();
  const files = {
    a: '\ufeff{"name":"a","license":"MIT","author":"Ines","exports":{".":[{"import":"./a.js"},null]}}',
    b: '{"name":"b","licenses":[{"type":"MIT"}],"author":{"name":"Bo"}}',
    c: '{"name":"c","license":"__proto__"}',
    d: '{"version":"1","exports":{"./x":{"types":5}}}',
    e: "not JSON",
  };
  try {
    for (const [name, text] of Object.entries(files)) {
      Deno.mkdirSync(`${folder}/${name}`);
      Deno.writeTextFileSync(`${folder}/${name}/package.json`, text);
    }
    const args = ["run", "--allow-read", "examples/audit_packages.ts", folder];
    const { stdout } = await new Deno.Command(Deno.execPath(), { args }).output();
    assertEquals(new TextDecoder().decode(stdout).replaceAll(folder, ".").split("\n"), [
      "Read 5 package.json files below .: 3 valid.",
      "",
      "Licences of the valid, named packages",
      "     2 MIT",
      "     1 __proto__",
      "",
      "Problems",
      "./d/package.json:1:12: version: Expected a version such as 1.2.3",
      `  ${files.d}`,
      "^".padStart(14),
      './d/package.json:1:42: exports["./x"].types: Expected string, null, array or object, received number',
      `  ${files.d}`,
      "^".padStart(44),
      "./e/package.json:1:1: Expected JSON text, received text with a syntax error on line 1, column 1: text without quotes",
      "  not JSON",
      "  ^",
      "",
    ]);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
});

Deno.test("load_config lays the file over the defaults, and the environment over both", () => {
  const env = { APP_SERVER__PORT: " 9000", APP_CACHE: "Off", APP_LOG: "", HOME: "/" };
  assertEquals(loadConfig('{"server":{"port":1},"log":"DEBUG"}', env), {
    server: { host: "localhost", port: 9000 },
    log: "debug",
    cache: false,
  });
});

Deno.test("load_config says where, what was wanted and what came", () => {
  const { message } = assertThrows(() =>
    loadConfig('{"cahce":false}', {
      APP_SERVER__PORT: "8,080",
      APP_DATABASE: "mysql://u:secret@db",
    })
  );
  assertEquals(message.split("\n"), [
    "server.port: Expected number with a point for decimals and no separators, received text with a comma",
    "database: Expected a URL that starts with postgres:, received another string",
    'cahce: Expected a known key ("server", "log", "cache" or "database"), received an unknown key',
  ]);
});

const utf16 = (text) =>
  new Uint8Array(Uint16Array.from(`\ufeff${text}`, (char) => char.charCodeAt(0)).buffer);

Deno.test("load_config gives the same settings however the file was saved", () => {
  const text = '{ "server": { "host": "bücher" } }';
  for (const saved of [utf16(text), new TextEncoder().encode(`\ufeff// ours\r\n${text}\r\n`)]) {
    assertEquals(loadConfig(saved, {}), loadConfig(text, {}));
  }
  assertThrows(
    () => loadConfig(Uint8Array.from(text, (char) => char.charCodeAt(0)), {}),
    Error,
    "UTF-8",
  );
});

Deno.test("check_files shows each issue in its file, and exits with 1", async () => {
  const cwd = Deno.makeTempDirSync();
  const option = (key) => ({
    properties: { [key]: { type: "string" } },
    required: [key],
    additionalProperties: false,
  });
  const check = async (...files) => {
    const program = `${import.meta.dirname}/check_files.ts`;
    const args = ["run", "--allow-read", program, ...files];
    const { code, stdout } = await new Deno.Command(Deno.execPath(), { args, cwd }).output();
    return [code, ...new TextDecoder().decode(stdout).match(/^\S.*/gm)];
  };
  try {
    Deno.writeTextFileSync(
      `${cwd}/schema.json`,
      JSON.stringify({ anyOf: [option("path"), option("url")] }),
    );
    Deno.writeFileSync(`${cwd}/good.json`, utf16('{ "url": "x", /* ours */ }'));
    Deno.writeTextFileSync(`${cwd}/bad.json`, '{\r\n  "url": 1\r\n}');
    assertEquals(await check("schema.json", "good.json"), [0, "1 of 1 files are valid."]);
    assertEquals(await check("schema.json", "bad.json", "good.json", "lost.json"), [
      1,
      "bad.json:2:10: url: Expected string, received number",
      "lost.json: Cannot read it: NotFound",
      "1 of 3 files are valid.",
    ]);
    assertEquals((await check("lost.json", "good.json"))[0], 2);
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
});

Deno.test("fold_arrivals looks boats up four at a time, and keeps the piers that it leaves alone", async () => {
  const path = Deno.makeTempFileSync();
  const rows = Array.from({ length: 9 }, (_, boat) => JSON.stringify({ pier: "north", boat }));
  Deno.writeTextFileSync(path, [...rows, '{"pier":"north"}'].join("\r\n"));
  let [running, most] = [0, 0];
  async function nameOf(boat) {
    most = Math.max(most, ++running);
    await new Promise((resolve) => setTimeout(resolve, 9 - boat));
    return running--, `${boat}`;
  }
  const before = { piers: { south: { boats: ["Tern"] } }, problems: [] };
  const after = await foldArrivals(before, path, nameOf).finally(() => Deno.removeSync(path));
  assertEquals([after.piers.north.boats.join(""), most], ["012345678", 4]);
  assertEquals(after.problems, ["line 10: boat: Expected number, received nothing"]);
  assertStrictEquals(after.piers.south, before.piers.south);
});

Deno.test("a million items go through an async pipeline in a small heap", async () => {
  const code = `import { asyncIter as a, Through } from "${import.meta.resolve("../fp/mod.ts")}";
    async function* rows() { for (let id = 0; id < 1e6; id++) yield { id, cells: new Array(20).fill(id) }; }
    console.log(await Through(rows(), a.MapConcurrent({ concurrency: 8 }, async (row) => row), a.Chunk(10), a.Reduce((n, rows) => n + rows.length, 0)));`;
  const args = ["eval", "--no-config", "--v8-flags=--max-old-space-size=32", code];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args, env: { NO_COLOR: "1" } })
    .output();
  assertEquals(new TextDecoder().decode(stdout), "1000000\n");
});

Deno.test("harbour_api.ts is what keelson types writes for harbour.yaml", () => {
  const textOf = (name) => Deno.readTextFileSync(`${import.meta.dirname}/${name}`);
  return inFolder({ "harbour.yaml": textOf("harbour.yaml") }, async ({ keelson }) => {
    const { out } = await keelson("types harbour.yaml --document --closed");
    assertEquals(out, textOf("harbour_api.ts").replaceAll("\r\n", "\n"));
  });
});
