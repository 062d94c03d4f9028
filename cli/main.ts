// Reads the arguments, and hands them to a subcommand.
import { parseArgs } from "node:util";
import manifest from "../deno.json" with { type: "json" };
import { didYouMean, listOf, nearestOf } from "../validate/_command.ts";
import type { Call, Flags } from "./call.ts";
import { Failure, wordsOf } from "./failure.ts";
import { Terminal } from "./terminal.ts";

const HELP = `keelson checks data files against a schema, and writes types and compiled schemas.

  keelson check [--schema S] [FILE|DIR|GLOB|-]...
      keelson check --schema boat.schema.json boats/ "logs/**/*.csv"
    --schema S      A JSON Schema in JSON or YAML, a part of one (api.yaml#/components/schemas/Boat),
                    or an export of a module (schemas.js#Boat). Default: what keelson.json gives
                    the file, or its own $schema.
    --config FILE   Default: keelson.json, here or in the nearest folder above. With a config and no
                    operand, every file that has a schema is checked.
    --as FORMAT     json, jsonc, strict-json, yaml, toml, ndjson, jsonl, csv, tsv or env.
                    Default: by the file's name.
    --locale TAG    How a CSV file spells numbers and dates, such as de-DE.
    --format F      text, json or github. Default: text.
    --no-formats    Leave the keyword "format" unchecked.

  keelson fetch [--check] [--config FILE]
    Downloads the catalog and the schemas that check needs into the "refs" of keelson.json.
    No other command uses the network.
    --check         Write nothing, and fail if a copy is stale.

  keelson types S [--name Root] [--out FILE] [--check]
      keelson types api.yaml --out api.ts
    --closed        No index signature for an object that has properties and says nothing of others.
    --document      For OpenAPI: also export the description itself, ready for fromOpenApi.
    --bigints       For OpenAPI: an int64 is a number or a bigint.

  keelson compile S --out FILE [--check]
      keelson compile schemas.ts --out schemas.compiled.ts

  For types and compile:
    --check         Write nothing, and fail if FILE is not up to date.

  For any command:
    --refs DIR      The documents that a $ref or $schema names by URL.
    --strict        Refuse a schema with an unknown keyword or format, or one that has no effect.
    --lenient       Read a schema as its authors meant it: keywords beside a $ref count in every
                    draft, and nullable needs no type beside it.

  keelson --version

Exit codes: 0 all is well; 1 a file has issues or is not up to date; 2 the job could not be done.`;

const SEE_HELP = "; see keelson --help";

const SWITCHES = ["no-formats", "check", "strict", "lenient", "bigints", "document", "closed"];

/** The flags of every subcommand. */
const SHARED = ["refs", "strict", "lenient"];

const COMMANDS: Record<
  string,
  { flags: string[]; load(): Promise<(call: Call) => Promise<number>> }
> = {
  fetch: {
    flags: ["check", "config", ...SHARED],
    load: async () => (await import("./fetch.ts")).fetchSchemas,
  },
  check: {
    flags: ["schema", "as", "format", "no-formats", "locale", "config", ...SHARED],
    load: async () => (await import("./check.ts")).check,
  },
  types: {
    flags: ["name", "out", "check", "bigints", "document", "closed", ...SHARED],
    load: async () => (await import("./types.ts")).types,
  },
  compile: {
    flags: ["out", "check", ...SHARED],
    load: async () => (await import("./compile.ts")).compileAhead,
  },
};

function parse(args: string[], names: string[]): Pick<Call, "flags" | "operands"> {
  const options = Object.fromEntries(
    names.map((
      name,
    ) => [name, { type: SWITCHES.includes(name) ? "boolean" as const : "string" as const }]),
  );
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const seen = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!names.includes(name)) {
      const nearest = nearestOf(rawName, names.map((one) => `--${one}`));
      throw new Failure(`there is no flag ${rawName}${didYouMean(nearest) || SEE_HELP}`);
    }
    if (seen.has(name)) throw new Failure(`${rawName} is given twice`);
    seen.add(name);
    if (SWITCHES.includes(name) && inlineValue) throw new Failure(`${rawName} takes no value`);
    if (!SWITCHES.includes(name) && (!value || (!inlineValue && value.startsWith("--")))) {
      throw new Failure(`${rawName} needs a value`);
    }
  }
  return { flags: values as Flags, operands: positionals };
}

async function dispatch(
  [name = "", ...args]: readonly string[],
  terminal: Terminal,
  home: string | undefined,
): Promise<number> {
  if ([name, ...args].some((arg) => arg === "--help" || arg === "-h") || name === "help") {
    for (const line of HELP.split("\n")) terminal.print(line);
    return 0;
  }
  if ([name, ...args].includes("--version")) {
    terminal.print(manifest.version);
    return 0;
  }
  const names = Object.keys(COMMANDS);
  const command = names.includes(name) && COMMANDS[name];
  if (!command) {
    const hint = didYouMean(nearestOf(name, names)) || SEE_HELP;
    throw new Failure(`the command must be ${listOf(names)}${hint}`);
  }
  const call = { ...parse(args, command.flags), terminal, home };
  return await (await command.load())(call);
}

/** Runs the command, and gives its exit code. */
export async function runCommand(args: readonly string[], home?: string): Promise<number> {
  const terminal = new Terminal();
  function fail(error: unknown): number {
    terminal.complain(wordsOf(error));
    return 2;
  }
  const code = await dispatch(args, terminal, home).catch(fail);
  // Output that was lost is a failure too.
  return await terminal.flush().then(() => code, fail);
}
