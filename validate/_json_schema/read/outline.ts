// Native nodes for the values that a document is about. They tell `coerce` what text should become,
// and `arbitrary` what to build; the document still has the last word on every value.
import type { Node } from "../../_engine/node.ts";
import { arrayNode } from "../../_nodes/array.ts";
import { jsonValueNode } from "../../_nodes/json_value.ts";
import { lazyNode } from "../../_nodes/lazy.ts";
import { choiceRule, literalNode } from "../../_nodes/literals.ts";
import { integerNode } from "../../_nodes/number_checks.ts";
import { fieldOf, laxObjectNode } from "../../_nodes/object.ts";
import { checkUnknown } from "../../_nodes/other_keys.ts";
import { pipeNode } from "../../_nodes/pipe.ts";
import { nullNode, primitiveNode } from "../../_nodes/primitives.ts";
import { tupleNode } from "../../_nodes/tuple.ts";
import { unionNode } from "../../_nodes/union.ts";
import { uniqueNode } from "../../_nodes/unique.ts";
import { allowNode } from "../../_nodes/wrappers.ts";
import { read, schemasForKey, surePartsOf } from "./read_keywords.ts";
import {
  ANY,
  ARRAY,
  type ArrayKeywords,
  bitOf,
  OBJECT,
  type Subschema,
  TYPE_BITS,
  typeNames,
} from "./subschema.ts";

/** How many lists of options are multiplied out for one value. */
const MOST_CHOICES = 3;

/** The kinds of value that keywords are about, where no `type` says so. */
export function impliedTypes(parts: readonly Subschema[]): number {
  return parts.reduce(
    (types, { object, array, checks = [] }) =>
      checks.reduce(
        (bits, check) => bits | check.types,
        types | (object ? OBJECT : 0) | (array ? ARRAY : 0),
      ),
    0,
  );
}

/** Stands among the decided lists for the conditions of a value. */
const BRANCHES: Subschema[] = [];

/** For each branch of a subschema's conditions, at any depth, what must hold to take it. */
function waysThrough({ applicators, object }: Subschema): Subschema[][] {
  const { condition, ifTrue, ifFalse } = applicators ?? {};
  const into = (branch: Subschema | undefined, ...given: Subschema[]) =>
    branch ? [[], ...waysThrough(read(branch))].map((way) => [...given, branch, ...way]) : [];
  const dependents =
    object?.dependents.flatMap(([, , demand]) => Array.isArray(demand) ? [] : [[demand]]) ?? [];
  return [...dependents, ...condition ? [...into(ifTrue, condition), ...into(ifFalse)] : []];
}

/** What may apply to a value besides `parts`, or be asked of it: their conditions and branches, at any depth. */
function conditionalPartsOf(parts: Subschema[]): Subschema[] {
  const sure = new Set(parts);
  const found = new Set(parts);
  for (const part of found) {
    const { condition, ifTrue, ifFalse, not, anyOf = [], oneOf = [] } = part.applicators ?? {};
    const demands = part.object?.dependents.map(([, , demand]) => demand) ?? [];
    const options = sure.has(part) ? [] : [...anyOf, ...oneOf];
    for (const next of [ifTrue, ifFalse, ...demands, ...options, condition, not]) {
      if (!next || Array.isArray(next)) continue;
      for (const inner of surePartsOf(next)) found.add(inner);
    }
  }
  return [...found].slice(sure.size);
}

/** Every key that a subschema itself names. */
function keysNamedBy({ object }: Subschema): string[] {
  if (!object) return [];
  const dependents = object.dependents.flatMap(([key, , demand]) =>
    Array.isArray(demand) ? [key, ...demand] : key
  );
  return [...object.properties.keys(), ...object.required, ...dependents];
}

export class Outlines {
  private readonly ids = new Map<unknown, number>();
  private readonly nodes = new Map<string, Node>();

  constructor(private readonly takesBranches: boolean) {}

  /** The node for a value to which all of `schemas` apply, and no list of options among `decided`. */
  of(schemas: Subschema[], decided: Subschema[][] = []): Node {
    const idOf = (part: unknown) =>
      this.ids.get(part) ?? this.ids.set(part, this.ids.size).get(part);
    const key = [...new Set([...schemas, ...decided])].map(idOf).sort().join();
    if (!this.nodes.has(key)) this.nodes.set(key, lazyNode(() => this.build(schemas, decided)));
    return this.nodes.get(key)!;
  }

  private build(schemas: Subschema[], decided: Subschema[][]): Node {
    const parts = [...new Set(schemas.flatMap(surePartsOf))];
    const options = parts.flatMap(({ applicators }) => [applicators?.anyOf, applicators?.oneOf])
      .find((list) => list && !decided.includes(list));
    if (options && decided.length < MOST_CHOICES) {
      return unionNode(
        options.map((option) => this.of([...schemas, option], [...decided, options])),
      );
    }
    const ways = this.takesBranches && !decided.includes(BRANCHES)
      ? parts.flatMap(waysThrough)
      : [];
    if (ways.length) {
      // One condition is met at a time, since all their mixes would be too many.
      return unionNode(
        [[], ...ways].map((way) => this.of([...schemas, ...way], [...decided, BRANCHES])),
      );
    }
    const allowed = parts.reduce((types, part) => types & part.types, ANY);
    const values = parts.find((part) => part.values)?.values?.filter((value) =>
      bitOf(value) & allowed && parts.every((part) => part.isAllowed?.(value) ?? true)
    );
    if (values) return literalNode(values, choiceRule(values, undefined));
    let types = allowed === ANY ? impliedTypes(parts) : allowed;
    // Conditions alone may say that the value has keys.
    if (allowed === ANY && !types && !this.takesBranches) {
      types = impliedTypes(conditionalPartsOf(parts)) & OBJECT;
    }
    if (allowed === ANY && !types) return jsonValueNode();
    const nodes = typeNames(types).map((name) => {
      const checks = parts.flatMap((part) => part.checks ?? []).filter((check) =>
        check.types & TYPE_BITS[name]!
      );
      return pipeNode(this.ofType(name, parts), checks.map((check) => check.node));
    });
    return nodes.length === 1 ? nodes[0]! : unionNode(nodes);
  }

  private ofType(name: string, parts: Subschema[]): Node {
    if (name === "object") return this.object(parts);
    if (name === "array") return this.array(parts.flatMap((part) => part.array ?? []));
    if (name === "null") return nullNode();
    if (name === "integer") return pipeNode(primitiveNode("number"), [integerNode()]);
    return primitiveNode(name as "string" | "number" | "boolean");
  }

  private array(all: ArrayKeywords[]): Node {
    const length = Math.max(0, ...all.map(({ prefix }) => prefix.length));
    const itemAt = (index: number) =>
      all.flatMap(({ prefix, rest }) => prefix[index] ?? rest ?? []);
    const items = Array.from({ length }, (_, index) => this.of(itemAt(index)));
    const isClosed = itemAt(length).some(({ raw }) => raw === false);
    const list = length || isClosed
      ? tupleNode(items, isClosed ? undefined : this.of(itemAt(length)))
      : arrayNode(this.of(itemAt(0)));
    return all.some(({ isUnique }) => isUnique) ? pipeNode(list, [uniqueNode()]) : list;
  }

  private object(parts: Subschema[]): Node {
    const all = parts.flatMap((part) => part.object ?? []);
    const required = new Set(all.flatMap((keywords) => keywords.required));
    // A key that only a condition describes still has its type.
    const branches = parts.flatMap(({ applicators }) =>
      [
        applicators?.ifTrue,
        applicators?.ifFalse,
        ...applicators?.tagged?.keyword ? [] : applicators?.tagged?.byTag.values() ?? [],
      ].flatMap((one) => one ?? [])
    ).flatMap(surePartsOf);
    // Text is read for a key that is only asked about, too. Where the branches are taken, each has its own.
    const asked = this.takesBranches ? [] : conditionalPartsOf(parts);
    const keys = new Set([
      ...[...parts, ...branches].flatMap(({ object }) => [...object?.properties.keys() ?? []]),
      ...required,
      ...this.takesBranches ? [] : [...parts, ...asked].flatMap(keysNamedBy),
    ]);
    const fields = [...keys].map((key) => {
      const sure = parts.flatMap((part) => schemasForKey(part, key));
      const describing = (list: Subschema[]) =>
        sure.length ? [] : list.flatMap(({ object }) => object?.properties.get(key) ?? []);
      const inBranches = describing(branches);
      const maybe = inBranches.length ? inBranches : describing(asked);
      const node = maybe.length ? unionNode(maybe.map((one) => this.of([one]))) : this.of(sure);
      return fieldOf(key, required.has(key) ? node : allowNode(node, [], "skip"));
    });
    const others = all.flatMap(({ patterns, additional }) =>
      [...patterns.map(([, schema]) => schema), additional ?? []].flat()
    )
      .filter(({ raw }) => raw !== false);
    const rest = others.length
      ? checkUnknown(fields, unionNode(others.map((one) => this.of([one]))))
      : undefined;
    return laxObjectNode(fields, rest);
  }
}
