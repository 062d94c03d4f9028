// What generated code calls when it meets a fault. Whatever is done here need not be generated for
// each field, and the length of its source is most of what a compiled schema's first use costs.
import { MAX_ISSUES, missing, mustStop, newContext, reportAt, trailOf } from "../_engine/faults.ts";
import { kindOf, toIssue, tooMany } from "../_engine/issues.ts";
import type { Context, Path, Raise, Rule } from "../_engine/state.ts";
import type { Issue, Options } from "../types.ts";

/** The words of an issue. They depend only on its rule, and on the kind of value that came. */
interface Wording extends Pick<Issue, "code" | "message" | "expected" | "received"> {
  /** The name of its parameter, if it has just one and that cannot be changed. */
  name: string | undefined;
  value: unknown;
}

/** JSON has six kinds of value. Classes can name any number of others. */
const MOST_WORDINGS = 8;

/** A rule as generated code knows it. It keeps the words of its issues, which later ones share. */
export interface Site extends Pick<Rule, "attach"> {
  /** Whether its message is a function of the user's, which is asked every time. */
  asks: boolean;
  rule: Rule;
  accepts: ((value: unknown) => unknown) | undefined;
  /** The check that follows. Generated code stops at the first that fails, and leaves the rest to here. */
  next: Site | undefined;
  wordings: Wording[] | undefined;
  /** The site for when the key is absent. */
  missing: Site | undefined;
}

export function toSite(rule: Rule, next?: Site): Site {
  const { accepts, attach, message } = rule as Rule & Site;
  return {
    rule,
    accepts,
    attach,
    asks: typeof message === "function",
    next,
    wordings: undefined,
    missing: undefined,
  };
}

/** The site for an input that may be `undefined` because its key is absent. Then `isThere` is `false`. */
function orMissing(site: Site, input: unknown, isThere: unknown): Site {
  const isAbsent = input === undefined && isThere === false;
  return isAbsent ? site.missing ??= toSite(missing(site.rule)) : site;
}

/** The next of the later checks that fails. */
function nextFailed({ next }: Site, input: unknown): Site | undefined {
  while (next && next.accepts!(input)) next = next.next;
  return next;
}

/** Puts `path` in front of the paths of the faults from `start` on. True if the run must stop. */
export function locateAll(context: Context, start: number, path: Path): boolean {
  const { faults } = context;
  for (let i = start; i < faults.length; i++) {
    faults[i]!.trail = trailOf(path, faults[i]!.trail);
  }
  return mustStop(context);
}

/** Records the faults of a site with their whole path. True if the run must stop. */
export function addFaults(
  context: Context,
  site: Site,
  input: unknown,
  path: Path,
  isThere?: unknown,
): boolean {
  if (reportAt(context, orMissing(site, input, isThere).rule, input, path)) return true;
  const next = nextFailed(site, input);
  return !!next && addFaults(context, next, input, path);
}

function newWording(rule: Rule, input: unknown): Wording {
  const { code, path: _, message, expected, received, ...parameters } = toIssue({ rule, input });
  const entries = Object.entries(parameters);
  const [name, value] = entries.length === 1 && Object.isFrozen(entries[0]![1]) ? entries[0]! : [];
  // Issues have many shapes, which are slow to read. These have one.
  return { code, message, expected, received, name, value };
}

function wordingAt(site: Site, input: unknown): Wording {
  const kind = kindOf(input);
  const wordings = site.wordings ??= [];
  for (let i = 0; i < wordings.length; i++) {
    if (wordings[i]!.received === kind) return wordings[i]!;
  }
  const wording = newWording(site.rule, input);
  if (wordings.length < MOST_WORDINGS) wordings.push(wording);
  return wording;
}

/** What `toIssue` would give, but quicker. */
function issueAt(site: Site, input: unknown, path: Path): Issue {
  if (site.asks) {
    return toIssue({ rule: site.rule, input, trail: trailOf(path) });
  }
  const { code, message, expected, received, name, value } = wordingAt(site, input);
  if (site.attach === undefined) return { code, path, message, expected, received };
  // A key that is added to an object later takes a second allocation. These are the commonest.
  if (name === "min") return { code, path, message, expected, received, min: value };
  if (name === "max") return { code, path, message, expected, received, max: value };
  if (name === "options") return { code, path, message, expected, received, options: value };
  const issue = { code, path, message, expected, received };
  site.attach(issue);
  return issue;
}

/** Adds the issues of a site to a list, or starts a list with them. */
export function addIssues(
  issues: Issue[] | undefined,
  max: number,
  site: Site,
  input: unknown,
  path: Path,
  isThere?: unknown,
): Issue[] {
  site = orMissing(site, input, isThere);
  const issue = issueAt(site, input, path);
  if (issues) issues.push(issue);
  else issues = [issue];
  const next = issues.length <= max && nextFailed(site, input);
  return next ? addIssues(issues, max, next, input, [...path]) : issues;
}

/** A context for a node that has no code of its own, with the room that `issues` leave. */
export function lend(
  issues: Issue[] | undefined,
  max: number,
  context: Context = newContext(),
): Context {
  context.limit = max - (issues?.length ?? 0);
  return context;
}

/** Moves the faults of such a context to the issues. */
export function takeFaults(
  issues: Issue[] = [],
  context: Context,
  path: Path,
  max: number,
): Issue[] {
  locateAll(context, 0, path);
  for (const fault of context.faults.splice(0)) {
    if (issues.length <= max) issues.push(toIssue(fault));
  }
  return issues;
}

/** How many issues a run may have before it stops, or -1 if it has options that need a context. */
export function maxOf(options: Options): number {
  const { abortEarly, maxIssues = MAX_ISSUES, maxDepth, message, context, signal } = options;
  const needsContext = maxDepth !== undefined || message || context !== undefined || signal;
  if (needsContext || !(maxIssues >= 1)) return -1;
  return abortEarly ? 0 : maxIssues;
}

/** What an `Answer` gives for issues. */
export function failWith(
  issues: Issue[],
  max: number,
  raise?: Raise,
): unknown {
  if (max && issues.length > max) issues[issues.length - 1] = toIssue(tooMany(max));
  return raise ? raise(issues) : { ok: false, issues };
}
