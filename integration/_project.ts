// Scratch projects and child processes for the tests of the built package.
import { assert } from "@std/assert";
import { spawn } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export const ROOT = dirname(import.meta.dirname);

/** The path of a tool that integration/package.json installs. */
export const tool = (name) => `${ROOT}/integration/node_modules/.bin/${name}`;

export const TSC = `${ROOT}/node_modules/typescript/bin/tsc`;

/** Runs a command to its end. `output` is both streams. */
export function run([command, ...args], cwd, env = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd,
      env: { ...Deno.env.toObject(), NO_COLOR: "1", ...env },
      stdio: ["ignore", "pipe", "pipe"],
      timeout: 300_000,
    });
    let [stdout, output] = ["", ""];
    child.stdout.on("data", (text) => (stdout += text, output += text));
    child.stderr.on("data", (text) => output += text);
    child.on("error", reject).on("close", (code) => resolve({ code, stdout, output }));
  });
}

/** Runs a command that must succeed, and gives its standard output. */
export async function succeed(command, cwd, env) {
  const { code, stdout, output } = await run(command, cwd, env);
  assert(code === 0, `${command.join(" ")} failed:\n${output}`);
  return stdout;
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
}

/** A folder that sees the built package as installed, and this folder's tools. */
export function project(name, files = {}) {
  const folder = `${ROOT}/integration/.out/${name}`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const part of ["package.json", "bin", "esm", "script"]) {
    cpSync(`${ROOT}/${part}`, `${folder}/node_modules/@keelson/kit/${part}`, { recursive: true });
  }
  writeFiles(folder, { "package.json": '{ "type": "module" }', ...files });
  return folder;
}
