// The documents of the validation suites. A guard says yes or no. A parse gives a new value without
// unknown keys, and leaves its input alone. `errors` gives the list of all issues.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { below, type Job, parsed, times, word } from "./_random.ts";

export const BRANCHES = times(20, (index) => `event${index}`);
export const STATUSES = ["new", "paid", "sent"] as const;
export const SKU = /^[A-Z]{3}-\d{4}$/;

const flat = () => ({
  id: below(1e6),
  name: word(),
  city: word(),
  score: below(1000) / 8,
  rank: -below(50),
  active: below(2) > 0,
  note: word(),
});

export const order = (lines = 5 + below(10)) => ({
  id: 1 + below(1e6),
  status: STATUSES[below(3)],
  customer: {
    name: word(),
    ...below(2) ? { phone: word() } : {},
    address: { street: word(), city: word(), zip: `${10000 + below(9999)}` },
  },
  lines: times(
    lines,
    () => ({ sku: `ABC-${1000 + below(9000)}`, count: 1 + below(20), price: below(1e4) / 100 }),
  ),
  tags: times(below(4), word),
});

const event = () => {
  const index = below(BRANCHES.length);
  return { type: BRANCHES[index], id: below(1e6), [`field${index}`]: word() };
};

const tree = (depth = 4): object => ({
  name: word(),
  children: times(depth ? 1 + below(3) : 0, () => tree(depth - 1)),
});

function badOrder() {
  const { customer, lines, ...rest } = order(8);
  const broken = lines.map((line, index) =>
    index % 4 ? line : { ...line, count: 0, price: "free" }
  );
  return { ...rest, id: "one", customer: { ...customer, name: 5 }, lines: broken };
}

/** A guard and a parse of one kind of document, which `breakages` each make invalid. */
function pair(name: string, make: () => object, breakages: object[]): Record<string, Job> {
  const inputs = parsed(make);
  const bad = [null, ...breakages.map((change) => ({ ...inputs[0], ...change }))];
  const rejects = (fn: (input: unknown) => unknown, input: unknown) => {
    try {
      return !fn(input);
    } catch {
      return true;
    }
  };
  return {
    [`${name} guard`]: {
      inputs,
      check(fn) {
        for (const input of inputs) strictEqual(fn(input), true);
        for (const input of bad) strictEqual(fn(input), false);
      },
    },
    [`${name} parse`]: {
      inputs,
      check(fn) {
        // Through JSON, because sury gives an absent optional key as `undefined`.
        for (const input of inputs) deepStrictEqual(JSON.parse(JSON.stringify(fn(input))), input);
        const extended = { ...inputs[0], extra: 1 };
        deepStrictEqual([fn(extended), extended.extra], [inputs[0], 1]);
        for (const input of bad) ok(rejects(fn, input));
      },
    },
  };
}

const line = { sku: "ABC-1234", count: 1, price: 1 };
const orders = pair("nested", () => order(), [
  { id: 0.5 },
  { status: "lost" },
  { tags: [""] },
  { lines: [] },
  { lines: [{ ...line, sku: "x" }] },
  { lines: [{ ...line, count: 101 }] },
]);
const flats = pair("flat", flat, [{ id: "1" }, { note: undefined }]);
const badOrders = parsed(badOrder);

export default {
  ...flats,
  ...orders,
  ...pair("union", event, [{ type: "other" }, { id: null }]),
  ...pair("tree", () => tree(), [{ children: [{ name: "a", children: [{}] }] }]),
  "all issues": {
    inputs: badOrders,
    check: (fn) => badOrders.forEach((input) => strictEqual((fn(input) as unknown[]).length, 6)),
  },
  "create and parse": flats["flat parse"],
} satisfies Record<string, Job>;
