// The build mends what `deno doc` writes, and a later Deno may write it otherwise.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import config from "../deno.json" with { type: "json" };
import { filesIn } from "../scripts/_deno.ts";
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

  // macOS and Windows would keep only one of `optional.html` and `Optional.html`.
  const pages = filesIn([`${ROOT}/reference`], /\.html$/);
  assertEquals(new Set(pages.map((page) => page.toLowerCase())).size, pages.length);
  assertStringIncludes(textOf("validate/~/Meta__type.html"), "import { type Meta } from");
  assertStringIncludes(read("search_index.js"), '"name":"Meta"');

  for (const page of pages) {
    const links = Deno.readTextFileSync(page).matchAll(/ href="([^":#]+\.html)"/g);
    for (const [, link] of links) {
      assert(
        existsSync(resolve(dirname(page), link.replaceAll("&#x2F;", "/"))),
        `${page}: ${link}`,
      );
    }
  }
});
