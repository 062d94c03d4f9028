// The formats by name and by extension. The parser of each is loaded only for its own files.
import { basename } from "node:path";
import { hasOwn } from "../../containers/_own.ts";
import type { OwnFormat, WholeFormat } from "./format.ts";

const json = () => import("./json.ts");
const ndjson = () => import("./ndjson.ts");
const csv = () => import("./csv.ts");

export const FORMATS: Record<string, () => Promise<WholeFormat | OwnFormat>> = {
  json,
  jsonc: json,
  "strict-json": () => import("./strict_json.ts"),
  yaml: () => import("./yaml.ts"),
  toml: () => import("./toml.ts"),
  ndjson,
  jsonl: ndjson,
  csv,
  tsv: csv,
  env: () => import("./dotenv.ts"),
};

/** The format that has this name or extension, if any has. */
export function formatNamed(given: string): string | undefined {
  const name = given.toLowerCase().replace(/^\./, "").replace(/^yml$/, "yaml");
  return hasOwn(FORMATS, name) ? name : undefined;
}

/** The format that the name of a file tells. */
export function formatOfFile(path: string): string | undefined {
  const name = basename(path);
  return formatNamed(/\.[^.]*$/.exec(name)?.[0] ?? "") ??
    (name.startsWith(".env.") ? "env" : undefined);
}

/** The format that a file is read in. npm refuses a `package.json` that is not strict. */
export function formatFor(path: string, format: string): string {
  const isJson = format === "json" || format === "jsonc";
  return isJson && basename(path) === "package.json" ? "strict-json" : format;
}
