// Times loading an OpenAPI document and checking a first request, each library in a process of its own.
//
//   openapi_load.ts <document.json> <path of a valid GET request>
import { stop } from "esbuild";
import { bundle, start } from "./_process.ts";
import { SUITES } from "./suites.ts";
import { table } from "./table.ts";

if (Deno.args.length !== 2) {
  throw new RangeError("Give a document in JSON, and the path of a request");
}
const [file, path] = Deno.args.map((arg) => JSON.stringify(arg));
const rows = [];
for (const entrant of SUITES.requests[1]) {
  const script = await bundle(
    `load_${entrant}`,
    `import { readFileSync } from "node:fs";
    import { load } from "./entrants/${entrant}.ts";
    const document = JSON.parse(readFileSync(${file}, "utf8")), input = ["http://localhost" + ${path}];
    new Request(...input);
    const from = performance.now();
    if (!await load(document)(input)) throw new Error("The request was refused");
    console.log(performance.now() - from);`,
  );
  const row: (string | number)[] = [entrant];
  for (const runtime of ["deno", "node"] as const) {
    let best = Infinity;
    for (let i = 0; i < 3; i++) best = Math.min(best, await start(runtime, script).ask<number>());
    row.push(Math.round(best));
  }
  rows.push(row);
}
console.log(table(["Library", "Deno, ms", "Node, ms"], rows));
await stop();
