// What an entry point exports is a promise, so no name may come or go unnoticed. After a change that
// is meant, write the list again: deno test -A --no-check scripts/exports_test.ts -- --update
import { assertEquals } from "@std/assert";
import config from "../deno.json" with { type: "json" };

const LIST = new URL("exports.json", import.meta.url);

/** The names of the values and types that each entry point exports. */
function exportedNames() {
  const files = Object.values(config.exports).map((path) => new URL(`../${path}`, import.meta.url));
  const { stdout } = new Deno.Command(Deno.execPath(), {
    args: ["doc", "--json", ...files.map(String)],
    stderr: "inherit",
  }).outputSync();
  const { nodes } = JSON.parse(new TextDecoder().decode(stdout));
  const isExported = ({ declarations }) =>
    declarations.some((one) => one.declarationKind === "export");
  return Object.fromEntries(
    Object.keys(config.exports).map((entry, index) => [
      entry,
      nodes[files[index]].symbols.filter(isExported).map(({ name }) => name).sort(),
    ]),
  );
}

Deno.test("every entry point exports the listed names", () => {
  const names = exportedNames();
  if (Deno.args.includes("--update")) {
    Deno.writeTextFileSync(LIST, JSON.stringify(names, null, 2) + "\n");
  }
  assertEquals(names, JSON.parse(Deno.readTextFileSync(LIST)));
});
