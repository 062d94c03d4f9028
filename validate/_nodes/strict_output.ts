// A language model's strict output has every key, and `null` where it means none.
import { type Dict, isRecord } from "../../containers/_own.ts";
import { objectWithout } from "../../containers/keys.ts";
import { plain } from "../_engine/boundary.ts";
import { absenceOf } from "../_engine/faults.ts";
import { innerOf } from "../_engine/graph.ts";
import type { Link, Node, Provider } from "../_engine/node.ts";
import type { Runner } from "../_engine/state.ts";
import { WRAPS } from "../_engine/traits.ts";
import { alternativesOf } from "./dispatch.ts";

/** Whether `null` under a key stands for its absence: the key may be absent, and has no use for it. */
export function meansAbsent(node: Node): boolean {
  const takesNull = (one: Node): boolean =>
    one.kind === "preprocess" || WRAPS[one.kind] === "leniently"
      ? alternativesOf(innerOf(one)!).some(takesNull)
      : one.kind === "literal" && one.values.includes(null);
  return !!absenceOf(node).absent && !alternativesOf(node).some(takesNull);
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
export function strictOutputNode(inner: Node, provider: Provider): Node {
  const runs = new Map<Node, Runner>();
  function build(node: Node): Runner {
    if (node.kind === "compiled") return runOf(node.inner);
    const run = node.link?.(runOf) ?? plain(node);
    let keys: string[] | undefined;
    if (node.kind !== "object" && node.kind !== "union") return run;
    return (input, context, depth, isUnread) => {
      const nulls = isRecord(input)
        ? (keys ??= nullableKeys(node)).filter((key) => input[key] === null)
        : [];
      return run(
        nulls.length ? objectWithout(input as Dict, nulls) : input,
        context,
        depth,
        isUnread,
      );
    };
  }
  function runOf(node: Node): Runner {
    if (!runs.has(node)) runs.set(node, build(node));
    return runs.get(node)!;
  }
  const link: Link = () => runOf(inner);
  return { kind: "strictOutput", inner, provider, absence: () => inner, link };
}
