// What a program gets from a module that `keelson compile` wrote: its bundle, and its types under tsc.
import { assert, assertEquals } from "@std/assert";
import { readFileSync } from "node:fs";
import { project, succeed, tool, TSC, writeFiles } from "./_project.ts";

const BIN = "node_modules/@keelson/kit/bin/keelson.cjs";
const TSC_FLAGS = ["--strict", "--declaration", "--module", "nodenext", "--ignoreConfig"];

const folder = project("compiled_module", {
  "schemas.ts": `import * as v from "@keelson/kit/validate";
    export const Email = v.pipe(v.string(), v.email());
    export const Boat = v.object({ boatName: v.string() });
    export type Boat = v.Infer<typeof Boat>;
    export const Search = v.coerce(v.object({ searchPage: v.number() }));`,
});
await succeed(["node", TSC, "schemas.ts", "--outDir", "dist", ...TSC_FLAGS], folder);
await succeed(["node", BIN, "compile", "dist/schemas.js", "--out", "ahead.js"], folder);
await succeed(["node", BIN, "compile", "dist/schemas.js", "--out", "typed.ts"], folder);

async function bundled(name, from) {
  writeFiles(folder, {
    "main.js": `import { ${name} } from "${from}"; console.log(${name}(location.hash));`,
    "vite.config.js": `export default { logLevel: "error", build: { outDir: "out",
      rollupOptions: { input: "main.js", output: { entryFileNames: "main.js" } } } };`,
  });
  await succeed([tool("vite"), "build"], folder);
  return readFileSync(`${folder}/out/main.js`, "utf8");
}

Deno.test("under Vite, a schema of a compiled module brings none of the others", async () => {
  const original = await bundled("Email", "./dist/schemas.js");
  for (const from of ["./ahead.js", "./typed.ts"]) {
    const email = await bundled("Email", from);
    assert(email.length <= original.length * 1.02, `${email.length} against ${original.length}`);
    const boat = await bundled("Boat", from);
    assertEquals([boat.includes("boatName"), boat.includes("searchPage")], [true, false]);
  }
});

Deno.test("a package that is built from a compiled module passes on its types", async () => {
  await succeed(["node", TSC, "typed.ts", ...TSC_FLAGS], folder);
  Deno.removeSync(`${folder}/typed.ts`);
  for (const from of ["./ahead.js", "./typed.js"]) {
    writeFiles(folder, {
      "use.ts": `import { Boat, Search } from "${from}";
        export const boat: Boat | undefined = Boat({}).value;
        export const page: number | undefined = Search({}).value?.searchPage;
        // @ts-expect-error: a name is text
        export const wrong: Boat = { boatName: 1 };`,
    });
    await succeed(["node", TSC, "use.ts", "--noEmit", ...TSC_FLAGS], folder);
  }
});
