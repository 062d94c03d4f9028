// The package's modules are joined into a few files. A bundle must get no more of those than of the sources.
import { assert, assertEquals } from "@std/assert";
import { stop } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import config from "../deno.json" with { type: "json" };
import { sizeOf, sizesWithVite } from "./size.ts";

const ROOT = dirname(import.meta.dirname);

/** A use of one small export of each joined file, and of a namespace. */
const USES = [
  ["", "merge", "merge"],
  ["", "arr", "arr.GroupBy"],
  ["", "v", "v.string()"],
  ["/fp", "obj", "obj.Keys"],
  ["/fp/num", "Inc", "Inc"],
  ["/chain", "ChangeRuntimeReturn", "ChangeRuntimeReturn"],
  ["/testing", "firstIt", "firstIt"],
  ["/validate", "email", "email()"],
  ["/validate/locales", "de", "de"],
  ["/validate/openapi", "toProblem", "toProblem"],
  ["/validate/compat/typed", "string", "string"],
];

Deno.test("the joined files shake as well as the sources, with esbuild and Vite", async () => {
  const programs = USES.flatMap(([entry, name, use]) =>
    [config.name + entry, `${ROOT}/${config.exports[`.${entry}`]}`].map((from) =>
      `import { ${name} } from "${from}"; export default ${use};`
    )
  );
  const withEsbuild = await Promise.all(programs.map(sizeOf));
  await stop();
  for (const sizes of [withEsbuild, sizesWithVite(programs)]) {
    USES.forEach(([, , use], index) => {
      const [joined, sources] = sizes.slice(2 * index);
      assert(joined <= sources * 1.02 + 30, `${use}: ${joined} bytes, against ${sources}`);
    });
  }
});

Deno.test("each build has the engine once, and /validate is three files", () => {
  for (const build of ["esm", "script"]) {
    const read = (path) => readFileSync(`${ROOT}/${build}/${path}`, "utf8");
    const scripts = readdirSync(`${ROOT}/${build}`, { recursive: true })
      .filter((path) => path.endsWith(".js"));
    assertEquals(scripts.filter((path) => /^function objectNode\(/m.test(read(path))).length, 1);

    const loaded = new Set(["validate/mod.js"]);
    for (const path of loaded) {
      for (const [, specifier] of read(path).matchAll(/(?:from |require\()"(\..*?)"/g)) {
        loaded.add(new URL(specifier, `file:///${path}`).pathname.slice(1));
      }
    }
    assertEquals(loaded.size, 3);
  }
});
