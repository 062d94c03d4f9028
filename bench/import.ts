// The time of an import in a new Node process, beside valibot's and zod's.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { installed } from "./_installed.ts";
import { table } from "./table.ts";

const PACKAGES = ["@keelson/kit/validate", "valibot", "zod"];
const RUNS = 25;

/** Each script prints the milliseconds between the lines before and after its import. */
const WAYS = {
  import: ["mjs", (name: string) => `await import("${name}")`],
  require: ["cjs", (name: string) => `require("${name}")`],
} as const;

export function importTimes(): string {
  const folder = installed();
  const rows = Object.entries(WAYS).map(([way, [extension, load]]) => {
    const scripts = PACKAGES.map((name, index) => {
      const path = `${folder}/load${index}.${extension}`;
      writeFileSync(
        path,
        `const start = performance.now(); ${load(name)}; const end = performance.now();
        console.log(JSON.stringify(end - start));`,
      );
      return path;
    });
    const best = scripts.map(() => Infinity);
    for (let run = 0; run < RUNS; run++) {
      for (const [index, script] of scripts.entries()) {
        best[index] = Math.min(best[index], Number(execFileSync("node", [script])));
      }
    }
    const [ours, ...theirs] = best;
    const ratios = theirs.map((time, index) =>
      `${(ours / time).toFixed(2)} of ${PACKAGES[index + 1]}`
    );
    return [`\`${way}\``, ours.toFixed(1), ratios.join(", ")];
  });
  return table(["Loading `/validate` by", "Keelson on Node, ms", "Ratio"], rows);
}
