// Checks one file in this process, and gives what the command would be told.
import { rmSync, writeFileSync } from "node:fs";
import { fromJsonSchema } from "../../validate/json_schema.ts";
import * as v from "../../validate/mod.ts";
import { checkFile } from "../check_file.ts";
import { formatFor } from "./mod.ts";

/** `schema` is one of ours, or a document. `places` has each issue as `line:column path code`. */
export async function checked(name, content, schema = {}, { locale, as } = {}) {
  const folder = Deno.makeTempDirSync();
  const path = `${folder}/${name}`;
  const given = typeof schema === "function"
    ? schema
    : fromJsonSchema(schema, { assertFormats: true });
  const found = { places: [], messages: [], shown: [], notes: [] };
  try {
    writeFileSync(path, content);
    await checkFile({
      path,
      locale,
      schemaFor: () => Promise.resolve(given),
      report({ path, code, message }, position, text) {
        const place = position && `${position.line}:${position.column}`;
        found.places.push([place, path.join("."), code].filter(Boolean).join(" "));
        found.messages.push(message);
        found.shown.push(text);
      },
      note: (text) => found.notes.push(text),
      breathe: () => Promise.resolve(),
    }, formatFor(path, as));
    return found;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const placesIn = async (...args) => (await checked(...args)).places;

/** The same, with the `values` that have passed a schema of ours. */
export async function read(name, content, schema = v.unknown(), options = {}) {
  const values = [];
  const keeping = v.pipe(schema, v.check((value) => values.push(structuredClone(value)) > 0));
  return { ...await checked(name, content, keeping, options), values };
}

export const valuesIn = async (...args) => (await read(...args)).values;

/** The path of each part of a value, from its own. */
export function pathsIn(value, path = []) {
  const parts = typeof value === "object" && value ? Object.entries(value) : [];
  return [path, ...parts.flatMap(([key, part]) => pathsIn(part, [...path, key]))];
}

/** The text from each position on. */
export const textsAt = (text, positions) =>
  positions.map(({ line, column }) =>
    text.split("\n").slice(line - 1).join("\n").slice(column - 1)
  );
