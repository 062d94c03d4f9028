// Schemas that `keelson compile` has written, where code generation is forbidden, beside `compile`.
import Ajv from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { installed } from "./_installed.ts";
import { bundle, HERE, start } from "./_process.ts";
import { USER } from "./programs.ts";
import { sizeOf } from "./size.ts";
import { table } from "./table.ts";

const NAMES = ["flat", "nested", "union", "tree"];
const FORBIDDEN = "--disallow-code-generation-from-strings";

const compileAhead = (source: string, out: string) =>
  execFileSync("node", [
    `${HERE}/../bin/keelson.cjs`,
    "compile",
    source,
    "--out",
    `${HERE}/.out/${out}`,
  ]);

const entrant = (name: string, from: string, prepare: string) =>
  bundle(
    name,
    `import { serve } from "./_time.ts";
    import jobs from "./jobs/validation.ts";
    import { compile, parse } from "../validate/mod.ts";
    const module = await import(${JSON.stringify(`${HERE}/.out/`)} + "${from}");
    await serve(jobs, Object.fromEntries(Object.entries(module).map(([name, given]) => {
      const schema = ${prepare};
      return [name + " parse", (input) => parse(schema, input)];
    })));`,
  );

async function speeds(): Promise<string> {
  const exports = NAMES.map((name) => `export const ${name} = schemas.${name}();`).join("");
  compileAhead(
    await bundle("schemas", `import { schemas } from "./entrants/keelson.ts"; ${exports}`),
    "ahead.mjs",
  );
  const scripts = [
    await entrant("run_ahead", "ahead.mjs", "given"),
    await entrant("run_compiled", "schemas.mjs", "compile(given)"),
  ];
  const rows = NAMES.map((name) => [`${name} parse`]);
  for (const runtime of ["deno", "node"] as const) {
    const children = [start(runtime, scripts[0], FORBIDDEN), start(runtime, scripts[1])];
    for (const child of children) await child.ask();
    for (const row of rows) {
      const best = [Infinity, Infinity];
      for (let i = 0; i < 200; i++) {
        best[i % 2] = Math.min(best[i % 2], await children[i % 2].ask<number>(row[0]));
      }
      row.push((best[0] / best[1]).toFixed(2));
    }
    for (const child of children) child.stop();
  }
  return table(["Job", "Ratio to `compile` on Deno", "On Node"], rows);
}

async function sizes(): Promise<string> {
  installed();
  const properties = { name: { type: "string", minLength: 1 }, age: { type: "number" } };
  const document = { type: "object", properties, required: ["name", "age"] };
  const ajv = new Ajv({ allErrors: true, code: { source: true, esm: true } });
  writeFileSync(`${HERE}/.out/ajv.mjs`, standalone(ajv, ajv.compile(document)));
  writeFileSync(`${HERE}/.out/user.json`, JSON.stringify(document));
  // That module imports the package by its name.
  compileAhead(`${HERE}/.out/user.json`, "installed/document.mjs");
  compileAhead(
    await bundle("user", `import * as v from "../validate/mod.ts"; export default ${USER};`),
    "native.mjs",
  );
  const programs = {
    "a small schema of ours": "native",
    "the same as a JSON Schema": "installed/document",
    "Ajv's standalone code": "ajv",
  };
  const rows = [];
  for (const [name, file] of Object.entries(programs)) {
    rows.push([name, await sizeOf(`export { default } from "../${file}.mjs";`)]);
  }
  return table(["Compiled ahead of time", "Bytes"], rows);
}

export const ahead = async (): Promise<string> => `${await speeds()}\n\n${await sizes()}`;
