import { deepStrictEqual, notStrictEqual } from "node:assert";
import { below, type Job, parsed, times, word } from "./_random.ts";
import { order } from "./validation.ts";

function job<T>(inputs: T[], expected: (input: T) => unknown): Job {
  return {
    inputs,
    check: (fn) => inputs.forEach((input) => deepStrictEqual(fn(input), expected(input))),
  };
}

const defaults = () => ({
  host: word(),
  port: below(9999),
  secure: false,
  retries: 3,
  timeout: below(60),
  user: word(),
});
const overrides = () => ({ port: below(9999), secure: true, path: word() });
const settings = () => ({
  name: word(),
  server: defaults(),
  log: { level: word(), file: { path: word(), size: below(99) } },
});
const changes = () => ({ server: overrides(), log: { file: { size: below(99) } }, debug: true });
const nestedList = (depth = 3): unknown[] =>
  times(2 + below(4), () => depth && below(2) ? nestedList(depth - 1) : below(100));

const orders = parsed(() => order());
const twins = parsed((
  index,
) => [orders[index], index % 4 ? orders[index] : { ...orders[index], tags: [0] }]);
const clones = job(orders, (input) => input);

export default {
  "merge": job(parsed(() => [defaults(), overrides()]), ([a, b]) => ({ ...a, ...b })),
  "merge, skipping undefined": job(
    parsed(() => [defaults(), overrides()]).map((
      [a, b],
    ) => [a, { port: b.port, secure: undefined, path: word() }]),
    ([a, { secure: _, ...b }]) => ({ ...a, ...b }),
  ),
  "deepMerge": job(parsed(() => [settings(), changes()] as const), ([a, b]) => ({
    ...a,
    server: { ...a.server, ...b.server },
    log: { ...a.log, file: { ...a.log.file, ...b.log.file } },
    debug: true,
  })),
  "flatten": job(parsed(() => nestedList()), (input) => input.flat(Infinity)),
  "deepEqual": job(twins, (pair) => twins.indexOf(pair) % 4 > 0),
  "deepClone": {
    inputs: orders,
    check(fn) {
      clones.check(fn);
      notStrictEqual((fn(orders[0]) as typeof orders[0]).lines[0], orders[0].lines[0]);
    },
  },
  "key count": job(
    parsed((index) => [defaults, overrides, settings, order][index % 4]()),
    (input) => Object.keys(input).length,
  ),
  "curried call": job(parsed(() => [below(99), below(99), below(99)]), ([a, b, c]) => a + b + c),
  "filter-map-reduce": job(
    parsed(() => times(100, () => below(100))),
    (input) => input.reduce((sum, n) => n % 2 ? sum + n * 3 : sum, 0),
  ),
} satisfies Record<string, Job>;
