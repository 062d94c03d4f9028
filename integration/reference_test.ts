// The build mends what `deno doc` writes, and a later Deno may write it otherwise.
import { assert, assertStringIncludes } from "@std/assert";
import { existsSync } from "node:fs";
import config from "../deno.json" with { type: "json" };
import { ROOT, succeed } from "./_project.ts";

const read = (path) => Deno.readTextFileSync(`${ROOT}/reference/${path}`);
const textOf = (path) => read(path).replace(/<[^>]*>/g, "").replaceAll("&quot;", '"');

Deno.test("the reference leads to every entry point, and shows what a caller writes", async () => {
  await succeed([Deno.execPath(), "run", "-A", "scripts/build_docs.ts"], ROOT);

  for (const entry of Object.keys(config.exports).slice(1)) {
    const page = `${entry.slice(2)}/index.html`;
    assertStringIncludes(read("index.html"), `href="${page}"`);
    assert(existsSync(`${ROOT}/reference/${page}`), page);
  }
  assertStringIncludes(textOf("fp/num/index.html"), "Add(amount: number,value: number): number");
  assertStringIncludes(textOf("fp/num/~/Add.html"), 'import { Add } from "@keelson/kit/fp/num"');
  assertStringIncludes(textOf("fp/~/Return.html"), "which is the same function");
  assertStringIncludes(read("search.js"), "· ${result.file}");
});
