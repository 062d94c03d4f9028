// Builds the arbitrary of a node's valid inputs.
import * as fc from "./fast_check.ts";
import { isRecord } from "../../containers/_own.ts";
import { reverse } from "../_encode/reverse.ts";
import { absenceOf } from "../_engine/faults.ts";
import { reaching, readsLengthOnly, seenThrough, stagesOf } from "../_engine/graph.ts";
import type { Field, Node, NodeOf, StepKind } from "../_engine/node.ts";
import type { Path } from "../_engine/state.ts";
import { TRAITS } from "../_engine/traits.ts";
import { placeOf } from "../_engine/words.ts";
import { intersectionNode } from "../_nodes/intersection.ts";
import { judge, makesLater, passes } from "../_nodes/judge.ts";
import { pipeNode } from "../_nodes/pipe.ts";
import { asTyped, asVariables, toText } from "./as_text.ts";
import { allOf, anyOf, sieve, type Values } from "./combinators.ts";
import { type Demands, demandsOf } from "./demands.ts";
import { type Lengths, lists } from "./lists.ts";
import { bigints, dates, numbers } from "./numbers.ts";
import { draw } from "./sampling.ts";
import { matching, strings } from "./strings.ts";

/** Where a value goes, and through how many recursive schemas. */
interface Place {
  path: Path;
  level: number;
}

/** How deep recursion goes beyond what a value must have. */
const SPARE_LEVELS = 3;
const MOST_LEVELS = 30;

/** Stands for a key that is left out, and for a value that could not be written. */
const NONE = /* @__PURE__ */ Symbol("none");

const below = ({ path, level }: Place, key: Path[number]): Place => ({
  path: [...path, key],
  level,
});

const orNone = (make: (value: never) => unknown) => (value: unknown) => {
  try {
    return make(value as never);
  } catch {
    return NONE;
  }
};

/** Whether the checks behind a step still say what to build in front of it. */
const isTransparent = (step: Node) =>
  step.keepsValue || (step.kind === "transform" && !!step.effect);

/** Whether a schema has a part that does not tell what it takes. */
const hasClosedBook = /* @__PURE__ */ reaching(({ kind }) =>
  ["instance", "custom", "standard", "opaque"].includes(kind)
);

export class Builder {
  private known = new Map<Node, Values[]>();
  private readonly recursive = new Map<Node, boolean>();
  private levels = 0;
  /** The first place that was found to have no value. */
  private emptyAt: Path | undefined;

  constructor(
    private readonly caller: string,
    private readonly overrides: Map<Node, fc.Arbitrary<unknown>>,
    private readonly isSmall: boolean,
  ) {}

  refuse(what: string, path: Path): never {
    throw new TypeError(
      `Cannot call ${this.caller}: cannot build ${what} at ${
        placeOf(path)
      }; give its schema an arbitrary in overrides`,
    );
  }

  /** The valid inputs of a whole schema. */
  build(root: Node): fc.Arbitrary<unknown> {
    const withLevels = (levels: number) => {
      [this.levels, this.known, this.emptyAt] = [levels, new Map(), undefined];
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

  /** The inputs of a node. They are built to suit the `steps` behind it, but not tested by those. */
  private of(node: Node, place: Place, steps: readonly Node[] = []): Values {
    const known = this.known.get(node) ?? [];
    if (!steps.length && place.level in known) return known[place.level];
    const outer = this.emptyAt;
    const values = this.overrides.get(node) ?? this.make(node, place, steps);
    this.emptyAt = values ? outer : this.emptyAt ?? place.path;
    if (!steps.length) this.known.set(node, Object.assign(known, { [place.level]: values }));
    return values;
  }

  /** Those of the values that a node accepts. */
  private tested(node: Node, values: Values, { path }: Place): Values {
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
        return this.anyJson();
      case "custom":
        return this.custom(node, place);
      case "file":
        return this.file(node);
      case "instance":
        return this.refuse("an instance of a class", place.path);
      case "standard":
      case "opaque":
        return this.refuse("a value for another library's schema", place.path);
      case "object":
        return this.object(
          node.fields,
          node.otherKeys?.mode === "rest" ? node.otherKeys.rest : undefined,
          place,
        );
      case "array": {
        const { keyOf } = demands;
        const keyOfInput = keyOf &&
          ((item: unknown, index: number) => keyOf(judge(node.item, item)?.output as never, index));
        return lists(this.of(node.item, below(place, 0)), this.lengths(demands, place), keyOfInput);
      }
      case "set":
        return lists(
          this.of(node.item, below(place, 0)),
          this.lengths(demands, place),
          (item) => item,
        )
          ?.map((items) => new Set(items));
      case "tuple":
        return this.tuple(node, demands, place);
      case "record": {
        const entries = this.entries(node.key, node.item, demands, place);
        const records = entries?.map((pairs) => Object.fromEntries(pairs));
        // A number may not come back from its text.
        return node.key.kind === "string" ? records : this.tested(node, records, place);
      }
      case "map":
        return this.entries(node.key, node.item, demands, place)?.map((pairs) => new Map(pairs));
      case "union":
        return anyOf(...node.options.map(inner));
      case "intersection":
        return this.tested(node, this.intersection(node.parts, place, steps), place);
      case "lazy":
        return this.lazy(node, place, steps);
      case "allow":
        return anyOf(constants(node.values), ...[inner(node.inner)].flatMap((one) => [one, one]));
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
      case "env":
        return this.tested(node, inner(node.inner)?.map(orNone(asVariables)), place);
      case "document":
        return this.tested(node, inner(node.outline(true)), place);
      case "pipe":
        return this.pipe(node, place, steps);
      default:
        node.kind satisfies StepKind;
        return undefined;
    }
  }

  private anyJson(): fc.Arbitrary<unknown> {
    const none = demandsOf([]);
    const simple = anyOf(numbers(none, this.isSmall), strings(none, this.isSmall), fc.boolean())!;
    return this.isSmall
      ? simple
      : fc.oneof(simple, fc.jsonValue({ maxDepth: 2, depthSize: "small" }));
  }

  /** A predicate says nothing of what it takes, so it is tried at once on common values. */
  private custom(node: Node, place: Place): Values {
    const values = this.tested(node, this.anyJson(), place)!;
    draw(values, 1, 1);
    return values;
  }

  private file({ types = ["text/plain"], maxSize = Infinity }: NodeOf<"file">): Values {
    if (!types.length) return undefined;
    const usual = fc.nat(Math.min(maxSize, 20));
    const isReached = !this.isSmall && maxSize <= 2 ** 24;
    const sizes = isReached
      ? fc.oneof({ weight: 50, arbitrary: usual }, fc.constant(maxSize))
      : usual;
    return fc.tuple(sizes, fc.constantFrom(...types)).map(([size, type]) =>
      new File([new Uint8Array(size)], "upload", {
        type: type.replace("*/", "text/").replace("*", "example"),
      })
    );
  }

  private defined(values: Values, { path }: Place): Values {
    return values &&
      sieve(values, (value) => value !== undefined, () => this.refuse("a defined value", path));
  }

  /** Lists get shorter the deeper they lie, so that their sizes do not multiply. */
  private lengths({ minLength, maxLength }: Demands, { path, level }: Place): Lengths {
    const depth = path.filter((key) => key === 0 || key === "*").length + level;
    const spread = Math.max(2, (this.isSmall ? 3 : 8) - 3 * depth);
    return {
      minLength,
      maxLength,
      spread,
      hasBounds: !this.isSmall && !level && (!depth || maxLength <= 100),
    };
  }

  private entries(
    key: Node,
    item: Node,
    demands: Demands,
    place: Place,
  ): Values<[string, unknown][]> {
    const inside = below(place, "*");
    const entry = allOf([this.of(key, inside), this.of(item, inside)]) as Values<[string, unknown]>;
    return lists(entry, this.lengths(demands, place), ([name]) => name);
  }

  private object(fields: readonly Field[], rest: Node | undefined, place: Place): Values {
    const optionals = fields.filter(({ node }) => absenceOf(node).absent).length;
    // Inside a recursion few optional keys are there, or a wide object would grow without bound.
    const weight = Math.max(1, Math.round(place.level * optionals / 2));
    const values = allOf(fields.map(({ key, node }) => {
      const outer = this.emptyAt;
      const present = this.of(node, below(place, key));
      if (!absenceOf(node).absent) return present;
      const mayBeAbsent = absenceOf(node).absent === "skip" || passes(node, undefined);
      if (!mayBeAbsent) return present;
      this.emptyAt = outer;
      if (!present) return fc.constant(NONE);
      // A key that holds `undefined` would not survive JSON, so it is left out where that is the same.
      const given = present.map((value) => value === undefined ? NONE : value);
      return fc.oneof({ withCrossShrink: true }, { weight, arbitrary: fc.constant(NONE) }, {
        weight: 2,
        arbitrary: given,
      });
    }));
    const name = matching("[a-z]+", "", demandsOf([]), true)!;
    const other = rest &&
      allOf([name, this.of(rest, below(place, "*"))]) as Values<[string, unknown]>;
    const others = lists(other, this.lengths({ ...demandsOf([]), maxLength: 3 }, place))!;
    return values && fc.tuple(values, others).map(([items, more]) =>
      Object.fromEntries([
        ...fields.map(({ key }, index) => [key, items[index]]).filter(([, item]) => item !== NONE),
        ...more.filter(([name]) => !fields.some(({ key }) => key === name)),
      ])
    );
  }

  private tuple({ items, rest }: NodeOf<"tuple">, demands: Demands, place: Place): Values {
    const needed = items.reduce(
      (count, item, index) => absenceOf(item).absent === "skip" ? count : index + 1,
      0,
    );
    const heads = items.map((item, index) => this.of(item, below(place, index)));
    const left = {
      ...demands,
      minLength: Math.max(0, demands.minLength - items.length),
      maxLength: demands.maxLength - items.length,
    };
    const tail = lists(
      rest && this.of(rest, below(place, items.length)),
      this.lengths(left, place),
    );
    const shorter = items.slice(needed).map((_, index) => allOf(heads.slice(0, needed + index)));
    const whole = allOf([allOf(heads), tail])?.map((parts) => parts.flat());
    return anyOf(...shorter, whole);
  }

  private intersection(parts: readonly Node[], place: Place, steps: readonly Node[]): Values {
    const stages = parts.map((part) => stagesOf(seenThrough(part)));
    const heads = stages.map(([head]) => seenThrough(head));
    if (
      heads.every((head): head is NodeOf<"object"> => head.kind === "object") &&
      !parts.some((part) => this.overrides.has(part))
    ) {
      const all = heads.flatMap((head) => head.fields);
      const fields = [...new Set(all.map(({ key }) => key))].map((key) => {
        const same = all.filter((field) => field.key === key);
        const isOptional = same.every(({ node }) => absenceOf(node).absent);
        const both: Node = {
          ...intersectionNode(same.map(({ node }) => node)),
          absent: isOptional ? "skip" : undefined,
        };
        return same.length > 1 ? { ...same[0], node: both } : same[0];
      });
      return this.object(fields, undefined, place);
    }
    const checks = [...steps, ...stages.flatMap((all) => all.filter((stage) => stage.keepsValue))];
    const join = (values: unknown[]) =>
      values.every(isRecord)
        ? Object.fromEntries(values.flatMap((one) => Object.entries(one)))
        : values[0];
    const each = parts.map((part) => this.of(part, place, checks));
    const joined = allOf(each)?.map(join);
    return joined && anyOf(joined, ...each);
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

  private pipe(node: NodeOf<"pipe">, place: Place, outer: readonly Node[]): Values {
    const stages = [node.first, ...node.steps].filter((stage) => stage.kind !== "note");
    // Its result is not needed, and it cannot fail.
    if ((stages.at(-1) as NodeOf<"async">).name === "transformAsync") stages.pop();
    if (stages.some((stage) => TRAITS[stage.kind].isStep && TRAITS[stage.kind].waits)) {
      this.refuse("a value for an async check", place.path);
    }
    const [first, ...steps] = stages;
    const end = steps.findIndex((step) => !isTransparent(step));
    const keeps = end < 0 && stagesOf(first).slice(1).every(isTransparent);
    const guides = stagesOf(first).slice(1).every(isTransparent)
      ? steps.slice(0, end < 0 ? undefined : end)
      : [];
    const values = this.of(first, place, keeps ? [...guides, ...outer] : guides);
    if (!steps.length || readsLengthOnly(stages) && !this.overrides.has(first)) return values;
    const backwards = end < 0 ? undefined : this.backwards(stages, end + 1, place);
    return this.tested(pipeNode(first, steps), anyOf(values, backwards), place);
  }

  /** Inputs that are made from what the stages from `index` on want, as far as those can be undone. */
  private backwards(stages: Node[], index: number, place: Place): Values {
    const stage = stages[index];
    const isStep = stage.kind === "transform" || stage.kind === "attempt";
    const [next, ...later] = stages.slice(index + Number(isStep));
    const isSchema = next && !next.keepsValue && next.kind !== "transform" &&
      next.kind !== "attempt";
    const isClosed = !isSchema ||
      hasClosedBook(next);
    const wanted = isClosed ? undefined : this.pipe(
      pipeNode(next, later) as NodeOf<"pipe">,
      place,
      isStep ? [] : stages.slice(1, index),
    );
    if (!isStep) return wanted;
    if (stage.kind === "attempt" && stage.undo) {
      const front = reverse(pipeNode(stages[0], stages.slice(1, index)));
      return wanted?.map(orNone((value) => judge(front, stage.undo!(value))?.output ?? NONE));
    }
    // A function of the user's is a closed book, but most of those on text read a number or JSON.
    if (stagesOf(stages[0])[0].kind !== "string") return undefined;
    return (wanted ?? numbers(demandsOf(stages.slice(index)), true))?.map(orNone(toText));
  }
}
