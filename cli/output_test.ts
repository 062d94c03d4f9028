import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { inFolder, posixTest, ROOT } from "./_test_command.ts";
import { deliver } from "./output.ts";

const SCHEMA = JSON.stringify({ type: "object", properties: { a: { $ref: "part.json" } } });
const FILES = { "s.json": SCHEMA, "part.json": "{}" };

Deno.test("--check passes over CRLF, and over nothing else", () =>
  inFolder(FILES, async ({ keelson, write }) => {
    const { out } = await keelson("types s.json");
    for (
      const [text, code] of [
        [out.replaceAll("\n", "\r\n"), 0],
        [out.replaceAll("\n", "\r"), 1],
        [out.replace("\n", "\r\r\n"), 1],
      ]
    ) {
      write("out.ts", text);
      assertEquals((await keelson("types s.json --out out.ts --check")).code, code);
    }
  }));

posixTest(
  "--out never overwrites a schema, by any link",
  () =>
    inFolder(FILES, async ({ keelson, folder }) => {
      symlinkSync("s.json", `${folder}/soft.ts`);
      symlinkSync("part.json", `${folder}/part.ts`);
      symlinkSync(".", `${folder}/here`);
      linkSync(`${folder}/s.json`, `${folder}/hard.ts`);
      for (const out of ["soft.ts", "hard.ts", "here/s.json", "part.json", "part.ts"]) {
        const { code, err } = await keelson(`types s.json --out ${out}`);
        assertEquals(code, 2, out);
        assertStringIncludes(err, "would overwrite");
      }
      for (const [name, text] of Object.entries(FILES)) {
        assertEquals(readFileSync(`${folder}/${name}`, "utf8"), text);
      }
    }),
);

Deno.test("--out overwrites its own code and an empty file, whatever their names", () =>
  inFolder({ ...FILES, "empty.json": "" }, async ({ keelson }) => {
    for (const out of ["new.json", "new.json", "new.json --check", "empty.json"]) {
      assertEquals((await keelson(`types s.json --out ${out}`)).code, 0, out);
    }
    assertEquals((await keelson("types s.json --out part.json --check")).code, 1);
  }));

posixTest(
  "--out writes through a link, keeps a file's permissions, and leaves no draft",
  () =>
    inFolder({ ...FILES, "real/old.ts": "old" }, async ({ keelson, folder }) => {
      chmodSync(`${folder}/real/old.ts`, 0o640);
      const { out } = await keelson("types s.json");
      for (const name of ["old.ts", "new.ts"]) {
        symlinkSync(`real/${name}`, `${folder}/${name}`);
        assertEquals((await keelson(`types s.json --out ${name}`)).code, 0);
        assert(lstatSync(`${folder}/${name}`).isSymbolicLink());
        assertEquals(readFileSync(`${folder}/real/${name}`, "utf8"), out);
      }
      assertEquals(lstatSync(`${folder}/real/old.ts`).mode & 0o777, 0o640);
      assertEquals(readdirSync(`${folder}/real`).sort(), ["new.ts", "old.ts"]);
    }),
);

Deno.test("--out needs leave to write that file alone", () =>
  inFolder({ ...FILES, "out.ts": "old".repeat(1000) }, async ({ keelson, deno, folder }) => {
    const flags = ["--quiet", "--no-prompt", "--config", `${ROOT}/deno.json`, "-R", "-W=out.ts"];
    const { code, err } = await deno([
      "run",
      ...flags,
      `${ROOT}/cli/mod.ts`,
      "types",
      "s.json",
      "--out",
      "out.ts",
    ]);
    assertEquals(code, 0, err);
    assertEquals(readFileSync(`${folder}/out.ts`, "utf8"), (await keelson("types s.json")).out);
  }));

Deno.test("of files that go together, none is written unless all can be", () =>
  inFolder({ "old.js": "old", "taken.d.ts/file": "" }, ({ folder }) => {
    const others = { [`${folder}/taken.d.ts`]: "types" };
    for (const name of ["old.js", "new/new.js"]) {
      const call = { flags: { out: `${folder}/${name}` } };
      assertThrows(() => deliver("code", call, others), Error, "taken.d.ts: it is a folder");
    }
    assertEquals(readFileSync(`${folder}/old.js`, "utf8"), "old");
    assertEquals(readdirSync(folder).sort(), ["old.js", "taken.d.ts"]);
  }));
