// Finds the operation for a method and a path.
import type { Rule } from "../_engine/state.ts";
import { listOf } from "../_engine/words.ts";
import type { ApiDescription, Part } from "./description.ts";
import { barePath, type Endpoint, endpointsAt, templatesIn } from "./endpoints.ts";
import { addPair, decoded, type Pairs } from "./pairs.ts";
import { SLOT, slotTestsOf } from "./path_values.ts";
import { Fork } from "./route_tree.ts";
import { basePathsOf, tidyBase } from "./servers.ts";

interface Route {
  endpoint: Endpoint;
  /** How many of the values that are found on the way are those of a server's variables. */
  skipped: number;
  /** Set where parameters touch, and so ask more of their text than that there is some. */
  tests: ((text: string) => boolean)[] | undefined;
}

/** The paths that end at one fork. */
export interface End {
  /** By method. */
  routes: Pairs<Route>;
  /** Whether one of them has no parameter of its own. */
  isConcrete: boolean;
  /** Why a path item that ends here cannot be read. */
  flaw?: unknown;
}

/** An operation, and the text of each slot of its path. */
export interface Found {
  endpoint: Endpoint;
  values: string[];
}

export const NO_ROUTE: Rule = {
  code: "route",
  expected: "a path of the API",
  came: () => "another",
};

function otherMethod(allowed: Set<string>): Rule {
  const allow = [...allowed.has("GET") ? allowed.add("HEAD") : allowed];
  return {
    code: "method",
    expected: `the method ${listOf(allow)}`,
    came: () => "another",
    attach: (issue) => issue.allow = allow,
  };
}

/** The first of some routes that has room for these values. */
function firstFitting(routes: Route[] | undefined, all: string[]): Found | undefined {
  for (const { endpoint, skipped, tests } of routes ?? []) {
    const values = all.slice(skipped);
    if (!tests || tests.every((test, index) => test(values[index]!))) return { endpoint, values };
  }
  return undefined;
}

export class Routes {
  readonly root = new Fork<End>();

  /** `basePath` stands in for the paths of all `servers`. */
  constructor(private readonly description: ApiDescription, basePath: string | undefined) {
    const basesOf = (owner: Part) =>
      basePath === undefined ? basePathsOf(description, owner) : [tidyBase(basePath)];
    const usual = basesOf(description.root) ?? [""];
    const paths = description.at(description.root, "paths");
    for (const template of templatesIn(paths)) {
      try {
        for (const endpoint of endpointsAt(description, paths!, template, true)) {
          const own = [endpoint.operation, ...endpoint.items].map(basesOf).find(Boolean);
          for (const base of own ?? usual) this.add(base, endpoint);
        }
      } catch (error) {
        for (const base of usual) this.endAt(base + barePath(template)).flaw = error;
      }
    }
  }

  private add(base: string, endpoint: Endpoint): void {
    const path = barePath(endpoint.template);
    const tests = path.includes("}{") ? slotTestsOf(this.description, endpoint) : undefined;
    const route = { endpoint, skipped: base.split(SLOT).length - 1, tests };
    // The root of a server is its base path, with or without a slash.
    for (const whole of base && path === "/" ? [base + path, base] : [base + path]) {
      const end = this.endAt(whole);
      addPair(end.routes, endpoint.sentMethod, route);
      // One that asks more of its text comes first.
      end.routes.get(endpoint.sentMethod)!.sort((a, b) => Number(!a.tests) - Number(!b.tests));
      end.isConcrete ||= !path.includes("{");
    }
  }

  private endAt(path: string): End {
    const fork = path.split("/").reduce((from, segment) => from.after(segment), this.root);
    return fork.end ??= { routes: new Map(), isConcrete: false };
  }

  /** Whether the first segment of any path is this one, in any letter case, or has a parameter. */
  mayStartWith(segment: string): boolean {
    const { fixed, templated } = this.root.after("");
    const name = (decoded(segment) ?? segment).toLowerCase();
    return templated.size > 0 || [...fixed.keys()].some((one) => one.toLowerCase() === name);
  }

  /** The operation for a request, or else the rule that it breaks. */
  find(method: string, pathname: string): Found | Rule {
    const allowed = new Set<string>();
    for (
      const { end: { routes, isConcrete, flaw }, values } of this.root.matches(pathname.split("/"))
    ) {
      // A Request leaves "patch" in the letter case that it was given in.
      const own = routes.get(method) ?? routes.get(method.toUpperCase());
      const found = firstFitting(own ?? (method === "HEAD" ? routes.get("GET") : []), values);
      if (found) return found;
      if (flaw) throw flaw;
      for (const [name, others] of routes) if (firstFitting(others, values)) allowed.add(name);
      // A path without parameters has the last word.
      if (isConcrete) break;
    }
    return allowed.size ? otherMethod(allowed) : NO_ROUTE;
  }
}
