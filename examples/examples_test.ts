import { assertEquals, assertThrows } from "@std/assert";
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
      "  ./d/package.json: version: Expected a version such as 1.2.3",
      '  ./d/package.json: exports["./x"].types: Expected string, null, array or object, received number',
      "  ./e/package.json: Expected JSON text, received text with a syntax error",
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
