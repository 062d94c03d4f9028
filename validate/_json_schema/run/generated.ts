// When a document's code is generated. A node runs plain at first, which shows what values reach; it
// then gets a function for those parts, and a new one if values often go further.
import type { Library } from "../../_compile/generator.ts";
import { plain } from "../../_engine/boundary.ts";
import { report } from "../../_engine/faults.ts";
import type { Node } from "../../_engine/node.ts";
import type { Subschema } from "../read/subschema.ts";
import { type DocumentLibrary, isWhole, keywordNode } from "./emitting.ts";
import { nodeFor, passes, passesRun, UNEXPLAINED } from "./visit.ts";

export type Test = (value: unknown, depth: number) => boolean;

const PLAIN_RUNS = 8;

/** Holds the test of a document, which `outer` generates part by part. */
export function generatedTest(root: Subschema, outer: Library): { call: Test } {
  const { probe } = root.shared;
  const slots = new Map<Node, { call: Test }>();
  const waiting: (() => void)[] = [];

  function slotOf(node: Node): { call: Test } {
    if (slots.has(node)) return slots.get(node)!;
    const plainTest: Test = (value, depth) => passesRun(plain(node), value, probe, depth);
    // A generated function hands deep input back to its node, and that must run in the probe.
    const entry = keywordNode(
      (value, context, depth) => plainTest(value, depth) || report(context, UNEXPLAINED, value),
      (place, gen) => outer.emit(node, place, gen),
    );
    let misses = 0;
    let patience = isWhole(outer) ? 1 : PLAIN_RUNS;
    function generate(): void {
      const library: DocumentLibrary = {
        ...outer,
        test: slotOf,
        onUnreached: (schema, value, depth) => missed(passes(schema, value, depth)),
      };
      slot.call = outer.generate<Test>("test", entry, library) ?? plainTest;
      // Each version waits for more misses than the last, so there are few versions.
      misses = 0;
      patience *= 4;
    }
    function missed(verdict: boolean): boolean {
      if (++misses >= patience) generate();
      return verdict;
    }
    const slot: { call: Test } = { call: (value, depth) => missed(plainTest(value, depth)) };
    slots.set(node, slot);
    if (outer.isEager) waiting.push(generate);
    return slot;
  }

  const slot = slotOf(nodeFor(root));
  for (const generate of waiting) generate();
  return slot;
}
