// The files that an argument stands for: itself, those in a folder, or those that a pattern matches.
import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { escapeRegex } from "../validate/_nodes/patterns.ts";
import { Failure } from "./failure.ts";

/** Is told of a folder that cannot be read. The walk goes on without it. */
type OnError = (path: string, error: unknown) => void;

function kindAt(path: string): "folder" | "file" | "other" | undefined {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? "folder" : stats.isFile() ? "file" : "other";
  } catch (error) {
    if ((error as Error).name === "NotCapable") throw error;
  }
}

function namesIn(folder: string, onError: OnError): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    onError(folder, error);
    return [];
  }
}

/** A folder and those below it, without `node_modules`, dot folders, or any folder twice. */
function foldersFrom(root: string, onError: OnError): string[] {
  const seen = new Set<string>();
  const folders: string[] = [];
  for (const waiting = [root]; waiting.length;) {
    const folder = waiting.pop()!;
    if (seen.size === seen.add(realpathSync(folder)).size) continue;
    folders.push(folder);
    const inside = namesIn(folder, onError).filter((name) =>
      name !== "node_modules" && name[0] !== "."
    );
    waiting.push(
      ...inside.map((name) => join(folder, name)).filter((path) => kindAt(path) === "folder")
        .reverse(),
    );
  }
  return folders;
}

/** The files below a folder that `isWanted`. A link that leads nowhere is one, so that it is not missed. */
export function filesBelow(
  root: string,
  isWanted: (path: string) => unknown,
  onError: OnError,
): string[] {
  const isFile = (path: string) => (kindAt(path) ?? "file") === "file";
  return foldersFrom(root, onError).flatMap((folder) =>
    namesIn(folder, () => {}).map((name) => join(folder, name)).filter((path) =>
      isWanted(path) && isFile(path)
    )
  );
}

/** The patterns that one with `{a,b}` stands for. */
function withoutBraces(pattern: string): string[] {
  const [, before, options, after] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(pattern) ?? [];
  return options
    ? options.split(",").flatMap((option) => withoutBraces(before + option + after))
    : [pattern];
}

function regexOfSegment(segment: string): RegExp {
  const source = segment.replace(/\*+|\?|\[!?[^\]]+\]|[^]/g, (token) => {
    if (token[0] === "*" || token === "?") return token === "?" ? "[^]" : "[^]*";
    return token.length > 1 ? token.replace("[!", "[^") : escapeRegex(token);
  });
  return new RegExp(`^${source}$`);
}

/** The paths that a pattern matches. A wildcard leads into no dot folder, and not into `node_modules`. */
function matchesOf(pattern: string, onError: OnError): string[] {
  const segments = pattern.split(/[/\\]/);
  let paths = [segments[0] ? "." : "/"];
  for (const [index, segment] of segments.entries()) {
    const folders = paths.filter((path) => kindAt(path) === "folder");
    if (segment === "**") {
      paths = index === segments.length - 1
        ? folders
        : folders.flatMap((folder) => foldersFrom(folder, onError));
    } else if (!/[*?[]/.test(segment)) {
      paths = folders.map((folder) => join(folder, segment)).filter(kindAt);
    } else {
      const regex = regexOfSegment(segment);
      const isHidden = (name: string) =>
        name === "node_modules" || (name[0] === "." && segment[0] !== ".");
      paths = folders.flatMap((folder) =>
        namesIn(folder, onError).filter((name) =>
          regex.test(name) && !(isHidden(name) && kindAt(join(folder, name)) === "folder")
        ).map((name) => join(folder, name))
      );
    }
  }
  return paths;
}

/** The files of one argument. In a folder, only those that `isData` count. Finding none is a failure. */
export function filesOf(
  operand: string,
  isData: (path: string) => unknown,
  onError: OnError,
): string[] {
  const kind = operand === "-" ? "other" : kindAt(operand);
  if (kind && kind !== "folder") return [operand];
  const paths = kind
    ? [operand]
    : withoutBraces(operand).flatMap((pattern) => matchesOf(pattern, onError));
  const files = paths.flatMap((path) =>
    kindAt(path) === "folder" ? filesBelow(path, isData, onError) : path
  );
  if (files.length) return files;
  if (kind) throw new Failure("there is no data file in this folder");
  throw new Failure(/[*?[{]/.test(operand) ? "no file matches" : "there is no such file");
}
