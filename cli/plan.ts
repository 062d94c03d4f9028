// How one file is to be checked. `check` follows a plan to find issues, and `fetch` to learn its schemas.
import { pathToFileURL } from "node:url";
import type { Schema } from "../validate/types.ts";
import { unknown } from "../validate/values.ts";
import { checkFile } from "./check_file.ts";
import { Failure } from "./failure.ts";
import type { Job } from "./formats/format.ts";
import { nameIn, type SchemaName } from "./schemas.ts";

export interface Plan {
  path: string;
  format: string | undefined;
  locale?: string | undefined;
  /** The schema of all that the file holds, whatever that names for itself. */
  schema?: SchemaName | Schema | undefined;
  /** Gives the schema of a document that names none. Where this is set, a file may have no schema at all. */
  fallback?: (() => Promise<SchemaName | undefined>) | undefined;
}

/** Who is told what a check finds. */
export type Listener = Pick<Job, "report" | "note" | "breathe">;

/** The schema of what is not to be checked. */
export const ANYTHING: Schema = /* @__PURE__ */ unknown();

/** Checks a file, and tells whether it had a schema. Of one that has none, nothing is reported. */
export async function follow(
  { path, format, locale, schema, fallback }: Plan,
  load: (name: SchemaName) => Promise<Schema>,
  listener: Listener,
): Promise<boolean> {
  let hasSchema = !!schema || !fallback;
  let hasUnchecked = false;
  const held: Parameters<Job["report"]>[] = [];

  async function schemaFor(named: string | undefined): Promise<Schema> {
    if (typeof schema === "function") return schema;
    const name = schema ?? (named ? nameIn(pathToFileURL(path), named) : await fallback?.());
    if (name) {
      hasSchema = true;
      return await load(name);
    }
    if (!fallback) throw new Failure("it names no schema; give one with --schema");
    hasUnchecked = true;
    return ANYTHING;
  }

  const report: Job["report"] = (...found) => {
    // Text that cannot be read may name a schema for all we know, so its fault counts.
    if (found[0].code !== "duplicate_key") hasSchema = true;
    held.push(found);
    if (hasSchema) release();
  };

  function release(): void {
    for (const found of held.splice(0)) listener.report(...found);
  }

  await checkFile({ ...listener, path, locale, schemaFor, report }, format);
  if (!hasSchema) return false;
  release();
  if (hasUnchecked) listener.note("a document in it names no schema, and was not checked");
  return true;
}
