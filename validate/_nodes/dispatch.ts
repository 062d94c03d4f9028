// Works out, from the descriptions of a union's options, which of them a value can match.
import { typeOf } from "../../containers/_misuse.ts";
import type { Dict } from "../../containers/_own.ts";
import { absenceOf, missing } from "../_engine/faults.ts";
import { innerOf, routesOf } from "../_engine/graph.ts";
import type { Dispatch, Node } from "../_engine/node.ts";
import { TAKES, WRAPS } from "../_engine/traits.ts";
import type { Message } from "../types.ts";
import { choiceRule, literalNode } from "./literals.ts";

const ALL_KINDS = [
  "string",
  "number",
  "boolean",
  "bigint",
  "symbol",
  "undefined",
  "null",
  "function",
  "array",
  "object",
];

/** What a node that takes the values of others stands for. */
function opened(node: Node): readonly Node[] | undefined {
  if (node.kind === "union") return node.options;
  if (node.kind === "pipe") return [node.first];
  const wraps = WRAPS[node.kind];
  if (wraps !== "invisibly" && wraps !== "plainly") return undefined;
  const values = node.kind === "allow" ? node.values : node.absent === "fill" ? [undefined] : [];
  return [innerOf(node)!, ...values.map((value) => literalNode([value], { expected: `${value}` }))];
}

/** The plain alternatives that a node stands for, with unions, wrappers and pipes opened. */
export function alternativesOf(node: Node): Node[] {
  return node.link ? routesOf(node, opened).map((route) => route.node) : [node];
}

/** The kinds of value, by `typeOf`, that a plain alternative may accept. */
function kindsOf(node: Node): readonly string[] {
  if (node.kind === "literal") return node.values.map(typeOf);
  if (node.kind !== "intersection") return TAKES[node.kind] ?? ALL_KINDS;
  return ALL_KINDS.filter((kind) => node.parts.every((part) => takes(part, kind)));
}

/** Whether a node may accept a value of this kind, by `typeOf`. */
export function takes(node: Node, kind: string): boolean {
  return alternativesOf(node).some((one) => kindsOf(one).includes(kind));
}

/** The values of a node that takes nothing but constants. */
export function constantsOf(node: Node): unknown[] | undefined {
  const alternatives = alternativesOf(node);
  if (!alternatives.length || !alternatives.every((one) => one.kind === "literal")) {
    return undefined;
  }
  return alternatives.flatMap((one) => one.kind === "literal" ? one.values : []);
}

/** For each key that only constants fit, those constants. */
type Tags = Map<string, unknown[]>;

/** The tags of a plain alternative. */
function tagsOf(node: Node): Tags {
  if (node.kind === "intersection") {
    return new Map(node.parts.flatMap((part) => [...commonTags(part)]));
  }
  const tags: Tags = new Map();
  for (const { key, node: field, isInherited } of node.kind === "object" ? node.fields : []) {
    const values = constantsOf(field);
    if (isInherited || !values) continue;
    // An absent key reads as `undefined`.
    tags.set(key, absenceOf(field).absent ? [...values, undefined] : values);
  }
  return tags;
}

/** The tags that every object alternative of a node has. */
function commonTags(node: Node): Tags {
  const all = alternativesOf(node).filter((one) => kindsOf(one).includes("object")).map(tagsOf);
  const keys = [...all[0]?.keys() ?? []].filter((key) => all.every((tags) => tags.has(key)));
  return new Map(keys.map((key) => [key, all.flatMap((tags) => tags.get(key)!)]));
}

/** For each value in any list, the indices of the lists that have it. */
export function indexByValue(
  lists: readonly (readonly unknown[] | undefined)[],
): Map<unknown, number[]> {
  const indices = new Map<unknown, number[]>();
  lists.forEach((values, index) => {
    for (const value of new Set(values)) {
      if (!indices.get(value)?.push(index)) indices.set(value, [index]);
    }
  });
  return indices;
}

/** The key whose constants split the options into the most groups, if there is more than one. */
function tagKeyOf(tags: Tags[]): string | undefined {
  let best: string | undefined;
  let mostGroups = 1;
  for (
    const [key, owners] of indexByValue(tags.map((one) => [...one.keys()])) as Map<string, number[]>
  ) {
    const spellings = new Set(owners.map((index) => tags[index]!.get(key)!.map(String).join()));
    const groups = spellings.size + Number(owners.length < tags.length);
    if (groups <= mostGroups) continue;
    best = key;
    mostGroups = groups;
  }
  return best;
}

function findTag(options: Node[], message: Message | undefined): Dispatch["tag"] {
  const tags = options.map(commonTags);
  const key = tagKeyOf(tags);
  if (key === undefined) return undefined;
  const others = [...options.keys()].filter((index) => !tags[index]!.has(key));
  const optionsAt = (indices: number[]) =>
    indices.sort((a, b) => a - b).map((index) => options[index]!);
  const byValue = new Map<unknown, Node[]>();
  for (const [value, owners] of indexByValue(tags.map((one) => one.get(key)))) {
    byValue.set(value, optionsAt([...owners, ...others]));
  }
  const unknown = choiceRule([...byValue.keys()].filter((value) => value !== undefined), message);
  return { key, byValue, untagged: optionsAt(others), unknown, missing: missing(unknown) };
}

/** Sorts the options of a union by kind of value, and its objects by tag. */
export function planDispatch(options: readonly Node[], message: Message | undefined): Dispatch {
  const byKind: Dispatch["byKind"] = {};
  const kinds = options.map((option) => alternativesOf(option).flatMap(kindsOf));
  for (const kind of ALL_KINDS) {
    const fitting = options.filter((_, i) => kinds[i]!.includes(kind));
    if (fitting.length) byKind[kind] = fitting;
  }
  return { byKind, tag: findTag(byKind.object ?? [], message) };
}

/**
 * Makes a quick look at whether a value is meant for an option, which runs no code of the user's:
 * 0 if it cannot be, 1 if it may be, and 2 if it carries the option's tags.
 */
export function likelihoodOf(option: Node): (input: unknown) => number {
  const looks = alternativesOf(option).map((node) => {
    const [kinds, tags] = [kindsOf(node), [...tagsOf(node)]];
    return (input: unknown) => {
      if (!kinds.includes(typeOf(input)) || node.test?.(input as never) === false) return 0;
      if (!tags.every(([key, values]) => values.includes((input as Dict)[key]))) return 0;
      return tags.some(([key]) => (input as Dict)[key] !== undefined) ? 2 : 1;
    };
  });
  return (input) => looks.reduce((best, look) => Math.max(best, look(input)), 0);
}
