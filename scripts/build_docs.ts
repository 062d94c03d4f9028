// Builds the searchable reference in reference/, from the comments of every entry point. `deno doc`
// reads a copy of the source, changed where its pages would otherwise mislead.
import { cpSync, existsSync, rmSync } from "node:fs";
import { dirname, posix, resolve } from "node:path";
import { AREAS, deno, filesIn } from "./_deno.ts";
import config from "../deno.json" with { type: "json" };
import exported from "./exports.json" with { type: "json" };

const OUTPUT = resolve("reference");
const ENTRIES: Record<string, string> = config.exports;

function rewrite(path: string, change: (text: string) => string): void {
  Deno.writeTextFileSync(path, change(Deno.readTextFileSync(path)));
}

/**
 * A list of functions shows the signature that has the body, which no caller of an overloaded one
 * sees. This hides it behind a copy of the last overload.
 */
function withPublicSignatures(source: string): string {
  const parts = source.split(/^(?=export function )/m);
  const names = parts.map((part) => /^export function (\w+)/.exec(part)?.[1]);
  return parts.map((part, index) => {
    const name = names[index];
    const isBody = name && name === names[index - 1] && name !== names[index + 1];
    if (!isBody) return part;
    const lastOverload = parts[index - 1]!.replace(/^(?:\/\/|\/\*\*| \*).*/gm, "").trimEnd();
    return `${lastOverload.slice(0, -1)} {}\n${part.replace("export function ", "function _")}`;
  }).join("");
}

/**
 * Matches each name, such as `Optional`, that an entry point exports beside one in lower case. On macOS
 * and Windows their two pages would be one file.
 */
function twinsPattern(): RegExp {
  const twins = Object.values<string[]>(exported).flatMap((names) =>
    names.filter((name) => {
      const lower = name.charAt(0).toLowerCase() + name.slice(1);
      return lower !== name && names.includes(lower);
    })
  );
  return new RegExp(`\\b(?:${twins.join("|")})\\b`, "g");
}

/** The mark that keeps such a name apart stays only in the name of its page. */
function withoutTwinMarks(text: string): string {
  return text.replace(/__type(?![\w.~]*\.html)/g, "");
}

/** The first sentence of a module's comment. */
function summaryOf(path: string): string {
  const comment = /\/\*\*([^]*?)\*\//.exec(Deno.readTextFileSync(path))?.[1] ?? "";
  const prose = comment.replace(/\s*\n \*\s*/g, " ").trim();
  return /^.*?\.(?= |$)/.exec(prose)?.[0] ?? "";
}

/** Lines for the comment of an entry point, which link to those below it. No page does so itself. */
function linksBelow(entry: string): string {
  return Object.entries(ENTRIES)
    .filter(([other]) => other.startsWith(`${entry}/`))
    .map(([other, path]) => {
      const page = `${posix.relative(entry, other)}/index.html`;
      return ` * - [${other.slice(2)}](${page}): ${summaryOf(path)}\n`;
    })
    .join("");
}

/** The import under "Usage" lacks the name of the package. */
function withFullImports(html: string): string {
  return html.replace(
    /(?<= from &quot;)[\w/-]+(?=&quot;)/g,
    (folder) => `./${folder}` in ENTRIES ? `${config.name}/${folder}` : folder,
  );
}

/** An internal type that several entry points export has links, but not always a page. */
function withoutDeadLinks(html: string, page: string): string {
  return html.replace(/ href="([^":#]+\.html)"/g, (attribute, link: string) => {
    const target = resolve(dirname(page), link.replaceAll("&#x2F;", "/"));
    return existsSync(target) ? attribute : "";
  });
}

const home = Deno.cwd();
const copy = Deno.makeTempDirSync();
for (const path of [...AREAS, "cli", "mod.ts", "deno.json"]) {
  cpSync(path, `${copy}/${path}`, { recursive: true });
}
Deno.chdir(copy);

const twins = twinsPattern();
for (const path of filesIn([...AREAS, "cli"], /\.ts$/)) {
  rewrite(path, (source) => withPublicSignatures(source).replace(twins, "$&__type"));
}
for (const [entry, path] of Object.entries(ENTRIES)) {
  const links = linksBelow(entry);
  rewrite(path, (text) => text.replace(" * @module", () => `${links} *\n * @module`));
}
// What these two hand on has pages of its own, and would be listed and found again.
rewrite("mod.ts", (text) => text.replace(/^export [^;]*;/gm, ""));
rewrite("fp/mod.ts", (text) => text.replace(/^export \* as .*/gm, ""));

rmSync(OUTPUT, { recursive: true, force: true });
const options = ["--html", `--name=${config.name}`, `--output=${OUTPUT}`];
await deno("doc", ...options, ...Object.values(ENTRIES));
Deno.chdir(home);
rmSync(copy, { recursive: true });

for (const page of filesIn([OUTPUT], /\.html$/)) {
  rewrite(page, (html) => withoutDeadLinks(withFullImports(withoutTwinMarks(html)), page));
}
rewrite(`${OUTPUT}/search_index.js`, withoutTwinMarks);
// Three modules have a `GroupBy`, so a result of a search says where it is.
rewrite(
  `${OUTPUT}/search.js`,
  (script) => script.replace("${result.name}</span>", "${result.name} · ${result.file}</span>"),
);
