// What a subcommand is given.
import type { FromJsonSchemaOptions } from "../validate/json_schema.ts";
import type { Terminal } from "./terminal.ts";

/** The flags of any subcommand. */
export interface Flags {
  schema?: string;
  as?: string;
  format?: string;
  "no-formats"?: boolean;
  name?: string;
  out?: string;
  check?: boolean;
  refs?: string;
  config?: string;
  locale?: string;
  strict?: boolean;
  lenient?: boolean;
  bigints?: boolean;
  document?: boolean;
  closed?: boolean;
}

export interface Call {
  flags: Flags;
  operands: string[];
  terminal: Terminal;
  /** The URL of the command's own source, if it runs from that. */
  home: string | undefined;
}

/**
 * How every subcommand reads a JSON Schema. The options are plain JSON, and leave out what is the
 * importer's default, so that `compile` can write them into a module.
 */
export function importerOptions(flags: Flags): FromJsonSchemaOptions {
  return {
    messages: true,
    ...flags["no-formats"] && { assertFormats: false },
    ...flags.strict && { strict: true },
    ...flags.lenient && { lenient: true },
  };
}
