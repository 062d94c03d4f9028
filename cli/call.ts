// What a subcommand is given.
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
}

export interface Call {
  flags: Flags;
  operands: string[];
  terminal: Terminal;
  /** The URL of the command's own source, if it runs from that. */
  home: string | undefined;
}
