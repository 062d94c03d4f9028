// Writes files whole, or else leaves them as they were.
import {
  chmodSync,
  closeSync,
  existsSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Failure } from "./failure.ts";

/** What is at a path, through any links. */
export function statsAt(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

/** The path that a link leads to, whether or not a file is there. A loop of links throws. */
function targetOf(path: string): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink) return path;
  if (statsAt(path)) return realpathSync(path);
  return targetOf(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** The folders above a path that are not there, from the innermost. */
function missingFoldersOf(path: string): string[] {
  const folder = dirname(path);
  return folder === path || existsSync(folder) ? [] : [folder, ...missingFoldersOf(folder)];
}

function isDenied(error: unknown): boolean {
  const { code, name } = error as { code?: string; name?: string };
  return code === "EACCES" || code === "EPERM" || code === "EBUSY" || name === "NotCapable";
}

/** Writes bytes at the start of a file, without cutting it short. */
function overwrite(file: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) at += writeSync(file, bytes, at, bytes.length - at, at);
}

/** A file that is ready to be written. Nothing at its path has changed until `commit`. */
export interface Draft {
  commit(): void;
  /** Takes away whatever has not been committed. */
  discard(): void;
}

/** Writes a new file beside the old one, which it can then replace at once. */
function draftBeside(path: string, bytes: Uint8Array, old: Stats | undefined): Draft {
  const draft = join(dirname(path), `.keelson-${Math.random().toString(36).slice(2)}.tmp`);
  const discard = () => rmSync(draft, { force: true });
  const file = openSync(draft, "wx");
  try {
    try {
      overwrite(file, bytes);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    if (old) chmodSync(draft, old.mode & 0o777);
  } catch (error) {
    discard();
    throw error;
  }
  function commit(): void {
    try {
      renameSync(draft, path);
    } catch (error) {
      // A file that is mounted, or that another program has open, cannot be replaced.
      if (!isDenied(error)) throw error;
      discard();
      rewrite(path, bytes, old);
    }
  }
  return { commit, discard };
}

/** For a file that may be written while its folder may not. Its old bytes keep their room on the disk. */
function rewrite(path: string, bytes: Uint8Array, old: Stats | undefined): void {
  const before = old && readFileSync(path);
  const file = openSync(path, old ? "r+" : "wx");
  try {
    overwrite(file, bytes);
    ftruncateSync(file, bytes.length);
  } catch (error) {
    if (!before) rmSync(path);
    else {
      ftruncateSync(file, before.length);
      overwrite(file, before);
    }
    throw error;
  } finally {
    closeSync(file);
  }
}

function draftAt(path: string, bytes: Uint8Array, old: Stats | undefined): Draft {
  try {
    return draftBeside(path, bytes, old);
  } catch (error) {
    if (!isDenied(error)) throw error;
    return { commit: () => rewrite(path, bytes, old), discard() {} };
  }
}

/** Prepares a file, and the folders above it. A link stays one, and the file keeps its permissions. */
export function draftOf(given: string, text: string): Draft {
  const old = statsAt(given);
  // A device or a pipe has nothing to keep, and must stay what it is.
  if (old && (!old.isFile() || /^\/dev\/(?:std|fd\/)/.test(given))) {
    if (old.isDirectory()) throw new Failure("it is a folder");
    return { commit: () => writeFileSync(given, text), discard() {} };
  }
  const path = targetOf(given);
  // A new file would take the place of one that is read-only, too.
  if (old) closeSync(openSync(path, "r+"));
  const folders = old ? [] : missingFoldersOf(path);
  let draft: Draft | undefined;
  function discard(): void {
    draft?.discard();
    for (const folder of folders) {
      if (existsSync(folder) && !readdirSync(folder).length) rmdirSync(folder);
    }
  }
  try {
    if (folders[0]) mkdirSync(folders[0], { recursive: true });
    draft = draftAt(path, new TextEncoder().encode(text), old);
    return { commit: draft.commit, discard };
  } catch (error) {
    discard();
    throw error;
  }
}
