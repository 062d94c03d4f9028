// `keelson check`.
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { getOwn } from "../containers/_own.ts";
import { listOf } from "../validate/_command.ts";
import { type Call, type Flags, importerOptions } from "./call.ts";
import { type Config, findConfig, needLocale } from "./config.ts";
import { Failure } from "./failure.ts";
import { filesOf } from "./files.ts";
import { formatFor, formatNamed, formatOfFile, FORMATS } from "./formats/mod.ts";
import { follow, type Listener, type Plan } from "./plan.ts";
import { Refs } from "./refs.ts";
import { Remarks } from "./remarks.ts";
import { type Reporter, REPORTERS, STDIN } from "./reporters.ts";
import type { Repository } from "./repository.ts";
import { nameGiven, refsGiven, type SchemaName, Schemas } from "./schemas.ts";
import { Sources } from "./sources.ts";
import type { Manner } from "./walk.ts";

/** A file to look at. One that `isCounted` is in the last line even if it is passed over. */
interface Target {
  path: string;
  isCounted: boolean;
}

/** What decides which files are checked, and against what. */
interface Setting {
  flags: Flags;
  /** The schema of `--schema`. */
  given: SchemaName | undefined;
  repository: Repository | undefined;
  remarks: Remarks;
}

function choiceOf<T>(flag: string, chosen: T | undefined, choices: object): T {
  if (chosen === undefined) throw new Failure(`${flag} must be ${listOf(Object.keys(choices))}`);
  return chosen;
}

function reporterOf({ flags, terminal }: Call): Reporter {
  const make = getOwn(REPORTERS, flags.format ?? "text") as typeof REPORTERS[string] | undefined;
  return choiceOf("--format", make, REPORTERS)(terminal);
}

function mannerOf({ given, repository, remarks }: Setting): Manner {
  if (!repository) return remarks.manner();
  const manner = repository.mannerOfWalks();
  if (!given) return manner;
  // `--schema` is for all the files that the arguments stand for. A config only adds hidden folders.
  const ignores = (path: string, isFolder: boolean) =>
    isFolder && basename(path).startsWith(".") && !!manner.ignores?.(path, true);
  return { ...remarks.manner(), onHidden: undefined, ignores };
}

/** The files that the arguments stand for, each once. */
async function targetsOf(operands: string[], setting: Setting): Promise<Target[]> {
  const { flags, given, repository, remarks } = setting;
  const hasFormat = (path: string) => !!(flags.as || formatOfFile(path));
  const isData = (path: string) => hasFormat(path) || !!repository?.isData(path);
  function isWanted(path: string): boolean {
    // A catalog may know any file.
    if (!given) return !!repository || hasFormat(path);
    // A folder may hold the schema, the config and fetched copies beside its data.
    return hasFormat(path) && pathToFileURL(path).href !== given.uri && !repository?.isOwn(path);
  }
  const manner = mannerOf(setting);
  const targets = new Map<string, Target>();
  for (const operand of operands) {
    try {
      const { files, isFolder } = await filesOf(operand, isWanted, manner);
      for (const path of files) {
        targets.set(resolve(path), { path, isCounted: !isFolder || isData(path) });
      }
    } catch (error) {
      remarks.fail(operand, error);
    }
  }
  return [...targets.values()];
}

async function planOf(path: string, setting: Setting): Promise<Plan | undefined> {
  const { flags, given, repository } = setting;
  if (!repository || path === "-") {
    const format = formatFor(path, formatNamed(flags.as ?? ""));
    return { path, format, locale: flags.locale, schema: given };
  }
  const plan = await repository.planOf(path, flags, given);
  if (plan && !plan.format && !given) {
    throw new Failure('its name does not tell its format; give its entry an "as", or ignore it');
  }
  return plan;
}

/** The folder of copies, and what to say of a URL that has none there. */
function refsOf(flags: Flags, config: Config | undefined): Refs {
  if (!config) return refsGiven(flags.refs);
  // `fetch` knows nothing of `--schema`.
  const advice = `${flags.schema ? "give the schema an entry, and " : ""}run keelson fetch`;
  if (flags.refs) return refsGiven(flags.refs, advice);
  if (config.refs) return new Refs(resolve(config.root, config.refs), advice);
  return new Refs(undefined, `name a folder as "refs" in the config, and ${advice}`);
}

export async function check(call: Call): Promise<number> {
  const { flags, operands, terminal } = call;
  const reporter = reporterOf(call);
  if (flags.as) choiceOf("--as", formatNamed(flags.as), FORMATS);
  if (flags.locale) needLocale(flags.locale, "--locale");
  const config = await findConfig(flags.config, reporter);
  if (!operands.length && (flags.schema || flags.as)) {
    throw new Failure(`name the files that --${flags.schema ? "schema" : "as"} is for`);
  }
  if (!operands.length && !config) {
    throw new Failure("name the files to check, or add a keelson.json; see keelson --help");
  }

  const refs = refsOf(flags, config);
  const sources = new Sources(refs);
  const schemas = new Schemas(sources, importerOptions(flags));
  const given = flags.schema === undefined ? undefined : nameGiven(flags.schema);
  if (given) await schemas.load(given);
  const remarks = new Remarks(terminal);
  const repository = config &&
    new (await import("./repository.ts")).Repository(config, refs.folder, sources, remarks);
  const setting = { flags, given, repository, remarks };
  const all = operands.length ? undefined : await repository?.files();
  const targets = all?.map((path) => ({ path, isCounted: false })) ??
    await targetsOf(operands, setting);

  const totals = { files: 0, filesWithIssues: 0, issues: 0, withoutSchema: 0, ignored: 0 };
  for (const [index, { path, isCounted }] of targets.entries()) {
    if (isCounted && !given && path !== "-" && repository?.ignores(path)) {
      totals.ignored++;
      continue;
    }
    const file = path === "-" ? STDIN : path;
    const before = totals.issues;
    const listener: Listener = {
      report(issue, position, text) {
        totals.issues++;
        reporter.add({ file, issue, position, text });
      },
      note: (text) => remarks.note(file, text),
      breathe: (line) =>
        terminal.breathe(() =>
          `Checking file ${index + 1} of ${targets.length}, line ${line}: ${file}`
        ),
    };
    try {
      await listener.breathe(1);
      const plan = await planOf(path, setting);
      if (plan && await follow(plan, (name) => schemas.load(name), listener)) totals.files++;
      else if (isCounted) totals.withoutSchema++;
    } catch (error) {
      remarks.fail(file, error);
      if (totals.issues > before) totals.files++;
    }
    if (totals.issues > before) totals.filesWithIssues++;
  }
  if (all && config) {
    repository?.noteIdleEntries(all);
    const isIdle = !totals.files && !remarks.failures;
    if (isIdle) remarks.note(config.path, "nothing was checked, as no file has a schema");
  }
  remarks.end();
  reporter.end({ ...totals, failures: remarks.failures });
  return remarks.failures ? 2 : totals.issues ? 1 : 0;
}
