// The nodes of records, Maps and Sets.
import { setOwn, tagOf } from "../../containers/_own.ts";
import { lengthsOf } from "../_engine/constraints.ts";
import { locate, mustStop, report, reportTooDeep } from "../_engine/faults.ts";
import { stagesOf } from "../_engine/graph.ts";
import { expectedOf } from "../_engine/issues.ts";
import { isDictionary } from "../_engine/leaves.ts";
import type { Link, Node } from "../_engine/node.ts";
import { then } from "../_engine/pending.ts";
import type { Context, Runner } from "../_engine/state.ts";
import type { Message } from "../types.ts";
import { alternativesOf } from "./dispatch.ts";
import { sizeFirstIf } from "./size_first.ts";

/** How to take one kind of collection apart and put it together. */
interface Collection {
  kind: "record" | "map" | "set";
  expected: string;
  test: (value: unknown) => boolean;
  entries: (input: never) => Iterable<[key: unknown, item: unknown]>;
  /** Takes the outputs in one list: key, item, key, item. */
  build: (outputs: unknown[]) => unknown;
}

/** Makes the faults from `start` on say that a key is at fault, and not its value. */
export function blameKey(value: unknown, { faults }: Context, start: number): unknown {
  for (let i = start; i < faults.length; i++) {
    const { rule } = faults[i]!;
    faults[i]!.rule = {
      ...rule,
      isKey: true,
      expected: () => `${expectedOf(rule)} as the key`,
      attach(issue) {
        rule.attach?.(issue);
        issue.isKey = true;
        if (!rule.code) issue.wanted ??= expectedOf(rule);
      },
    };
  }
  return value;
}

/** Whether the key of a record is meant as the number that its text spells. */
export function isNumberKey(alternatives: Node[], text: string): boolean {
  const number = Number(text);
  const takes = (kind: string, value: unknown) =>
    alternatives.some((one) =>
      one.kind === kind || (one.kind === "literal" && one.values.includes(value))
    );
  // Only the way that a number is printed counts, so that no two keys become one.
  return String(number) === text && takes("number", number) && !takes("string", text);
}

function runAsKey(key: Node, run: Runner, isText: boolean): Runner {
  let alternatives: Node[] | undefined;
  return (input, context, depth) => {
    const start = context.faults.length;
    const isNumber = isText && key.kind !== "string" &&
      isNumberKey(alternatives ??= alternativesOf(key), input as string);
    return then(context, start, run(isNumber ? Number(input) : input, context, depth), blameKey);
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
    const runKey = key && runAsKey(key, runOf(key), kind === "record");
    const runItem = runOf(item);
    return (input, context, depth) => {
      if (!test(input)) return report(context, node, input);
      if (depth >= context.settings.maxDepth) return reportTooDeep(context, input, depth);
      const { faults } = context;
      const start = faults.length;
      const outputs: unknown[] = [];
      for (const [name, value] of entries(input as never)) {
        const seen = faults.length;
        const index = outputs.push(runKey?.(name, context, depth + 1)) >> 1;
        outputs.push(mustStop(context) ? undefined : runItem(value, context, depth + 1));
        if (faults.length === seen) continue;
        const isPathKey = key && (typeof name === "string" || Number.isFinite(name));
        if (locate(context, seen, isPathKey ? name as string | number : index)) break;
      }
      return context.wait ? context.wait(context, start, outputs, build) : build(outputs);
    };
  };
  // Keys that their schema changes may become one, and then there are fewer.
  const staysApart = stagesOf(key ?? item).every((stage) =>
    stage.keepsValue || stage.kind === "object" || stage.kind === "string" ||
    stage.kind === "number"
  );
  const sizeFirst = kind === "record"
    ? undefined
    : sizeFirstIf((input, check) =>
      test(input) && (staysApart || lengthsOf(check)!.max === undefined)
    );
  const node = { kind, expected, message, test, key, item, link, sizeFirst } as Node;
  return node;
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

/** The node of a Map. */
export function mapNode(key: Node, item: Node, message?: Message): Node {
  const type: Collection = {
    kind: "map",
    expected: "Map",
    test: (input) => isReal(Map, input),
    entries: (input: Map<unknown, unknown>) => input.entries(),
    build(outputs) {
      const output = new Map();
      for (let i = 0; i < outputs.length; i += 2) output.set(outputs[i], outputs[i + 1]);
      return output;
    },
  };
  return collectionNode(type, key, item, message);
}

/** The node of a Set. */
export function setNode(item: Node, message?: Message): Node {
  const type: Collection = {
    kind: "set",
    expected: "Set",
    test: (input) => isReal(Set, input),
    entries: (input: Set<unknown>) => input.entries(),
    build: (outputs) => new Set(outputs.filter((_, index) => index % 2)),
  };
  return collectionNode(type, undefined, item, message);
}
