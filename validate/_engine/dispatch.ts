// Works out, from the descriptions of a union's options, which of them a value can match.
import { typeOf } from "../../containers/_misuse.ts";
import type { Dict } from "../../containers/_own.ts";
import type { Message } from "../types.ts";
import { headOf, missing } from "./faults.ts";
import { choiceRule, literalNode } from "./literals.ts";
import type { Dispatch, Node, NodeOf, StepKind } from "./node.ts";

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

/** The plain alternatives that a node stands for, with unions, wrappers and pipes opened. */
export function alternativesOf(node: Node, seen: Set<Node> = new Set()): Node[] {
  if (seen.has(node)) return [];
  seen.add(node);
  const open = (child: Node) => alternativesOf(child, seen);
  const constant = (value: unknown) => literalNode([value], { expected: String(value) });
  switch (node.kind) {
    case "union":
      return node.options.flatMap(open);
    case "allow":
      return [...open(node.inner), ...node.values.map(constant)];
    case "default":
    case "inputDefault":
      return [...open(node.inner), constant(undefined)];
    case "required":
    case "compiled":
      return open(node.inner);
    case "lazy":
      return open(node.target());
    case "pipe":
      return open(node.first);
    default:
      node.kind satisfies Plain;
      return [node];
  }
}

/** The kinds of node that take any kind of value, as far as can be told. */
type Open =
  | "unknown"
  | "custom"
  | "standard"
  | "foreign"
  | "jsonValue"
  | "document"
  | "fallback"
  | "preprocess"
  | "strictOutput"
  | "coerce"
  | "env"
  | StepKind;

/** The kinds of node that `alternativesOf` does not open. */
type Plain =
  | Open
  | "string"
  | "number"
  | "boolean"
  | "bigint"
  | "symbol"
  | "template"
  | "json"
  | "literal"
  | "array"
  | "tuple"
  | "object"
  | "record"
  | "map"
  | "set"
  | "date"
  | "file"
  | "instance"
  | "never"
  | "intersection";

/** The kinds of value, by `typeOf`, that a plain alternative may accept. */
function kindsOf(alternative: Node): string[] {
  const node = alternative as NodeOf<Plain>;
  switch (node.kind) {
    case "string":
    case "number":
    case "boolean":
    case "bigint":
    case "symbol":
      return [node.kind];
    case "template":
      return ["string"];
    case "json":
      return ["string", "object"];
    case "literal":
      return node.values.map(typeOf);
    case "array":
    case "tuple":
      return ["array"];
    case "object":
    case "record":
    case "map":
    case "set":
    case "date":
    case "file":
      return ["object"];
    case "instance":
      return ["object", "array", "function"];
    case "never":
      return [];
    case "intersection":
      return ALL_KINDS.filter((kind) => node.parts.every((part) => takes(part, kind)));
    default:
      node.kind satisfies Open;
      return ALL_KINDS;
  }
}

function takes(node: Node, kind: string): boolean {
  return alternativesOf(node).some((one) => kindsOf(one).includes(kind));
}

/** For each key that only constants fit, those constants. */
type Tags = Map<string, unknown[]>;

/** The tags of a plain alternative. */
function tagsOf(node: Node): Tags {
  if (node.kind === "intersection") {
    return new Map(node.parts.flatMap((part) => [...commonTags(part)]));
  }
  const tags: Tags = new Map();
  for (const { key, node: field, special } of node.kind === "object" ? node.fields : []) {
    const alternatives = alternativesOf(field);
    if (special || !alternatives.length || !alternatives.every((one) => one.kind === "literal")) {
      continue;
    }
    const values = alternatives.flatMap((one) => one.kind === "literal" ? one.values : []);
    // An absent key reads as `undefined`.
    tags.set(key, headOf(field).absent ? [...values, undefined] : values);
  }
  return tags;
}

/** The tags that every object alternative of a node has. */
function commonTags(node: Node): Tags {
  const all = alternativesOf(node).filter((one) => kindsOf(one).includes("object")).map(tagsOf);
  const keys = [...all[0]?.keys() ?? []].filter((key) => all.every((tags) => tags.has(key)));
  return new Map(keys.map((key) => [key, all.flatMap((tags) => tags.get(key)!)]));
}

/** The key whose constants split the options into the most groups, if there is more than one. */
function findTag(options: Node[], message: Message | undefined): Dispatch["tag"] {
  const tags = options.map(commonTags);
  let best: Dispatch["tag"];
  let mostGroups = 1;
  for (const key of new Set(tags.flatMap((one) => [...one.keys()]))) {
    const byValue = new Map<unknown, Node[]>();
    const fitting = (value: unknown) =>
      options.filter((_, i) => tags[i].get(key)?.includes(value) ?? true);
    const values = tags.flatMap((one) => one.get(key) ?? []);
    const groups = new Set(tags.map((one) => one.get(key)?.map(String).join())).size;
    if (groups <= mostGroups) continue;
    for (const value of values) byValue.set(value, fitting(value));
    const unknown = choiceRule([...byValue.keys()].filter((value) => value !== undefined), message);
    const untagged = options.filter((_, i) => !tags[i].has(key));
    best = { key, byValue, untagged, unknown, missing: missing(unknown) };
    mostGroups = groups;
  }
  return best;
}

/** Sorts the options of a union by kind of value, and its objects by tag. */
export function planDispatch(options: readonly Node[], message: Message | undefined): Dispatch {
  const byKind: Dispatch["byKind"] = {};
  const kinds = options.map((option) => alternativesOf(option).flatMap(kindsOf));
  for (const kind of ALL_KINDS) {
    const fitting = options.filter((_, i) => kinds[i].includes(kind));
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
