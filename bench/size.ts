// What a program pays in its bundle for the built package, minified and gzipped.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { installed } from "./_installed.ts";
import { HERE } from "./_process.ts";
import { BOOKING, PROGRAMS } from "./programs.ts";
import { table } from "./table.ts";

const gzipped = (text: string) => gzipSync(text, { level: 9 }).length;

/** The bytes of a program with esbuild. */
export async function sizeOf(program: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents: program, resolveDir: installed() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  return gzipped(outputFiles[0].text);
}

/** The bytes of each program with Vite, which runs on Node. */
export function sizesWithVite(programs: string[]): number[] {
  const entries = programs.map((program, index) => {
    const path = `${installed()}/program${index}.js`;
    writeFileSync(path, program);
    return path;
  });
  const bundles = execFileSync("node", [`${HERE}/_vite.mjs`, ...entries], { maxBuffer: Infinity });
  return JSON.parse(String(bundles)).map(gzipped);
}

/** Programs that take one string schema: alone, and from modules that also export a form. */
export function oneOfMany(): Record<string, string> {
  const name = `import * as v from "@keelson/kit/validate";
    export const Name = v.pipe(v.string(), v.minLength(1));`;
  const folder = installed();
  writeFileSync(`${folder}/shared.js`, `${name} export const Form = v.coerce(${BOOKING});`);
  const command = [`${HERE}/../bin/keelson.cjs`, "compile", "shared.js", "--out", "ahead.js"];
  execFileSync("node", command, { cwd: folder });
  return {
    "a string schema": name,
    "the same, from a module that also exports the form": 'export { Name } from "./shared.js";',
    "the same, from that module compiled ahead": 'export { Name } from "./ahead.js";',
  };
}

export async function sizes(): Promise<string> {
  const programs = Object.entries({ ...PROGRAMS, ...oneOfMany() });
  const withVite = sizesWithVite(programs.map(([, program]) => program));
  const rows = [];
  for (const [index, [name, program]] of programs.entries()) {
    rows.push([name, await sizeOf(program), withVite[index]]);
  }
  return table(["Program", "Bytes with esbuild", "With Vite"], rows);
}
