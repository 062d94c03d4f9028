// Writes a file whole, or else leaves it as it was.
import {
  chmodSync,
  closeSync,
  existsSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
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

/** Writes a new file beside the old one, which it then replaces at once. */
function replace(path: string, bytes: Uint8Array, old: Stats | undefined): void {
  const draft = join(dirname(path), `.keelson-${Math.random().toString(36).slice(2)}.tmp`);
  const file = openSync(draft, "wx");
  try {
    try {
      overwrite(file, bytes);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    if (old) chmodSync(draft, old.mode & 0o777);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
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

/** Writes a file, and the folders above it. A link stays one, and the file keeps its permissions. */
export function writeWhole(given: string, text: string): void {
  const old = statsAt(given);
  // A device or a pipe has nothing to keep, and must stay what it is.
  if (old && (!old.isFile() || /^\/dev\/(?:std|fd\/)/.test(given))) {
    return writeFileSync(given, text);
  }
  const path = targetOf(given);
  // A new file would take the place of one that is read-only, too.
  if (old) closeSync(openSync(path, "r+"));
  const bytes = new TextEncoder().encode(text);
  const folders = old ? [] : missingFoldersOf(path);
  try {
    if (folders.length) mkdirSync(folders[0]!, { recursive: true });
    try {
      replace(path, bytes, old);
    } catch (error) {
      if (!isDenied(error)) throw error;
      rewrite(path, bytes, old);
    }
  } catch (error) {
    for (const folder of folders.filter((one) => existsSync(one))) rmdirSync(folder);
    throw error;
  }
}
