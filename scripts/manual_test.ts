// Every link between the pages of the manual leads to a file, and to a heading that is there.
import { assert, assertEquals } from "@std/assert";
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { filesIn } from "./_deno.ts";

const proseOf = (page) => Deno.readTextFileSync(page).replace(/^```[^]*?^```/gm, "");

/** The anchors that GitHub gives the headings of a page. */
function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-")
  );
}

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split("#");
  const target = path ? posix.join(posix.dirname(page), path) : page;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

for (const page of ["README.md", "CONTRIBUTING.md", ...filesIn(["docs"], /\.md$/)]) {
  Deno.test(`${page} has no dead link`, () => {
    const links = [...proseOf(page).matchAll(/\]\((?!https:)([^)]+)\)/g)].map(([, link]) => link);
    assert(links.length, "A page leads on to another");
    assertEquals(links.filter((link) => !leadsSomewhere(page, link)), []);
  });
}
