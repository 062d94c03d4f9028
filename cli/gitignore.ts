// What the `.gitignore` files of a repository name.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
// deno-lint-ignore no-import-prefix -- the full name loads by URL, with no import map
import ignore from "npm:ignore@^7.0.18";
import { isTopOfRepository, isWithin, repositoryOf, shortened } from "./paths.ts";
import { isVisible } from "./permissions.ts";
import { kindAt } from "./walk.ts";

type Rules = ReturnType<typeof ignore>;

/** The rules of one file, and the way from its folder to the one that they are applied in. */
interface Level {
  rules: Rules;
  way: string;
}

const newRules = () => ignore({ ignorecase: false, allowRelativePaths: true });

/**
 * A level as it holds inside a folder. The library ignores all that is below an ignored folder, but
 * we are in this one: a deeper file has taken it back, or the user has named it.
 */
function inside({ rules, way }: Level, name: string): Level {
  const inner = `${way}${name}/`;
  if (!rules.ignores(inner)) return { rules, way: inner };
  // The new rules are asked about this folder alone, so wildcards may stand for the names on the way.
  const everyFolder = `!/${"*/".repeat(inner.split("/").length - 1)}`;
  return { rules: newRules().add(rules).add(everyFolder), way: inner };
}

export class Gitignores {
  private readonly levels = new Map<string, Level[]>();
  /** No file above this folder counts. */
  private readonly top: string;

  constructor(root: string, private readonly onError: (path: string, error: unknown) => void) {
    this.top = repositoryOf(root) ?? root;
  }

  /** Whether the rules name an absolute path itself, whatever they say of the folders above it. */
  names(path: string, isFolder: boolean): boolean {
    const name = basename(path) + (isFolder ? "/" : "");
    for (const { rules, way } of this.levelsIn(dirname(path))) {
      const { ignored, unignored } = rules.test(way + name);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The levels that hold in a folder, the deepest first. */
  private levelsIn(folder: string): Level[] {
    let levels = this.levels.get(folder);
    if (levels) return levels;
    const inherits = folder !== this.top && isWithin(this.top, folder) &&
      !isTopOfRepository(folder);
    const outer = inherits ? this.levelsIn(dirname(folder)) : [];
    levels = [...this.ownLevel(folder), ...outer.map((level) => inside(level, basename(folder)))];
    this.levels.set(folder, levels);
    return levels;
  }

  private ownLevel(folder: string): Level[] {
    const path = join(folder, ".gitignore");
    try {
      if (!isVisible(path) || kindAt(path) !== "file") return [];
      const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
      return [{ rules: newRules().add(text), way: "" }];
    } catch (error) {
      this.onError(shortened(path), error);
      return [];
    }
  }
}
