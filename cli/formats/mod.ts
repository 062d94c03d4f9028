// The formats by name and by extension. The parser of each is loaded only for its own files.
import { basename } from "node:path";
import { hasOwn } from "../../containers/_own.ts";
import type { OwnFormat, WholeFormat } from "./format.ts";

const json = () => import("./json.ts");
const ndjson = () => import("./ndjson.ts");

export const FORMATS: Record<string, () => Promise<WholeFormat | OwnFormat>> = {
  json,
  jsonc: json,
  "strict-json": () => import("./strict_json.ts"),
  yaml: () => import("./yaml.ts"),
  toml: () => import("./toml.ts"),
  ndjson,
  jsonl: ndjson,
  csv: () => import("./csv.ts"),
  tsv: () => import("./tsv.ts"),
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

/** The format that a file is read in, given any that the user has chosen. npm refuses a lax `package.json`. */
export function formatFor(path: string, chosen: string | undefined): string | undefined {
  const format = chosen ?? (path === "-" ? "json" : formatOfFile(path));
  const isJson = format === "json" || format === "jsonc";
  return isJson && basename(path) === "package.json" ? "strict-json" : format;
}
