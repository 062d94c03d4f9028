// A deployment with four services, each of which has one or two mistakes at random: a value of any
// wrong kind, a number out of range, a wrong choice, a missing key or an unknown one.
import { deepStrictEqual } from "node:assert";
import { below, type Job, parsed, times, word } from "./_random.ts";

export const RESTARTS = ["always", "never", "on-failure"] as const;

const service = () => ({
  image: word(),
  port: 1 + below(9999),
  restart: RESTARTS[below(3)],
  isPublic: below(2) > 0,
  limits: { cpu: below(8), memory: below(999) },
  command: times(2, word),
});

const MISTAKES = [
  () => ({ image: [7, null, true, [], {}][below(5)] }),
  () => ({ port: below(2) ? 0 : 70_000 }),
  () => ({ restart: word() }),
  () => ({ isPublic: undefined }),
  () => ({ limits: below(2) ? { cpu: -1, memory: 1 } : { cpu: 1 } }),
  () => ({ comand: [] }),
];

const counts: number[] = [];

const inputs = parsed((index) => {
  counts[index] = 0;
  const services = times(4, () => {
    const mistakes = new Set(times(2, () => MISTAKES[below(MISTAKES.length)]));
    counts[index] += mistakes.size;
    return Object.assign(service(), ...[...mistakes].map((make) => make()));
  });
  return { name: word(), services };
});

export default {
  "all issues of a deployment": {
    inputs,
    check: (fn) =>
      inputs.forEach((input, index) =>
        deepStrictEqual(
          (fn(input) as unknown[]).map((one) => typeof one),
          times(counts[index], () => "string"),
        )
      ),
  },
} satisfies Record<string, Job>;
