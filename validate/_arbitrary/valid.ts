// Walks a schema for the arbitrary of its valid inputs: the builder for each kind, and how deep recursion goes.
import * as fc from "./fast_check.ts";
import { reaching } from "../_engine/graph.ts";
import type { Node, NodeOf, StepKind } from "../_engine/node.ts";
import type { Path } from "../_engine/state.ts";
import { placeOf } from "../_engine/words.ts";
import { makesLater, passes } from "../_nodes/judge.ts";
import { asTyped, asVariables } from "./as_text.ts";
import { anyOf, sieve, type Values } from "./combinators.ts";
import { demandsOf } from "./demands.ts";
import { intersections } from "./intersections.ts";
import { bigints, dates, numbers } from "./numbers.ts";
import { anyJson, files } from "./payloads.ts";
import { piped } from "./pipes.ts";
import { draw } from "./sampling.ts";
import { matching, strings } from "./strings.ts";
import { arrays, entries, objects, sets, tuples } from "./structures.ts";
import { NONE, orNone, type Place, type Walk } from "./walk.ts";

/** How deep recursion goes beyond what a value must have. */
const SPARE_LEVELS = 3;
const MOST_LEVELS = 30;

export class Builder implements Walk {
  private known = new Map<Node, Values[]>();
  private readonly recursive = new Map<Node, boolean>();
  private levels = 0;
  /** The first place that was found to have no value. */
  private emptyAt: Path | undefined;

  constructor(
    private readonly caller: string,
    private readonly overrides: Map<Node, fc.Arbitrary<unknown>>,
    readonly isSmall: boolean,
  ) {}

  refuse(what: string, path: Path): never {
    const problem = `cannot build ${what} at ${placeOf(path)}`;
    throw new TypeError(
      `Cannot call ${this.caller}: ${problem}; give its schema an arbitrary in overrides`,
    );
  }

  /** The valid inputs of a whole schema. */
  build(root: Node): fc.Arbitrary<unknown> {
    const withLevels = (levels: number) => {
      this.levels = levels;
      this.known = new Map();
      this.emptyAt = undefined;
      return this.of(root, { path: [], level: 0 });
    };
    for (let levels = 0; levels < MOST_LEVELS; levels++) {
      const values = withLevels(levels);
      const isRecursive = [...this.recursive.values()].includes(true);
      if (values) {
        return isRecursive ? withLevels(levels + SPARE_LEVELS - Number(this.isSmall))! : values;
      }
      if (!isRecursive) break;
    }
    this.refuse("a value for a schema that has none", this.emptyAt!.slice(0, 10));
  }

  of(node: Node, place: Place, steps: readonly Node[] = []): Values {
    const known = this.known.get(node) ?? [];
    if (!steps.length && place.level in known) return known[place.level];
    const outer = this.emptyAt;
    const values = this.overrides.get(node) ?? this.make(node, place, steps);
    this.emptyAt = values ? outer : this.emptyAt ?? place.path;
    if (!steps.length) this.known.set(node, Object.assign(known, { [place.level]: values }));
    return values;
  }

  ofOptional(node: Node, place: Place): Values {
    const outer = this.emptyAt;
    const values = this.of(node, place);
    this.emptyAt = outer;
    return values;
  }

  isOverridden(node: Node): boolean {
    return this.overrides.has(node);
  }

  tested(node: Node, values: Values, { path }: Place): Values {
    if (makesLater(node)) this.refuse("a value for a check of an async result", path);
    const giveUp = () => this.refuse("a value that passes the checks", path);
    return values && sieve(values, (value) => value !== NONE && passes(node, value), giveUp);
  }

  private make(node: Node, place: Place, steps: readonly Node[]): Values {
    const { isSmall } = this;
    const demands = demandsOf(steps);
    const inner = (child: Node) => this.of(child, place, steps);
    const constants = (values: readonly unknown[]) =>
      values.length ? fc.constantFrom(...values) : undefined;
    switch (node.kind) {
      case "string":
        return strings(demands, isSmall);
      case "number":
        return numbers(demands, isSmall);
      case "bigint":
        return bigints(demands, isSmall);
      case "date":
        return dates(demands, isSmall);
      case "boolean":
        return fc.boolean();
      case "symbol":
        return fc.nat(9).map(Symbol);
      case "literal":
        return constants(node.values);
      case "never":
        return undefined;
      case "template":
        return this.tested(node, matching(node.pattern.source, "", demands, isSmall), place);
      case "unknown":
      case "jsonValue":
        return anyJson(isSmall);
      case "custom":
        return this.custom(node, place);
      case "file":
        return files(node, isSmall);
      case "instance":
        return this.refuse("an instance of a class", place.path);
      case "standard":
      case "opaque":
        return this.refuse("a value for another library's schema", place.path);
      case "object": {
        const rest = node.otherKeys?.mode === "rest" ? node.otherKeys.rest : undefined;
        return objects(this, node.fields, rest, place);
      }
      case "array":
        return arrays(this, node.item, demands, place);
      case "set":
        return sets(this, node.item, demands, place);
      case "tuple":
        return tuples(this, node, demands, place);
      case "record": {
        const records = entries(this, node.key, node.item, demands, place)
          ?.map((pairs) => Object.fromEntries(pairs));
        // A number may not come back from its text.
        return node.key.kind === "string" ? records : this.tested(node, records, place);
      }
      case "map":
        return entries(this, node.key, node.item, demands, place)?.map((pairs) => new Map(pairs));
      case "union":
        return anyOf(...node.options.map(inner));
      case "intersection":
        return this.tested(node, intersections(this, node.parts, place, steps), place);
      case "lazy":
        return this.lazy(node, place, steps);
      case "allow": {
        // Twice, so that most values are those of the schema inside.
        const usual = inner(node.inner);
        return anyOf(constants(node.values), usual, usual);
      }
      case "default":
      case "fallback":
        return inner(node.inner) ?? constants([undefined]);
      case "inputDefault":
        // The default itself may fail its schema.
        return passes(node, undefined)
          ? inner(node.inner) ?? constants([undefined])
          : this.defined(inner(node.inner), place);
      case "compiled":
      case "strictOutput":
        return inner(node.inner);
      case "required":
        return this.defined(inner(node.inner), place);
      case "preprocess":
        return this.tested(node, inner(node.inner), place);
      case "coerce": {
        const typed = inner(node.inner);
        return makesLater(node)
          ? typed
          : this.tested(node, anyOf(typed, typed?.map(asTyped)), place);
      }
      case "json":
        return this.tested(
          node,
          inner(node.inner)?.map(orNone((value) => JSON.stringify(value))),
          place,
        );
      case "env": {
        const toVariables = orNone((value) => asVariables(value, node.prefix));
        return this.tested(node, inner(node.inner)?.map(toVariables), place);
      }
      case "document":
        return this.tested(node, inner(node.outline(true)), place);
      case "pipe":
        return piped(this, node, place, steps);
      default:
        node.kind satisfies StepKind;
        return undefined;
    }
  }

  /** A predicate says nothing of what it takes, so it is tried at once on common values. */
  private custom(node: Node, place: Place): Values {
    const values = this.tested(node, anyJson(this.isSmall), place)!;
    draw(values, 1, 1);
    return values;
  }

  private defined(values: Values, { path }: Place): Values {
    return values &&
      sieve(values, (value) => value !== undefined, () => this.refuse("a defined value", path));
  }

  private lazy(node: NodeOf<"lazy">, { path, level }: Place, steps: readonly Node[]): Values {
    if (!this.recursive.has(node)) {
      this.recursive.set(
        node,
        reaching((one) => one === node)(node.target()),
      );
    }
    if (!this.recursive.get(node)) return this.of(node.target(), { path, level }, steps);
    return level < this.levels
      ? this.of(node.target(), { path, level: level + 1 }, steps)
      : undefined;
  }
}
