// The documents of the validation suites. A guard says yes or no. A parse gives a new value without
// unknown keys, and leaves its input alone; a result is that in the object which users get from a safe
// parse. Jobs on invalid data give the messages, since some libraries word an issue only when asked.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { below, type Job, parsed, times, word } from "./_random.ts";

export const BRANCHES = times(20, (index) => `event${index}`);
export const STATUSES = ["new", "paid", "sent"] as const;
/** Sixty keys, of which every other one is optional. */
export const COLUMNS = times(60, (index) => ({
  key: `column${index}`,
  type: ["string", "number", "boolean"][index % 3],
  isOptional: index % 2 === 1,
}));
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

const hex = (length: number) => times(length, () => below(16).toString(16)).join("");

const visit = () => ({
  id: `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`,
  email: `${word()}.${word()}@${word()}.org`,
  page: `https://${word()}.example.com/${word()}/${below(999)}?ref=${word()}`,
  address: times(4, () => below(256)).join("."),
  sent: new Date(below(2e9) * 1000).toISOString(),
  day: new Date(below(2e9) * 1000).toISOString().slice(0, 10),
});

const row = () =>
  Object.fromEntries(
    COLUMNS.filter(({ isOptional }) => !isOptional || below(2)).map((
      { key, type },
    ) => [key, type === "string" ? word() : type === "number" ? below(999) : below(2) > 0]),
  );

const stock = () => ({
  shelves: Object.fromEntries(times(20, () => [word(), { count: below(99), place: word() }])),
});

const diary = () => ({
  entries: times(8, () => ({ from: new Date(below(2e9) * 1000), to: new Date(), note: word() })),
});

function badOrder() {
  const { customer, lines, ...rest } = order(8);
  const broken = lines.map((line, index) =>
    index % 4 ? line : { ...line, count: 0, price: "free" }
  );
  return { ...rest, id: "one", customer: { ...customer, name: 5 }, lines: broken };
}

/** Outputs are compared as JSON, because sury gives an absent optional key as `undefined`. */
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value));

/** A guard and a parse of one kind of document, which `breakages` each make invalid. */
function pair(name: string, inputs: object[], breakages: object[]): Record<string, Job> {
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
        for (const input of inputs) deepStrictEqual(asJson(fn(input)), asJson(input));
        const extended = { ...inputs[0], extra: 1 };
        deepStrictEqual(asJson([fn(extended), extended.extra]), asJson([inputs[0], 1]));
        for (const input of bad) ok(rejects(fn, input));
      },
    },
  };
}

const line = { sku: "ABC-1234", count: 1, price: 1 };
const orders = pair("nested", parsed(() => order()), [
  { id: 0.5 },
  { status: "lost" },
  { tags: [""] },
  { lines: [] },
  { lines: [{ ...line, sku: "x" }] },
  { lines: [{ ...line, count: 101 }] },
]);
const flats = pair("flat", parsed(flat), [{ id: "1" }, { note: undefined }]);
const badOrders = parsed(badOrder);

/** A job whose answers are `count` messages. */
const messages = (count: number): Job => ({
  inputs: badOrders,
  check: (fn) =>
    badOrders.forEach((input) =>
      deepStrictEqual(
        (fn(input) as unknown[]).map((one) => typeof one),
        times(count, () => "string"),
      )
    ),
});

/** A job whose answers hold the output, under the key that each library has for it. */
const results = ({ inputs, check }: Job): Job => ({
  inputs,
  check: (fn) =>
    check((input) => {
      const result = fn(input) as Record<string, unknown>;
      return result.issues || result.success === false
        ? undefined
        : result.value ?? result.data ?? result.output;
    }),
});

export default {
  ...flats,
  "flat result": results(flats["flat parse"]),
  ...orders,
  "nested result": results(orders["nested parse"]),
  "nested ~standard": results(orders["nested parse"]),
  ...pair("union", parsed(event), [{ type: "other" }, { id: null }]),
  ...pair("tree", parsed(() => tree()), [{ children: [{ name: "a", children: [{}] }] }]),
  ...pair("formats", parsed(visit), Object.keys(visit()).map((key) => ({ [key]: "1.2-3" }))),
  ...pair("dates", times(256, diary), [{ entries: [{ from: "2024", to: new Date(), note: "" }] }]),
  ...pair("wide", parsed(row), [{ column0: 1 }, { column59: 1 }]),
  ...pair("record", parsed(stock), [{ shelves: { a: { count: "1", place: "" } } }]),
  "all issues": messages(6),
  "first issue": messages(1),
  "~standard issues": messages(6),
  "create flat and parse": flats["flat parse"],
  "create nested and parse": orders["nested parse"],
} satisfies Record<string, Job>;
