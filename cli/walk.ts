// Goes through folders, and tells of all that it passes over.
import { lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join } from "node:path";

/** `other` is a pipe, a socket or a device: to read one may take for ever. */
export type Kind = "folder" | "file" | "other";

export interface Entry {
  name: string;
  path: string;
  kind: Kind;
  isLink: boolean;
}

/** How a walk goes, and whom it tells. */
export interface Manner {
  /** Whether a folder, or a file in one, is to be left out without a word. */
  ignores?: ((path: string, isFolder: boolean) => boolean) | undefined;
  /** If this is given, hidden folders are passed over, and it is told of each that has something wanted. */
  onHidden?: ((folder: string) => void) | undefined;
  /** Of a file in a folder that has been seen under another name, whether it counts under this one too. */
  countsAgain?: ((path: string) => boolean) | undefined;
  /** Is told of what would be wanted, but is no regular file. */
  onOther(path: string): void;
  /** Is told of what cannot be read. The walk goes on without it. */
  onError(path: string, error: unknown): void;
}

/** A search below some folder, for files. */
export type Search = (manner: Manner) => Iterable<string>;

/** The folders that hold nothing of the user's own. Only their name leads into them. */
const FOREIGN = ["node_modules", ".git"];

/** The codes by which a path leads to nothing. */
const ABSENT = ["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG"];

function unlessAbsent<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (!ABSENT.includes((error as { code?: string }).code ?? "")) throw error;
  }
}

function kindOf(stats: { isDirectory(): boolean; isFile(): boolean }): Kind {
  if (stats.isDirectory()) return "folder";
  return stats.isFile() ? "file" : "other";
}

/** What is at a path. A link that leads nowhere is a file, so that it is not missed. */
export function kindAt(path: string): Kind | undefined {
  const stats = unlessAbsent(() => statSync(path));
  if (stats) return kindOf(stats);
  return unlessAbsent(() => lstatSync(path)) && "file";
}

/** What `look` gives, or else nothing, and the manner is told why. */
export function attempt<T>(path: string, manner: Manner, look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    manner.onError(path, error);
  }
}

/** What a folder holds, in the order of the names. */
export function entriesOf(folder: string, manner: Manner): Entry[] {
  const listed = attempt(folder, manner, () => readdirSync(folder, { withFileTypes: true })) ?? [];
  return listed.sort((a, b) => a.name < b.name ? -1 : 1).flatMap((entry) => {
    const { name } = entry;
    const path = join(folder, name);
    const isLink = entry.isSymbolicLink();
    // Some file systems do not tell the kind in a listing.
    const isTold = entry.isFile() || entry.isDirectory();
    const kind = isTold ? kindOf(entry) : attempt(path, manner, () => kindAt(path));
    return kind ? [{ name, path, kind, isLink }] : [];
  });
}

/** Whether a search finds anything, or meets something that it cannot read. */
function findsAnything(search: Search): boolean {
  let isUnsure = false;
  const [first] = search({ onOther() {}, onError: () => isUnsure = true });
  return first !== undefined || isUnsure;
}

/** Whether to go into a folder that nobody has named. `inside` is the search that would follow. */
export function mayEnter(folder: string, manner: Manner, inside: Search): boolean {
  const name = basename(folder);
  if (FOREIGN.includes(name) || manner.ignores?.(folder, true)) return false;
  if (!name.startsWith(".") || !manner.onHidden) return true;
  if (findsAnything(inside)) manner.onHidden(folder);
  return false;
}

/**
 * What `visit` finds in a folder and in each below it. No folder is visited twice, and links come
 * last, so that a file is found under its real name where it has one. `aliases` gets the other names.
 */
export function* walk(
  root: string,
  manner: Manner,
  visit: (folder: string, entries: Entry[], manner: Manner) => Iterable<string>,
  aliases: string[] = [],
): Generator<string> {
  const seen = new Set<string>();
  const starts = [root];
  for (const start of starts) {
    const real = attempt(start, manner, () => realpathSync(start));
    const waiting = real === undefined ? [] : [{ folder: start, real }];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { folder, real } = next;
      if (seen.has(real)) {
        aliases.push(folder);
        continue;
      }
      seen.add(real);
      const entries = entriesOf(folder, manner);
      yield* visit(folder, entries, manner);
      const folders = entries.filter(({ path, kind }) =>
        kind === "folder" && mayEnter(path, manner, (other) => walk(path, other, visit))
      );
      for (const { path, isLink } of folders) if (isLink) starts.push(path);
      for (const { name, path, isLink } of folders.reverse()) {
        if (!isLink) waiting.push({ folder: path, real: join(real, name) });
      }
    }
  }
}

/** The files below a folder that are wanted. */
export function* filesBelow(
  root: string,
  isWanted: (path: string) => unknown,
  manner: Manner,
): Generator<string> {
  function* wantedIn(_: string, entries: Entry[], { ignores, onOther }: Manner): Generator<string> {
    for (const { path, kind } of entries) {
      if (kind === "folder" || !isWanted(path) || ignores?.(path, false)) continue;
      if (kind === "file") yield path;
      else onOther(path);
    }
  }
  const aliases: string[] = [];
  yield* walk(root, manner, wantedIn, aliases);

  const { ignores, countsAgain } = manner;
  if (!countsAgain) return;
  // What cannot be read has been told under its first name.
  const quiet = { ignores, onOther() {}, onError() {} };
  for (const alias of aliases) {
    yield* filesBelow(alias, (path) => isWanted(path) && countsAgain(path), quiet);
  }
}
