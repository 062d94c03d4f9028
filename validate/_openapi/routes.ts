// Finds the operation for a path. The paths are a tree of their segments, so their number does not matter.
import type { Rule } from "../_engine/state.ts";
import { listOf } from "../_engine/words.ts";
import type { ApiDescription, Part } from "./description.ts";
import { decoded } from "./pairs.ts";
import { basePathsOf, tidyBase } from "./servers.ts";

export const METHODS: string[] = [
  "get",
  "put",
  "post",
  "delete",
  "options",
  "head",
  "patch",
  "trace",
];

/** An operation, as far as finding it needs. */
export interface Endpoint {
  /** The names of the path's parameters, in order. That of a server's variable is empty. */
  names: string[];
  item: Part;
  operation: Part;
}

/** A segment with text around its parameters, such as `{name}.json`. */
interface Mixed {
  /** The text before, between and after the parameters. */
  pieces: string[];
  next: Fork;
}

class Fork {
  readonly fixed = new Map<string, Fork>();
  mixed: Mixed[] = [];
  open: Fork | undefined;
  /** By method, for the paths that end here. */
  endpoints: Map<string, Endpoint> | undefined;
  /** Why the path item that ends here cannot be read. */
  flaw: unknown;

  /** The fork after a segment of a template, which is made if it is new. */
  after(segment: string): Fork {
    const pieces = segment.split(/\{[^{}]*\}/);
    if (pieces.length === 1) {
      const name = decoded(segment) ?? segment;
      return this.fixed.get(name) ?? this.fixed.set(name, new Fork()).get(name)!;
    }
    if (pieces.length === 2 && !pieces.join("")) return this.open ??= new Fork();
    const known = this.mixed.find((one) => one.pieces.join("/") === pieces.join("/"));
    if (known) return known.next;
    const next = new Fork();
    // The one with the most text is the most particular.
    this.mixed = [...this.mixed, { pieces, next }].sort((a, b) =>
      b.pieces.join("").length - a.pieces.join("").length
    );
    return next;
  }
}

/** The parameters between the pieces of a segment. An earlier one takes as much as it can. */
function between(pieces: string[], segment: string): string[] | undefined {
  const [first, last] = [pieces[0], pieces.at(-1)!];
  if (!segment.startsWith(first) || !segment.endsWith(last)) return undefined;
  const values: string[] = [];
  let end = segment.length - last.length;
  for (let i = pieces.length - 2; i > 0; i--) {
    const at = segment.lastIndexOf(pieces[i], end - pieces[i].length - 1);
    if (at <= first.length) return undefined;
    values.unshift(segment.slice(at + pieces[i].length, end));
    end = at;
  }
  return end > first.length ? [segment.slice(first.length, end), ...values] : undefined;
}

/** A path that fits, with the text of its parameters as it came. */
interface Match {
  fork: Fork;
  values: string[];
}

/** Each path that fits, with fixed segments before templated ones. */
function* matchesOf(
  fork: Fork | undefined,
  segments: string[],
  at: number,
  values: string[],
): Generator<Match> {
  if (!fork) return;
  if (at === segments.length) {
    if (fork.endpoints || fork.flaw) yield { fork, values };
    return;
  }
  const segment = segments[at];
  yield* matchesOf(fork.fixed.get(decoded(segment) ?? segment), segments, at + 1, values);
  for (const { pieces, next } of fork.mixed) {
    const own = between(pieces, segment) ?? between(pieces.map(encodeURIComponent), segment);
    if (own) yield* matchesOf(next, segments, at + 1, [...values, ...own]);
  }
  if (segment) yield* matchesOf(fork.open, segments, at + 1, [...values, segment]);
}

export class Routes {
  private readonly root = new Fork();

  /** `basePath` stands in for the paths of all `servers`. */
  constructor(description: ApiDescription, basePath: string | undefined) {
    const basesOf = ({ value }: Part) =>
      basePath === undefined ? basePathsOf(value.servers) : [tidyBase(basePath)];
    const usual = basesOf(description.root) ?? [""];
    const paths = description.within(description.root, "paths");
    for (const template of Object.keys(paths?.value ?? {}).filter((key) => key[0] === "/")) {
      try {
        const item = description.at(paths!, template);
        for (const method of item ? METHODS : []) {
          const operation = description.within(item!, method);
          for (const base of operation ? basesOf(operation) ?? basesOf(item!) ?? usual : []) {
            const names = Array.from(
              (base + template).matchAll(/\{([^{}]*)\}/g),
              ([, name]) => name,
            );
            const endpoint = { names, item: item!, operation: operation! };
            this.add(base, template, method, endpoint);
            // The root of a server is its base path, with or without a slash.
            if (base && template === "/") this.add(base, "", method, endpoint);
          }
        }
      } catch (error) {
        for (const base of usual) this.forkAt(base, template).flaw = error;
      }
    }
  }

  private add(base: string, template: string, method: string, endpoint: Endpoint): void {
    const endpoints = this.forkAt(base, template).endpoints ??= new Map();
    if (!endpoints.has(method)) endpoints.set(method, endpoint);
  }

  private forkAt(base: string, template: string): Fork {
    // Some documents tell operations apart by what follows the path.
    const path = base + template.replace(/[?#].*/, "");
    return path.split("/").reduce((fork, segment) => fork.after(segment), this.root);
  }

  /** The operation for a request, or else the rule that it breaks. */
  find(method: string, pathname: string): { endpoint: Endpoint; values: string[] } | Rule {
    const name = method.toLowerCase();
    const allowed = new Set<string>();
    for (
      const { fork: { endpoints, flaw }, values } of matchesOf(
        this.root,
        pathname.split("/"),
        0,
        [],
      )
    ) {
      const endpoint = endpoints?.get(name) ??
        (name === "head" ? endpoints?.get("get") : undefined);
      if (endpoint) return { endpoint, values };
      if (flaw) throw flaw;
      for (const one of endpoints!.keys()) allowed.add(one.toUpperCase());
      // A fixed path has the last word.
      if (!values.length) break;
    }
    if (!allowed.size) {
      return {
        code: "route",
        expected: "a path of the API",
        came: () => "another",
      };
    }
    const allow = [...allowed.has("GET") ? allowed.add("HEAD") : allowed];
    return {
      code: "method",
      expected: `the method ${listOf(allow)}`,
      came: () => "another",
      attach: (issue) => issue.allow = allow,
    };
  }
}
