// A catalog in SchemaStore's format: which schema a file has, by its name.
import { type Dict, isRecord } from "../containers/_own.ts";
import type { Source } from "./documents.ts";
import { Failure } from "./failure.ts";
import { globMatcher, type Matcher, splitNegation, unanchored } from "./globs.ts";
import { isWebAddress } from "./paths.ts";
import { nameIn, type SchemaName } from "./schemas.ts";

/** One glob of a `fileMatch`. */
interface Rule {
  url: string;
  glob: string;
  /** The globs beside it that start with `!`. */
  exceptions: string[];
  /** How every path that it matches ends. Catalogs have thousands of globs, and this rules most out. */
  ending: string;
  /** The more a glob says of a path, the higher. */
  rank: number;
  order: number;
}

const extensionOf = (path: string) => /\.[^./]*$/.exec(path)?.[0] ?? "";

function rankOf(glob: string): number {
  const segments = glob.split("/").filter((segment) => segment !== "**");
  const hasPlainName = !/[*?]/.test(segments.at(-1) ?? "*");
  return 2 * segments.length + Number(hasPlainName);
}

function rulesOf(entry: unknown, order: number): Rule[] {
  const { url, fileMatch = [] } = Object(entry) as Dict;
  if (!Array.isArray(fileMatch) || fileMatch.some((glob) => typeof glob !== "string")) {
    throw new Failure(`schemas[${order}].fileMatch must be a list of globs`);
  }
  if (typeof url !== "string") throw new Failure(`schemas[${order}] has no url`);
  const globs = fileMatch.map(splitNegation);
  const exceptions = globs.filter(([isNegated]) => isNegated).map(([, glob]) => unanchored(glob));
  return globs.filter(([isNegated]) => !isNegated).map(([, given]) => {
    const glob = unanchored(given);
    const ending = /[\w.-]*$/.exec(glob.slice(-100))![0];
    return { url, glob, exceptions, ending, rank: rankOf(glob), order };
  });
}

export class Catalog {
  /** Under "" are the rules whose ending has no extension. */
  private readonly byExtension = new Map<string, Rule[]>();
  private readonly matchers = new Map<string, Matcher>();

  constructor(private readonly source: Source) {
    const { document } = source;
    if (!isRecord(document) || !Array.isArray(document.schemas)) {
      throw new Failure('it is no catalog: it has no list called "schemas"');
    }
    for (const rule of document.schemas.flatMap(rulesOf)) {
      const extension = extensionOf(rule.ending);
      if (!this.byExtension.has(extension)) this.byExtension.set(extension, []);
      this.byExtension.get(extension)!.push(rule);
    }
  }

  /** As in editors, a catalog's glob matches in any folder. */
  private matches(glob: string, path: string): boolean {
    if (!this.matchers.has(glob)) this.matchers.set(glob, globMatcher(`**/${glob}`));
    return this.matchers.get(glob)!(path);
  }

  /**
   * The URLs of the schemas that fit a path best, in the catalog's order. `.github/workflows/*.yml`
   * fits better than `deploy.yml`, and that better than `*.yml`.
   */
  urlsFor(path: string): string[] {
    const extensions = new Set([extensionOf(path), ""]);
    const fitting = [...extensions].flatMap((extension) =>
      (this.byExtension.get(extension) ?? []).filter(({ ending, glob, exceptions }) =>
        path.endsWith(ending) && this.matches(glob, path) &&
        !exceptions.some((exception) => this.matches(exception, path))
      )
    );
    fitting.sort((a, b) => b.rank - a.rank || a.order - b.order);
    const best = fitting.filter(({ rank }) => rank === fitting[0]!.rank);
    return [...new Set(best.map(({ url }) => url))];
  }

  /** The schema of one of its URLs, which may be relative to the catalog. */
  nameOf(url: string): SchemaName {
    const { uri, from, path } = this.source;
    const name = nameIn(from ?? uri, url);
    if (path === undefined && !isWebAddress(name.uri)) {
      throw new Failure(`a downloaded catalog may name schemas on the web only, and not ${url}`);
    }
    return name;
  }
}
