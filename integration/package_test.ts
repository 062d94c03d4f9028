// Each way in, tried as a new user would, outside the checkout.
import { assertEquals } from "@std/assert";
import { cpSync, readFileSync } from "node:fs";
import config from "../deno.json" with { type: "json" };
import { ROOT, succeed, tool, TSC, writeFiles } from "./_project.ts";

/** It alone needs the optional peer. */
const ARBITRARY = `${config.name}/validate/arbitrary`;
const specifiers = Object.keys(config.exports).map((path) => config.name + path.slice(1))
  .filter((name) => name !== ARBITRARY);
const SAMPLING = `import { v } from "@keelson/kit";
  import { sample } from "${ARBITRARY}";
  const [one]: string[] = sample(v.literal("sampled"));
  console.log(one);`;
const example = /```ts\n([^]*?)```/.exec(readFileSync(`${ROOT}/README.md`, "utf8"))[1];
/** The README's example ends with what it prints, as comments. */
const printed = example.match(/^\/\/ .*\n(?=(?:\/\/ .*\n)*$(?![^]))/gm).join("").replaceAll(
  "// ",
  "",
);

async function inEmptyFolder(action) {
  const folder = Deno.makeTempDirSync();
  try {
    await action(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** Installs the package from `source`, and uses it in every way. */
async function tryOut(folder, source) {
  const imports = specifiers.map((name, i) => `import * as m${i} from "${name}"; void m${i};`).join(
    "\n",
  );
  writeFiles(folder, {
    "package.json": '{ "type": "module" }',
    "all.mts": imports,
    "all.cts": imports,
    "readme.ts": example,
    "both.js": `import { deepStrictEqual, ok, throws } from "node:assert";
      import { createRequire } from "node:module";
      const require = createRequire(import.meta.url);
      for (const name of ${JSON.stringify(specifiers)}) {
        deepStrictEqual(Object.keys(require(name)).sort(), Object.keys(await import(name)).sort());
      }
      const [{ v: a }, { v: b }] = [require("@keelson/kit"), await import("@keelson/kit")];
      ok(a.parse !== b.parse);
      throws(() => a.parse(b.compile(a.array(b.number())), ["x"]), (error) => error instanceof b.ValidationError);`,
  });
  await succeed(["npm", "install", "--no-audit", "--no-fund", source], folder);
  assertEquals(
    [...Deno.readDirSync(`${folder}/node_modules`)].filter(({ name }) => name[0] !== ".").length,
    1,
  );
  await succeed([
    "node",
    TSC,
    "all.mts",
    "all.cts",
    "readme.ts",
    "--strict",
    "--module",
    "nodenext",
  ], folder);
  for (const file of ["all.mjs", "all.cjs", "both.js"]) await succeed(["node", file], folder);
  assertEquals(await succeed(["node", "readme.js"], folder), printed);
  writeFiles(folder, { "schema.json": '{ "required": ["name"] }', "boat.yaml": "name: Tern" });
  await succeed(
    ["node_modules/.bin/keelson", "check", "--schema", "schema.json", "boat.yaml"],
    folder,
  );
}

Deno.test("the packed tarball works on Node and Bun, and passes publint and attw", () =>
  inEmptyFolder(async (folder) => {
    await succeed(["npm", "pack", "--ignore-scripts", "--pack-destination", folder], ROOT);
    const tarball = `${folder}/keelson-kit-${config.version}.tgz`;
    await tryOut(folder, tarball);
    await succeed([tool("bun"), "all.mts"], folder);
    assertEquals(await succeed([tool("bun"), "readme.ts"], folder), printed);
    await succeed([tool("publint"), "run", "--strict", tarball], folder);
    await succeed([tool("attw"), tarball], folder);

    await succeed(["npm", "install", "--no-audit", "--no-fund", "fast-check@4"], folder);
    writeFiles(folder, { "sampling.mts": SAMPLING, "sampling.cts": SAMPLING });
    const flags = ["--strict", "--module", "nodenext"];
    await succeed(["node", TSC, "sampling.mts", "sampling.cts", ...flags], folder);
    for (const file of ["sampling.mjs", "sampling.cjs"]) {
      assertEquals(await succeed(["node", file], folder), "sampled\n");
    }
    // Version 5 needs a newer engine than Node 20.
    await succeed(["npm", "install", "--no-audit", "--no-fund", "fast-check@5"], folder);
    await succeed(["node", TSC, "sampling.mts", ...flags, "--target", "esnext"], folder);
    assertEquals(await succeed([tool("bun"), "sampling.mjs"], folder), "sampled\n");
  }));

Deno.test("a git URL installs, and builds on the way", () =>
  inEmptyFolder(async (folder) => {
    const [repository, app] = [`${folder}/repository`, `${folder}/app`];
    cpSync(ROOT, repository, {
      recursive: true,
      filter: (path) => !/\/(?:node_modules|\.git|\.out)$/.test(path),
    });
    const git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.com"];
    for (const args of [["init"], ["add", "."], ["commit", "-m", "All"]]) {
      await succeed([...git, ...args], repository);
    }
    Deno.mkdirSync(app);
    await tryOut(app, `git+file://${repository}`);
  }));

Deno.test("mod.ts and arbitrary.ts run when imported by URL, with no import map", () =>
  inEmptyFolder(async (folder) => {
    const server = Deno.serve(
      { hostname: "127.0.0.1", port: 0, onListen() {} },
      ({ url }) =>
        new Response(readFileSync(ROOT + new URL(url).pathname), {
          headers: { "content-type": "application/typescript" },
        }),
    );
    try {
      const base = `http://127.0.0.1:${server.addr.port}`;
      const env = {
        DENO_DIR: `${folder}/cache`,
        NO_PROXY: `127.0.0.1,${Deno.env.get("NO_PROXY") ?? ""}`,
      };
      for (const [code, expected] of [[example, printed], [SAMPLING, "sampled\n"]]) {
        writeFiles(folder, {
          "main.ts": code.replace(
            /"@keelson\/kit(.*)"/g,
            (_, entry) => `"${base}${config.exports[`.${entry}`].slice(1)}"`,
          ),
        });
        const command = [Deno.execPath(), "run", "--check", "--allow-import", "main.ts"];
        assertEquals(await succeed(command, folder, env), expected);
      }
    } finally {
      await server.shutdown();
    }
  }));
