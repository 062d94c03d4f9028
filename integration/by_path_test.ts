// Deno checks what is imported by path with the options of the project that imports it.
import { assertEquals } from "@std/assert";
import { relative } from "node:path";
import config from "../deno.json" with { type: "json" };
import { ROOT, run, writeFiles } from "./_project.ts";

Deno.test("a stricter Deno project imports the sources by path, with no error or warning", async () => {
  const folder = Deno.makeTempDirSync();
  try {
    const entries = Object.entries(config.exports).filter(([name]) => name !== "./cli").map((
      [name, path],
    ) => [config.name + name.slice(1), relative(folder, `${ROOT}/${path}`)]);
    const compilerOptions = {
      noUncheckedIndexedAccess: true,
      noImplicitReturns: true,
      noUnusedLocals: true,
      verbatimModuleSyntax: true,
    };
    writeFiles(folder, {
      "deno.json": JSON.stringify({ imports: Object.fromEntries(entries), compilerOptions }),
      "main.ts": entries.map(([name]) => `import "${name}";`).join("\n"),
    });
    const { code, output } = await run([Deno.execPath(), "run", "--check", "main.ts"], folder);
    assertEquals(output.replace(/^(?:Check|Download) .*\n/gm, ""), "");
    assertEquals(code, 0);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
});
