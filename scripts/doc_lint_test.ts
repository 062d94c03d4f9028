import { assertEquals } from "@std/assert";
import { faultsInDocs } from "./_doc_lint.ts";

/** The rule and the line of each fault in a module. */
function faultsIn(...lines) {
  const folder = Deno.makeTempDirSync();
  try {
    Deno.writeTextFileSync(`${folder}/mod.ts`, lines.join("\n"));
    return faultsInDocs([`${folder}/mod.ts`]).map((fault) =>
      /^error\[(.*?)\][^]*?mod\.ts:(\d+)/.exec(fault)?.slice(1).join(" ") ?? "unreadable"
    );
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

const OVERLOADS = [
  "export function echo(value: string): string;",
  "export function echo(value: number): number;",
  "export function echo(value: unknown): unknown { return value; }",
];

Deno.test("of a function's overloads, only the first needs a comment", () => {
  assertEquals(faultsIn("/** Gives its argument. */", ...OVERLOADS), []);
  assertEquals(faultsIn(...OVERLOADS), ["missing-jsdoc 1"]);
});

Deno.test("every other fault counts, also beside overloads", () => {
  const documented = ["/** Gives its argument. */", ...OVERLOADS];
  assertEquals(faultsIn(...documented, "export const depth = 1;"), ["missing-jsdoc 5"]);
  assertEquals(
    faultsIn(...documented, "/** Rolls. */", "export function roll() { return Math.random(); }"),
    ["missing-return-type 6"],
  );
  assertEquals(faultsIn("export function ("), ["unreadable"]);
});
