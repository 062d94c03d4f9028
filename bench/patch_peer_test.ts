// `diff` and `patch` against fast-json-patch, another reading of RFC 6902.
import { assertEquals } from "@std/assert";
import fc from "fast-check";
import peer from "fast-json-patch";
import { boards } from "../containers/_test_values.ts";
import { deepFreeze, diff, patch } from "../containers/mod.ts";

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const peerPatch = (value, operations) =>
  peer.applyPatch(throughJson(value), throughJson(operations), true).newDocument;

Deno.test("the peer applies our patches, and we apply the peer's", () => {
  const options = fc.constantFrom(undefined, { keyOf: (row) => row.id });
  fc.assert(
    fc.property(boards, boards, options, (a, b, options) => {
      const [before, after] = [throughJson(a), throughJson(b)];
      assertEquals(peerPatch(before, diff(a, b, options)), after);
      assertEquals(patch(before, peer.compare(before, after)), after);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

Deno.test("runs of adds, removes and moves among lists end as they do for the peer", () => {
  const step = fc.tuple(
    fc.constantFrom("add", "remove", "move", "move"),
    // Mostly one list, so that long runs stay in it.
    ...[0, 1].map(() => fc.nat(150).map((n) => n ? "a" : "b")),
    fc.nat(),
    fc.nat(),
  );
  const before = deepFreeze({ a: [...Array(300).keys()], b: [...Array(300).keys()] });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 250, size: "max" }), (steps) => {
      const lengths = { a: 300, b: 300 };
      const operations = steps.map(([op, source, target, i, j], value) => {
        const from = op === "add" ? "" : `/${source}/${i % lengths[source]--}`;
        if (op === "remove") return { op, path: from };
        const path = `/${target}/${j % ++lengths[target]}`;
        return op === "add" ? { op, path, value } : { op, from, path };
      });
      assertEquals(
        patch(before, operations),
        peer.applyPatch(throughJson(before), operations).newDocument,
      );
    }),
    { seed: 1, numRuns: 100 },
  );
});
