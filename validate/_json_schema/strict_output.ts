// A language model's strict output has every key, and `null` where it means none.
import { type Dict, isRecord } from "../../containers/_own.ts";
import { objectWithout } from "../../containers/keys.ts";
import { plain } from "../_engine/boundary.ts";
import { alternativesOf } from "../_engine/dispatch.ts";
import { headOf } from "../_engine/faults.ts";
import type { Link, Node } from "../_engine/node.ts";
import type { Run } from "../_engine/state.ts";
import { mapSubschemas } from "./combine.ts";

/** The formats that such a mode knows. */
const FORMATS = [
  "date-time",
  "time",
  "date",
  "duration",
  "email",
  "hostname",
  "ipv4",
  "ipv6",
  "uuid",
];

/** Whether `null` under a key stands for its absence: the key may be absent, and has no use for it. */
export function meansAbsent(node: Node): boolean {
  const takesNull = (one: Node): boolean =>
    one.kind === "fallback" || one.kind === "preprocess" || one.kind === "coerce"
      ? alternativesOf(one.inner).some(takesNull)
      : one.kind === "literal" && one.values.includes(null);
  return !!headOf(node).absent && !alternativesOf(node).some(takesNull);
}

/** A document without the keywords that the mode refuses. The checks behind them still run. */
export function withoutRefused(schema: Dict): Dict {
  const { allOf, uniqueItems: _unique, default: _default, ...kept } = mapSubschemas(
    schema,
    withoutRefused,
  );
  if (!FORMATS.includes(kept.format as string)) delete kept.format;
  // A reference with a description was wrapped; any other `allOf` holds a second pattern or the like.
  const reference = (allOf as Dict[] | undefined)?.find((part) => part.$ref);
  if (reference) kept.anyOf = [reference];
  for (const folder of ["$defs", "definitions"].filter((name) => name in kept)) {
    const entries = Object.entries(kept[folder] as Record<string, Dict>);
    kept[folder] = Object.fromEntries(entries.map(([name, one]) => [name, withoutRefused(one)]));
  }
  return kept;
}

/** The keys under which `null` means absence, in every object that a node may be. */
function nullableKeys(node: Node): string[] {
  if (node.kind === "object") {
    return node.fields.filter((field) => meansAbsent(field.node)).map(({ key }) => key);
  }
  // A union reads its tag before an option sees the input.
  const key = node.kind === "union" && node.dispatch().tag?.key;
  const tags = node.kind === "union" && node.dispatch().tag?.byValue;
  return key && tags && tags.has(undefined) && !tags.has(null) ? [key] : [];
}

/** The node that runs `inner` with each such `null` taken out. */
export function strictOutputNode(inner: Node): Node {
  const runs = new Map<Node, Run>();
  function build(node: Node): Run {
    if (node.kind === "compiled") return runOf(node.inner);
    const run = node.link?.(runOf) ?? plain(node);
    let keys: string[] | undefined;
    if (node.kind !== "object" && node.kind !== "union") return run;
    return (input, context, depth, dry) => {
      const nulls = isRecord(input)
        ? (keys ??= nullableKeys(node)).filter((key) => input[key] === null)
        : [];
      return run(nulls.length ? objectWithout(input as Dict, nulls) : input, context, depth, dry);
    };
  }
  function runOf(node: Node): Run {
    if (!runs.has(node)) runs.set(node, build(node));
    return runs.get(node)!;
  }
  const link: Link = (runOfChild) => {
    runOfChild(inner); // It is not called, but whoever walks the schema must meet it.
    return runOf(inner);
  };
  return { kind: "strictOutput", inner, head: () => inner, link };
}
