// The files that an argument stands for: itself, those in a folder, or those that a glob matches.
import { join } from "node:path";
import { Failure } from "./failure.ts";
import type { Matcher } from "./globs.ts";
import { splitGlob } from "./paths.ts";
import {
  attempt,
  entriesOf,
  type Entry,
  filesBelow,
  type Kind,
  kindAt,
  type Manner,
  mayEnter,
  walk,
} from "./walk.ts";

/** Which files of a folder count. */
type IsData = (path: string) => unknown;

/** A part of a glob, between two slashes. It has a matcher if it has a wildcard. */
interface Segment {
  text: string;
  matches: Matcher | undefined;
}

/** The globs that one with `{a,b}` stands for. */
function withoutBraces(glob: string): string[] {
  const [, before, options, after] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
  return options
    ? options.split(",").flatMap((option) => withoutBraces(before + option + after))
    : [glob];
}

/** The files that the rest of a glob matches from a path on. Only the folders on its way are read. */
function* matchesFrom(
  { path, kind }: { path: string; kind: Kind | undefined },
  segments: Segment[],
  isData: IsData,
  manner: Manner,
  entries?: Entry[],
): Generator<string> {
  const [segment, ...rest] = segments;
  if (kind !== "folder") {
    if (!segment && kind === "file") yield path;
    if (!segment && kind === "other") manner.onOther(path);
  } else if (!segment || (segment.text === "**" && !rest.length)) {
    yield* filesBelow(path, isData, manner);
  } else if (segment.text === "**") {
    yield* walk(
      path,
      manner,
      (path, entries, manner) => matchesFrom({ path, kind }, rest, isData, manner, entries),
    );
  } else if (!segment.matches) {
    const named = join(path, segment.text);
    const kind = attempt(named, manner, () => kindAt(named));
    yield* matchesFrom({ path: named, kind }, rest, isData, manner);
  } else {
    for (const entry of entries ?? entriesOf(path, manner)) {
      if (!segment.matches(entry.name)) continue;
      const inside = (manner: Manner) => matchesFrom(entry, rest, isData, manner);
      // `.*` asks for hidden folders.
      const isAskedFor = entry.kind !== "folder" || segment.text.startsWith(".");
      if (isAskedFor || mayEnter(entry.path, manner, inside)) yield* inside(manner);
    }
  }
}

/** The files that a glob matches, `from` a folder or the working one. Of a folder that it matches, those that are data. */
export async function matchesOf(
  glob: string,
  isData: IsData,
  manner: Manner,
  from?: string,
): Promise<string[]> {
  const { nameMatcher } = await import("./globs.ts");
  return withoutBraces(glob).flatMap((one) => {
    const [start, texts] = splitGlob(one);
    const path = from ?? start;
    const segments = texts.map((text) => ({
      text,
      matches: /[*?[]/.test(text) ? nameMatcher(text) : undefined,
    }));
    return [...matchesFrom({ path, kind: "folder" }, segments, isData, manner)];
  });
}

const isGlob = (operand: string) => /[*?[{]/.test(operand);

function kindOfOperand(operand: string): Kind | undefined {
  if (operand === "-") return "other";
  try {
    return kindAt(operand);
  } catch (error) {
    // Windows refuses to look for a name with a wildcard.
    if (!isGlob(operand)) throw error;
  }
}

/** The files of one argument, and whether it named a folder. Finding none is a failure. */
export async function filesOf(
  operand: string,
  isData: IsData,
  manner: Manner,
): Promise<{ files: string[]; isFolder: boolean }> {
  const kind = kindOfOperand(operand);
  if (kind && kind !== "folder") return { files: [operand], isFolder: false };
  const files = kind
    ? [...filesBelow(operand, isData, manner)]
    : await matchesOf(operand, isData, manner);
  if (files.length) return { files, isFolder: !!kind };
  const aside = manner.ignores ? ", or only ignored ones" : "";
  if (kind) throw new Failure(`there is no data file in this folder${aside}`);
  throw new Failure(isGlob(operand) ? `no file matches${aside}` : "there is no such file");
}
