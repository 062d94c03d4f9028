// The node of a check of some fields of an object, which runs as soon as those are valid.
import { misuse, needArray } from "../../containers/_misuse.ts";
import { type Dict, hasOwn, isRecord, setOwn } from "../../containers/_own.ts";
import { pathOf, reportAt } from "../_engine/faults.ts";
import type { Node } from "../_engine/node.ts";
import type { Context, Fault, Path, Runner } from "../_engine/state.ts";
import type { Message } from "../types.ts";
import { checkRule } from "./steps.ts";

const holdsKeys = (value: unknown): value is Dict => typeof value === "object" && !!value;

function has(value: unknown, key: string | number): value is Dict {
  return holdsKeys(value) && (key in Object.prototype ? hasOwn(value, key) : key in value);
}

/** What is at a path, if anything. */
export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((outer, key) => has(outer, key) ? outer[key] : undefined, value);
}

/** The parts of a value that paths name, each in its place. */
function picked(value: unknown, paths: readonly Path[]): unknown {
  if (!holdsKeys(value) || paths.some((path) => !path.length)) return value;
  const parts = Array.isArray(value) ? [] : {};
  for (const [key] of paths) {
    if (!has(value, key!)) continue;
    const under = paths.filter((path) => `${path[0]}` === `${key}`).map((path) => path.slice(1));
    setOwn(parts, key!, picked(value[key!], under));
  }
  return parts;
}

/** Whether a fault leaves the field at `path` as it would be without it. */
function spares(fault: Fault, path: Path, value: unknown): boolean {
  const at = pathOf(fault);
  const fork = path.findIndex((key, index) => `${key}` !== `${at[index]}`);
  if (!fork) return true;
  // Beside the field, it may still have cost the output around both, as it does before a transform.
  return fork > 0 && fork < at.length && holdsKeys(valueAt(value, path.slice(0, fork)));
}

function toPath(caller: string, given: unknown): Path {
  const keys = Array.isArray(given) && given.length ? given : [given];
  return keys.map((key, index) => {
    if (typeof key === "symbol" || Object(key) === key) {
      misuse(caller, "each key", "a string, or a path of strings and indices", key);
    }
    return index && typeof key === "number" ? key : `${key}`;
  });
}

/** The node of such a check. `runOf` makes its run, from what reads the fields and what blames them. */
export function fieldsNode(
  kind: "fields" | "asyncFields",
  name: string,
  keys: readonly unknown[],
  message: Message | undefined,
  runOf: (
    read: (value: unknown) => unknown,
    blame: (value: unknown, context: Context) => void,
  ) => Runner,
): Node {
  needArray(name, "keys", keys);
  if (!keys.length) misuse(name, "the number of keys", "at least 1", 0, RangeError);
  const paths = keys.map((key) => toPath(name, key));
  const last = paths.at(-1)!;
  const names = paths.map((path) => path.join("."));
  const others = names.slice(0, -1);
  // An async check may be costly, so it does not ask about fields that another has refused.
  const isHarmless = (fault: Fault, value: unknown) =>
    (kind === "fields" && (fault.rule as Node).kind === "fields") ||
    paths.every((path) => spares(fault, path, value));
  const node: Node = {
    ...checkRule(message),
    kind,
    name,
    paths,
    expected: `a value that fits ${others.join(" and ") || "the check"}`,
    attach: (issue) => issue.fields = [...names],
    keepsValue: true,
    when: (isTyped, value, { faults }, start) =>
      (isTyped && kind === "fields") ||
      (isRecord(value) &&
        faults.slice(start).every((fault) => !fault.isSkipped && isHarmless(fault, value))),
    run: runOf(
      (value) => picked(value, paths),
      (value, context) => reportAt(context, node, valueAt(value, last), last),
    ),
  };
  return node;
}
