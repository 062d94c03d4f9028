// What a config makes of the files around it: which count, and which schema each has.
import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Flags } from "./call.ts";
import { Catalog } from "./catalog.ts";
import { type Config, CONFIG_NAME, configSchema, type FilesEntry } from "./config.ts";
import { matchesOf } from "./files.ts";
import { formatFor, formatNamed, formatOfFile } from "./formats/mod.ts";
import { Gitignores } from "./gitignore.ts";
import { listMatcher, type Matcher, splitNegation, unanchored } from "./globs.ts";
import { mayNameSchema } from "./own_schema.ts";
import { isWebAddress, isWithin, shortened, wayFrom } from "./paths.ts";
import type { Plan } from "./plan.ts";
import { INDEX, isCopyName } from "./refs.ts";
import type { Remarks } from "./remarks.ts";
import { nameGiven, type SchemaName } from "./schemas.ts";
import type { Sources } from "./sources.ts";
import { filesBelow, type Manner } from "./walk.ts";

/** An entry of `files`, ready for use. */
interface Entry {
  globs: string[];
  matches: Matcher;
  schema: SchemaName;
  /** The schema's own file as the globs see it, if it has one. */
  schemaWay: string | undefined;
  format: string | undefined;
  locale: string | undefined;
}

function entryOf({ match, schema: given, as, locale }: FilesEntry, root: string): Entry {
  const globs = [match].flat();
  const schema = nameGiven(given, root);
  const schemaWay = isWebAddress(schema.uri) ? undefined : wayFrom(root, fileURLToPath(schema.uri));
  const fits = listMatcher(globs);
  // A schema may lie among its data.
  const matches = (way: string) => way !== schemaWay && fits(way);
  return { globs, matches, schema, schemaWay, format: as, locale };
}

/** What is in an ignored folder is ignored. */
function withContents(glob: string): string[] {
  const bare = glob.replace(/\/+$/, "");
  return [bare, `${bare}/**`];
}

const isFetched = (path: string) => basename(path) === INDEX || isCopyName(basename(path));

export class Repository {
  private readonly entries: Entry[];
  private readonly used = new Set<Entry>();
  private readonly ignoreMatches: Matcher;
  /** How each glob of `ignore` that takes files back starts, up to its first wildcard. */
  private readonly takenBack: string[];
  private readonly gitignores: Gitignores;
  private loadedCatalog: Promise<Catalog | undefined> | undefined;

  /** `refs` is the absolute path of the folder of copies. */
  constructor(
    private readonly config: Config,
    private readonly refs: string | undefined,
    private readonly sources: Sources,
    private readonly remarks: Remarks,
  ) {
    const { root, files = [], ignore = [] } = config;
    this.entries = files.map((entry) => entryOf(entry, root));
    this.ignoreMatches = listMatcher(ignore, withContents);
    this.takenBack = ignore.map(splitNegation).filter(([isNegated]) => isNegated)
      .map(([, glob]) => unanchored(glob).replace(/[*?[{(+@!\\][^]*/, ""));
    this.gitignores = new Gitignores(root, (path, error) => remarks.fail(path, error));
  }

  /** The absolute path of a file, by way of the root if that is one. An argument may come through a link. */
  private absolute(path: string): string {
    const full = resolve(path);
    if (isWithin(this.config.root, full)) return full;
    try {
      return join(realpathSync(dirname(full)), basename(full));
    } catch {
      return full;
    }
  }

  /** A path as the config's globs see it. */
  private wayTo(path: string): string {
    return wayFrom(this.config.root, this.absolute(path));
  }

  /** Whether the config's `ignore` names a file. */
  ignores(path: string): boolean {
    return !!this.config.ignore && this.ignoreMatches(this.wayTo(path));
  }

  /** Whether a walk leaves out a folder, or a file that it comes upon. */
  private leavesOut(path: string, isFolder: boolean): boolean {
    if (this.gitignores.names(this.absolute(path), isFolder)) return true;
    if (!this.ignores(path)) return false;
    const way = `${this.wayTo(path)}/`;
    return !isFolder ||
      !this.takenBack.some((start) => start.startsWith(way) || way.startsWith(start));
  }

  /** How folders are gone through: into hidden ones too, and past all that is ignored. */
  mannerOfWalks(): Manner {
    const { onError, onOther } = this.remarks.manner();
    return {
      ignores: (path, isFolder) => this.leavesOut(path, isFolder),
      countsAgain: this.entries.length ? (path) => this.hasEntryByLink(path) : undefined,
      onOther: (path) => this.isData(path) && onOther(path),
      onError,
    };
  }

  /** Every file that is not ignored, but for the config itself, which has been checked. */
  async files(): Promise<string[]> {
    const { root, path: own } = this.config;
    const ignoring = this.mannerOfWalks();
    const paths = new Set(filesBelow(shortened(root), () => true, ignoring));
    // An entry may reach out of the config's folder.
    for (const { globs, matches } of this.entries) {
      for (const glob of globs.map(unanchored).filter((glob) => glob.startsWith("../"))) {
        for (const path of await matchesOf(glob, () => false, ignoring, shortened(root))) {
          if (matches(this.wayTo(path)) && !this.leavesOut(path, false)) paths.add(shortened(path));
        }
      }
    }
    return [...paths].map((path) => shortened(path)).filter((path) => path !== own);
  }

  private entryFor(path: string): Entry | undefined {
    const way = this.wayTo(path);
    return this.entries.find(({ matches }) => matches(way));
  }

  /** Whether a path through a linked folder has an entry that the file's real path has not. */
  private hasEntryByLink(path: string): boolean {
    const entry = this.entryFor(path);
    return !!entry && entry !== this.entryFor(join(realpathSync(dirname(path)), basename(path)));
  }

  /** Whether a file is worth a word if it has no schema. */
  isData(path: string): boolean {
    return !!(formatOfFile(path) || this.entryFor(path));
  }

  /** The catalog, if there is one. One that cannot be read is one failure, and not one for each file. */
  catalog(): Promise<Catalog | undefined> {
    const { catalog, root, path } = this.config;
    const load = async () => {
      if (catalog === undefined) return undefined;
      try {
        return new Catalog(await this.sources.find(nameGiven(catalog, root).uri, []));
      } catch (error) {
        this.remarks.fail(`${path}: catalog`, error);
      }
    };
    return this.loadedCatalog ??= load();
  }

  private async fromCatalog(path: string, isReadable: boolean): Promise<SchemaName | undefined> {
    const catalog = await this.catalog();
    const [url, rival] = catalog?.urlsFor(this.wayTo(path).replace(/^(?:\.\.\/)+/, "")) ?? [];
    if (!catalog || url === undefined) return undefined;
    if (!isReadable) {
      const advice = 'its name does not tell its format; give it an entry with "as", or ignore it';
      this.remarks.note(path, `not checked against the catalog's ${url}, as ${advice}`);
      return undefined;
    }
    if (rival) {
      this.remarks.note(path, `the catalog's ${url} is used; an entry can choose its ${rival}`);
    }
    return catalog.nameOf(url);
  }

  /** Whether a file is one of the schemas in `refs`, or the catalog. Only an entry makes data of those. */
  private isReference(path: string): boolean {
    const { refs, config: { root, catalog } } = this;
    const full = this.absolute(path);
    if (catalog !== undefined && full === resolve(root, catalog)) return true;
    return refs !== undefined && !isWithin(refs, root) && isWithin(refs, full);
  }

  /** Whether a file is the config, or one that `keelson fetch` has written. */
  isOwn(path: string): boolean {
    return isFetched(path) || shortened(path) === this.config.path;
  }

  /** How a file is to be checked, unless it surely has no schema. The flags count before its entry. */
  async planOf(path: string, flags: Flags, given?: SchemaName): Promise<Plan | undefined> {
    if (isFetched(path) && !given) return undefined;
    const entry = this.entryFor(path);
    if (entry) this.used.add(entry);
    const format = formatFor(path, formatNamed(flags.as ?? entry?.format ?? ""));
    const plan = { path, format, locale: flags.locale ?? entry?.locale };
    if (given) return { ...plan, schema: given };

    const isOwnConfig = shortened(path) === this.config.path;
    if (isOwnConfig) return { path, format: formatOfFile(path) ?? "json", schema: configSchema() };
    if (basename(path) === CONFIG_NAME) {
      this.remarks.note(path, `its entries do not count, as ${this.config.path} is the config`);
      return { ...plan, schema: entry?.schema ?? configSchema() };
    }
    if (entry) return { ...plan, schema: entry.schema };
    if (this.isReference(path)) return undefined;

    const fallback = () => this.fromCatalog(path, !!format);
    if (mayNameSchema(path, format)) return { ...plan, fallback };
    const schema = await fallback();
    return schema && { ...plan, schema };
  }

  /** The schemas of the entries, but for local ones that are not there, as a build may make them. */
  entrySchemas(): { name: SchemaName; path: string }[] {
    const { root, path } = this.config;
    return this.entries.flatMap(({ schema, schemaWay }, index) => {
      const isAbsent = schemaWay !== undefined && !existsSync(resolve(root, schemaWay));
      return isAbsent ? [] : [{ name: schema, path: `${path}: files[${index}]` }];
    });
  }

  /** After all these files have been planned, tells of each entry that none of them got. */
  noteIdleEntries(paths: string[]): void {
    for (const [index, entry] of this.entries.entries()) {
      if (this.used.has(entry)) continue;
      const isShadowed = paths.some((path) => entry.matches(this.wayTo(path)));
      const cause = isShadowed
        ? "matches only files that an earlier entry has"
        : "matches no file, or only ignored ones";
      this.remarks.note(this.config.path, `files[${index}] (${entry.globs.join(", ")}) ${cause}`);
    }
  }
}
