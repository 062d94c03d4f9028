// Breaks one thing in a valid input. Each change is only a guess, until the schema has objected to it.
import { isContainer } from "../../containers/_kinds.ts";
import { type Dict, getOwn } from "../../containers/_own.ts";
import { objectWithout } from "../../containers/keys.ts";
import { lengthsOf } from "../_engine/constraints.ts";
import { pathOf } from "../_engine/faults.ts";
import { childrenOf, routesOf } from "../_engine/graph.ts";
import type { Node, NodeOf } from "../_engine/node.ts";
import type { Path } from "../_engine/state.ts";
import { TRAITS, WRAPS } from "../_engine/traits.ts";
import { judge, passes } from "../_nodes/judge.ts";

/** A changed input, which is made only if it is tried. */
interface Change {
  path: Path;
  make: () => unknown;
}

/** A value inside the input. `put` gives the whole input with another value in its place. */
interface Spot {
  value: unknown;
  path: Path;
  put: (value: unknown) => unknown;
}

const WRONG_KINDS = [null, "?", -1.5, true, [], {}];

/** The same kind of value with another length. */
function resized(value: unknown, length: number): unknown {
  const items = [...value as Iterable<unknown>];
  const list = Array.from(
    { length },
    (_, index) => items[Math.min(index, items.length - 1)] ?? "a",
  );
  if (typeof value === "string") return list.join("");
  if (value instanceof Map) return new Map(list as [unknown, unknown][]);
  return value instanceof Set ? new Set(list) : list;
}

/** Values that just fail a built-in check. */
function nearMisses(check: NodeOf<"check">, value: unknown): (() => unknown)[] {
  const { min, max } = lengthsOf(check) ?? {};
  if (min !== undefined || max !== undefined) {
    const lengths = [min ? min - 1 : [], max !== undefined && max < 100_000 ? max + 1 : []].flat();
    return lengths.map((length) => () => resized(value, length));
  }
  if (typeof value === "string") return [() => `?${value}`, () => `${value} ?`, () => ""];
  const offset = { min: -1, max: 1, gt: 0, lt: 0 }[check.code as string];
  const limit = offset === undefined ? value : check.argument!.valueOf();
  if (typeof value === "bigint") return [() => BigInt(limit as bigint) + BigInt(offset ?? 1)];
  if (value instanceof Date) return [() => new Date(Number(limit) + offset!)];
  const half = check.code === "multiple_of" ? Number(check.argument) / 2 : 0.5;
  return [() => Number(limit) + (offset ?? half)];
}

/** The schemas and steps that judge a value itself. */
function judgesOf(root: Node, value: unknown): Node[] {
  function open(node: Node): readonly Node[] | undefined {
    if (node.kind === "union") {
      return [node.options.find((option) => passes(option, value)) ?? []].flat();
    }
    if (node.kind === "document") return [node.outline()];
    if (node.kind === "pipe") {
      return [
        node.first,
        ...node.steps.filter((step) => TRAITS[step.kind].isStep),
      ];
    }
    const isOpen = node.kind === "intersection" ||
      (WRAPS[node.kind] && node.kind !== "json");
    return isOpen ? childrenOf(node) : undefined;
  }
  return routesOf(root, open).map((route) => route.node);
}

/** The schemas of the part under a key. */
function schemasUnder(judges: Node[], key: string | number): Node[] {
  return judges.flatMap((node) => {
    if (node.kind === "tuple") return node.items[key as number] ?? node.rest ?? [];
    if (node.kind !== "object") return "item" in node ? node.item : [];
    const rest = node.otherKeys?.mode === "rest" ? node.otherKeys.rest : [];
    return node.fields.find((field) => field.key === key)?.node ?? rest;
  });
}

/** The parts of a container, each with its key. */
function partsOf({ value, path, put }: Spot): Spot[] {
  const part = (key: string | number, item: unknown, rebuild: (item: unknown) => unknown): Spot => (
    { value: item, path: [...path, key], put: (other) => put(rebuild(other)) }
  );
  if (value instanceof Map) {
    return [...value].map(([key, item], index) =>
      part(
        typeof key === "string" || Number.isFinite(key) ? key : index,
        item,
        (other) => new Map(value).set(key, other),
      )
    );
  }
  if (Array.isArray(value) || value instanceof Set) {
    const items = [...value];
    const rebuild = (list: unknown[]) => value instanceof Set ? new Set(list) : list;
    return items.map((item, index) =>
      part(index, item, (other) => rebuild(Object.assign([...items], { [index]: other })))
    );
  }
  if (!isContainer(value)) return [];
  return Object.keys(value).map((key) =>
    part(key, getOwn(value, key), (other) => ({ ...value, [key]: other }))
  );
}

function collect(nodes: Node[], spot: Spot, changes: Change[]): void {
  const { value, path, put } = spot;
  const add = (make: () => unknown, ...keys: Path) =>
    changes.push({ path: [...path, ...keys], make: () => put(make()) });
  const judges = nodes.flatMap((node) => judgesOf(node, value));
  for (const wrong of WRONG_KINDS) add(() => structuredClone(wrong));
  for (const node of judges) {
    if (node.kind === "check" && value !== null && value !== undefined) {
      // Twice, so that these come up about as often as a wrong type.
      for (const miss of nearMisses(node, value)) [miss, miss].forEach((one) => add(one));
    } else if (
      (node.kind === "unique" || node.kind === "uniqueBy") && Array.isArray(value) && value.length
    ) {
      add(() => [...value, value[0]], ...node.kind === "unique" ? [] : [value.length]);
    } else if (node.kind === "object" && isContainer(value)) {
      for (const { key } of node.fields) add(() => objectWithout(value as Dict, [key]), key);
      add(() => ({ ...value, unexpected: true }), "unexpected");
    } else if (node.kind === "json" && typeof value === "string" && passes(node, value)) {
      collect([node.inner], {
        value: JSON.parse(value),
        path,
        put: (other) => put(JSON.stringify(other)),
      }, changes);
    }
  }
  for (const part of partsOf(spot)) collect(schemasUnder(judges, part.path.at(-1)!), part, changes);
}

/** An input whose issues are all at one path. `choice`, from 0 up to 1, picks among the changes. */
export function broken(
  root: Node,
  valid: unknown,
  choice: number,
): { input: unknown; path: Path } | undefined {
  const changes: Change[] = [];
  collect([root], { value: valid, path: [], put: (value) => value }, changes);
  const start = Math.floor(choice * changes.length);
  for (const { path, make } of [...changes.slice(start), ...changes.slice(0, start)]) {
    let input;
    try {
      input = make();
    } catch {
      continue; // The check was for another kind of value, which a transform gives.
    }
    const faults = judge(root, input)?.faults ?? [];
    const wanted = JSON.stringify(path);
    if (faults.length && faults.every((fault) => JSON.stringify(pathOf(fault)) === wanted)) {
      return { input, path };
    }
  }
  return undefined;
}
