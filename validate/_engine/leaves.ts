// Builders for the nodes that have no children.
import { isThenable } from "../../containers/_kinds.ts";
import type { Check } from "../types.ts";
import { toStep } from "./boundary.ts";
import { report } from "./faults.ts";
import type { Description, Node, NodeBase, Rule } from "./node.ts";

/** A node that reports itself unless `accepts` passes the value. */
export function leaf(
  description: Description & Omit<NodeBase, "run">,
  accepts: (value: never) => unknown,
): Node {
  const node = description as Node;
  node.run = (input, context) => accepts(input as never) ? input : report(context, node, input);
  return node;
}

/** A step that reports `rule` unless `accepts` passes the value, which it leaves as it is. */
export function checkStep<T>(
  rule: Rule & Pick<NodeBase, "when"> & { argument?: unknown; byUser?: true },
  accepts: (value: T) => unknown,
): Check<T> {
  const node = rule as Node & { kind: "check" };
  node.kind = "check";
  node.keeps = true;
  node.accepts = accepts;
  node.run = (value, context) => (accepts(value as T) || report(context, node, value), value);
  return toStep(node);
}

/** A constant as JSON data, for the parameters of an issue. */
export function toParam(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  const isJson = typeof value === "string" || typeof value === "boolean" || value === null ||
    Number.isFinite(value);
  return isJson ? value === 0 ? 0 : value : String(value);
}

/** A constant as code would write it. */
export function quote(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "string" ? JSON.stringify(value) : String(toParam(value));
}

/** Alternatives in words: `a, b or c`. A long list is cut short. */
export function listOf(words: readonly string[]): string {
  const unique = [...new Set(words)];
  const last = unique.length > 12 ? `${unique.splice(10).length} more` : unique.pop();
  return unique.length ? `${unique.join(", ")} or ${last}` : last ?? "nothing";
}

/** Refuses the promise of a callback that had to answer at once: a promise would always pass. */
export function settled<T>(caller: string, answer: T): T {
  if (!isThenable(answer)) return answer;
  Promise.resolve(answer).catch(() => {});
  throw new TypeError(
    `Cannot run ${caller}: its function returned a promise; use checkAsync and parseAsync`,
  );
}

/** Whether a node of this kind is a string, number or boolean that takes the value as it is. */
export function isOfKind(value: unknown, kind: string): boolean {
  return typeof value === "string"
    ? kind === "string"
    : typeof value === "boolean"
    ? kind === "boolean"
    : kind === "number" && Number.isFinite(value);
}
