// Changes several files of a folder: all of them, or none.
import { lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, wordsOf } from "./failure.ts";
import { foldersUp, shortened } from "./paths.ts";
import { kindAt } from "./walk.ts";

/** For the name of each file, its new text, or nothing if it is to go. */
export type Changes = Map<string, string | undefined>;

/** The outermost folder that must be made for one to be there. */
function firstMissing(folder: string): string | undefined {
  let missing: string | undefined;
  for (const one of foldersUp(folder)) {
    if (kindAt(one)) break;
    missing = one;
  }
  return missing;
}

/** Makes the changes in their order. If one fails, the folder is as it was, or is not there. */
export function replaceFiles(folder: string, changes: Changes): void {
  /** The steps back, for all that has been done so far. */
  const undoings: (() => void)[] = [];
  const remove = (path: string) => rmSync(path, { recursive: true, force: true });
  function move(from: string, to: string): void {
    renameSync(from, to);
    undoings.push(() => renameSync(to, from));
  }

  let stage: string;
  try {
    const made = firstMissing(folder);
    if (made) {
      mkdirSync(folder, { recursive: true });
      undoings.push(() => remove(made));
    }
    stage = mkdtempSync(join(folder, ".keelson-"));
    undoings.push(() => remove(stage));
    for (const [name, text] of changes) {
      if (text !== undefined) writeFileSync(join(stage, name), text);
    }
    // The old file is moved aside, so a link is replaced and never written through.
    for (const [name, text] of changes) {
      const path = join(folder, name);
      if (kindAt(path)) {
        if (lstatSync(path).isDirectory()) throw new Failure(`${name} in it is a folder`);
        move(path, join(stage, `old-${name}`));
      }
      if (text !== undefined) move(join(stage, name), path);
    }
  } catch (error) {
    // If a step back fails too, the old files stay in the stage.
    for (const undo of undoings.reverse()) undo();
    throw new Failure(`${shortened(folder)}: ${wordsOf(error)}`);
  }
  remove(stage);
}
