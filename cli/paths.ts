// Paths as patterns, URLs and reports want them. A `path` argument is for tests of Windows.
import platform, { type PlatformPath } from "node:path";
import { isVisible } from "./permissions.ts";

/** The way from a folder to a path, with forward slashes. */
export function wayFrom(folder: string, to: string, path: PlatformPath = platform): string {
  return path.relative(folder, to).replaceAll(path.sep, "/");
}

/** Whether a path is a folder itself, or somewhere below it. */
export function isWithin(folder: string, inner: string, path: PlatformPath = platform): boolean {
  const way = wayFrom(folder, inner, path);
  // There is no way to another drive.
  return !/^\.\.(?:\/|$)/.test(way) && !path.isAbsolute(way);
}

/** A glob as the folder that it starts from, such as a drive, and the names that follow. */
export function splitGlob(
  glob: string,
  path: PlatformPath = platform,
): [start: string, segments: string[]] {
  const slashed = glob.replaceAll("\\", "/");
  const { root } = path.parse(slashed);
  return [path.normalize(root), slashed.slice(root.length).split("/")];
}

/** A path as the user would type it from the working folder. It is never `-`, standard input. */
export function shortened(path: string): string {
  const way = platform.relative(".", path) || ".";
  return way === "-" ? `.${platform.sep}-` : way;
}

/** A folder, and each above it. */
export function* foldersUp(start: string): Generator<string> {
  let folder = platform.resolve(start);
  yield folder;
  while (folder !== platform.dirname(folder)) {
    folder = platform.dirname(folder);
    yield folder;
  }
}

export const isTopOfRepository = (folder: string): boolean =>
  isVisible(platform.join(folder, ".git"));

/** The top of the repository that a folder is in, if it is in one. */
export const repositoryOf = (folder: string): string | undefined =>
  [...foldersUp(folder)].find(isTopOfRepository);

export const isWebAddress = (name: string): boolean => /^https?:/i.test(name);
