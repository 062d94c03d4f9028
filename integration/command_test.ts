// The built command on Node and Bun, and the modules that it compiles, where `eval` is forbidden.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { readFileSync } from "node:fs";
import { reportOf } from "./_browser.ts";
import { project, run, succeed, tool, TSC, writeFiles } from "./_project.ts";

const BIN = "node_modules/@keelson/kit/bin/keelson.cjs";

const SCHEMAS = `import * as v from "@keelson/kit/validate";
export const Boat = v.object({ name: v.string(), feet: v.pipe(v.number(), v.min(1)), tenders: v.optional(v.array(v.lazy(() => Tender))) });
const Tender = v.object({ oars: v.number() });`;
const USE = `import { Boat } from "./compiled.js";
export const verdicts = () => [Boat({ name: "Tern", feet: 9, tenders: [{ oars: 2 }] }).value?.feet, Boat({ name: "", feet: 0 }).issues?.[0].code];`;
const VERDICTS = [9, "min"];

const folder = project("command", {
  "schemas.js": SCHEMAS,
  "schemas.ts": SCHEMAS,
  "good.yaml": "name: Tern\nfeet: 31\n",
  "bad.toml": 'name = "Tern"\nfeet = 0\n',
  "rows.csv": "name,feet\nTern,31\nAuk,long\n",
});

for (const runtime of ["node", tool("bun")]) {
  Deno.test(`the command checks files with a module's schema, on ${runtime.split("/").at(-1)}`, async () => {
    const check = (...files) =>
      run([runtime, BIN, "check", "--schema", "schemas.js#Boat", ...files], folder);
    assertEquals((await check("good.yaml")).code, 0);
    const { code, stdout } = await check("bad.toml", "rows.csv");
    assertEquals([code, stdout.match(/^\S+:\d+:\d+/gm)], [1, ["bad.toml:2:8", "rows.csv:3:5"]]);
  });
}

Deno.test("all of a long report reaches a slow pipe", async () => {
  writeFiles(folder, { "many.ndjson": '{"name":1,"feet":1}\n'.repeat(20_000) });
  const line =
    `node ${BIN} check --schema schemas.js#Boat --format json many.ndjson | (sleep 1; cat)`;
  assertStringIncludes(
    JSON.stringify(JSON.parse(await succeed(["sh", "-c", line], folder))),
    "many.ndjson",
  );
});

Deno.test("a Node that cannot load TypeScript is told what to do", async () => {
  if (await succeed(["node", "-p", "!!process.features.typescript"], folder) === "true\n") return;
  const { code, output } = await run(
    ["node", BIN, "compile", "schemas.ts", "--out", "out.ts"],
    folder,
  );
  assertEquals(code, 2);
  assertMatch(output, /Node 22/);
});

Deno.test("a compiled module passes tsc, bundles, and runs where no code may be generated", async () => {
  await succeed([tool("bun"), BIN, "compile", "schemas.ts", "--out", "compiled.ts"], folder);
  writeFiles(folder, {
    "use.ts": USE,
    "node.js": 'import { verdicts } from "./use.js"; console.log(JSON.stringify(verdicts()));',
    "worker.js": `import { verdicts } from "./use.js";
      export default { test() { if (JSON.stringify(verdicts()) !== '${
      JSON.stringify(VERDICTS)
    }') throw new Error("wrong"); } };`,
    // Violations are reported later, in their order. So once that of an inline script has come, all have.
    "page.js": `const violations = [];
      let found;
      addEventListener("securitypolicyviolation", ({ blockedURI }) => {
        if (blockedURI !== "inline") violations.push(blockedURI);
        else fetch("/report", { method: "POST", body: JSON.stringify([found, violations]) });
      });
      found = (await import("./use.js")).verdicts();
      document.documentElement.append(Object.assign(document.createElement("script"), { text: "0" }));`,
    "config.capnp": `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "out/worker.js")], compatibilityDate = "2026-01-01"))]);`,
  });
  await succeed([
    "node",
    TSC,
    "use.ts",
    "--strict",
    "--module",
    "nodenext",
    "--rewriteRelativeImportExtensions",
  ], folder);
  assertEquals(
    JSON.parse(
      await succeed(["node", "--disallow-code-generation-from-strings", "node.js"], folder),
    ),
    VERDICTS,
  );

  await succeed([
    tool("esbuild"),
    "worker.js",
    "page.js",
    "--bundle",
    "--minify",
    "--format=esm",
    "--outdir=out",
  ], folder);
  assertMatch(
    (await run([tool("workerd"), "test", "config.capnp"], folder)).output,
    /\[ PASS \] main/,
  );
  const report = await reportOf(
    "/",
    ({ url }) =>
      url.endsWith(".js")
        ? new Response(readFileSync(`${folder}/out/page.js`), {
          headers: { "content-type": "text/javascript" },
        })
        : new Response('<script type="module" src="/page.js"></script>', {
          headers: { "content-type": "text/html", "content-security-policy": "script-src 'self'" },
        }),
  );
  // A schema that had missed its code would have tried to generate it, and been reported.
  assertEquals(report, [VERDICTS, []]);
});
