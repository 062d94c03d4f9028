import { type Dict, isRecord, setOwn, tagOf } from "../containers/_own.ts";
import { isPlainObject } from "../containers/is_plain_object.ts";
import { nodeOf, plain, toSchema } from "./_engine/boundary.ts";
import { locate, report, reportTooDeep } from "./_engine/faults.ts";
import type { Context, Link, Node, Run } from "./_engine/node.ts";
import type { Infer, InferInput, Message, Schema } from "./types.ts";

/** How to take one kind of collection apart and put it together. */
interface Collection {
  kind: "record" | "map" | "set";
  expected: string;
  test: (value: unknown) => boolean;
  entries: (input: never) => Iterable<[key: unknown, item: unknown]>;
  /** Takes the outputs in one list: key, item, key, item. */
  build: (outputs: unknown[]) => unknown;
}

/** Makes the faults of a key say that the key is at fault, and not its value. */
function runAsKey(run: Run): Run {
  const mark = (value: unknown, { faults }: Context, start: number) => {
    for (let i = start; i < faults.length; i++) {
      const { rule } = faults[i];
      const params = { ...rule.params, isKey: true };
      faults[i].rule = { ...rule, expected: `${rule.expected} as the key`, params };
    }
    return value;
  };
  return (input, context, depth) => {
    const start = context.faults.length;
    const value = run(input, context, depth);
    return context.wait ? context.wait(context, start, value, mark) : mark(value, context, start);
  };
}

function collectionNode(
  type: Collection,
  key: Node | undefined,
  item: Node,
  message?: Message,
): Node {
  const { kind, expected, test, entries, build } = type;
  const link: Link = (runOf) => {
    const runKey = key && runAsKey(runOf(key));
    const runItem = runOf(item);
    return (input, context, depth) => {
      if (!test(input)) return report(context, node, input);
      if (depth >= context.maxDepth) return reportTooDeep(context, input, depth);
      const { faults } = context;
      const start = faults.length;
      const outputs: unknown[] = [];
      for (const [name, value] of entries(input as never)) {
        const seen = faults.length;
        const index = outputs.push(runKey?.(name, context, depth + 1)) >> 1;
        outputs.push(faults.length > context.max ? undefined : runItem(value, context, depth + 1));
        if (faults.length === seen) continue;
        const isPathKey = key && (typeof name === "string" || Number.isFinite(name));
        if (locate(context, seen, isPathKey ? name as string | number : index)) break;
      }
      return context.wait ? context.wait(context, start, outputs, build) : build(outputs);
    };
  };
  const node = { kind, expected, message, test, key, item, link, run: link(plain) } as Node;
  return node;
}

/** Whether a value keeps its data in its keys, which a Map, a Date or a promise does not. */
export function isDictionary(value: unknown): value is Dict {
  return isPlainObject(value) || (isRecord(value) && tagOf(value) === "Object");
}

/** The node of an object used as a dictionary. `test` tells such objects from other values. */
export function recordNode(key: Node, item: Node, message?: Message, test = isDictionary): Node {
  return collectionNode(
    {
      kind: "record",
      expected: "object",
      test,
      entries: Object.entries,
      build(outputs) {
        const output = {};
        for (let i = 0; i < outputs.length; i += 2) {
          setOwn(output, outputs[i] as string, outputs[i + 1]);
        }
        return output;
      },
    },
    key,
    item,
    message,
  );
}

/**
 * The object type of a record. When the keys are a fixed set, none of them is required.
 *
 * @internal
 */
export type RecordOf<K extends PropertyKey, V> = Record<never, never> extends Record<K, 0>
  ? { [P in K]: V }
  : { [P in K]?: V };

/**
 * An object whose own keys all fit one schema, and whose values another.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assert } from "@std/assert";
 *
 * assert(v.is(v.record(v.string(), v.number()), { apples: 3, pears: 0 }));
 * ```
 */
export function record<K extends Schema<string | number, string>, V extends Schema>(
  key: K,
  value: V,
  message?: Message,
): Schema<RecordOf<Infer<K>, Infer<V>>, RecordOf<InferInput<K>, InferInput<V>>> {
  return toSchema(
    recordNode(nodeOf("record", "key", key), nodeOf("record", "value", value), message),
  );
}

/** Whether a value is a real Map or Set, of any realm: only those get past their `has`. */
function isReal(Class: MapConstructor | SetConstructor, value: unknown): boolean {
  if (tagOf(value) !== Class.name) return false;
  try {
    Class.prototype.has.call(value, 0);
    return true;
  } catch {
    return false;
  }
}

/** A Map. The path of an issue holds the key if that is a string or number, and else its index. */
export function map<K extends Schema, V extends Schema>(
  key: K,
  value: V,
  message?: Message,
): Schema<Map<Infer<K>, Infer<V>>, Map<InferInput<K>, InferInput<V>>> {
  return toSchema(collectionNode(
    {
      kind: "map",
      expected: "Map",
      test: (input) => isReal(Map, input),
      entries: (input: Map<unknown, unknown>) => input.entries(),
      build(outputs) {
        const output = new Map();
        for (let i = 0; i < outputs.length; i += 2) output.set(outputs[i], outputs[i + 1]);
        return output;
      },
    },
    nodeOf("map", "key", key),
    nodeOf("map", "value", value),
    message,
  ));
}

/** A Set. The path of an issue holds the index of the item. */
export function set<S extends Schema>(
  item: S,
  message?: Message,
): Schema<Set<Infer<S>>, Set<InferInput<S>>> {
  return toSchema(collectionNode(
    {
      kind: "set",
      expected: "Set",
      test: (input) => isReal(Set, input),
      entries: (input: Set<unknown>) => input.entries(),
      build: (outputs) => new Set(outputs.filter((_, index) => index % 2)),
    },
    undefined,
    nodeOf("set", "item", item),
    message,
  ));
}
