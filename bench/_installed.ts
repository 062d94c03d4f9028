import { cpSync, rmSync, writeFileSync } from "node:fs";
import { HERE } from "./_process.ts";

let folder: string | undefined;

/** A folder that sees the built package as installed, beside the peers. */
export function installed(): string {
  if (folder) return folder;
  folder = `${HERE}/.out/installed`;
  rmSync(folder, { recursive: true, force: true });
  for (const part of ["package.json", "esm", "script"]) {
    cpSync(`${HERE}/../${part}`, `${folder}/node_modules/@keelson/kit/${part}`, {
      recursive: true,
    });
  }
  writeFileSync(`${folder}/package.json`, '{ "type": "module" }');
  return folder;
}
