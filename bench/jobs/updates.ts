// Changes to a state of 100 rows, and a sequence of 100 items that is worked on four at a time.
import { deepStrictEqual } from "node:assert";
import { below, type Job, times, word } from "./_random.ts";

const state = JSON.parse(JSON.stringify({
  harbour: word(),
  boats: times(
    100,
    () => ({
      name: word(),
      visits: 1 + below(9),
      berth: { pier: word(), number: below(99) },
      tags: [word()],
    }),
  ),
}));
const places = times(32, () => below(100));

function changed(i: number, change: (boat: typeof state) => unknown) {
  const boats = state.boats.with(i, structuredClone(state.boats[i]));
  change(boats[i]);
  return { ...state, boats };
}
const moved = (i: number) => changed(i, (boat) => boat.berth.pier = "Z");
const moving = (i: number) => [{ op: "replace", path: `/boats/${i}/berth/pier`, value: "Z" }];

function job(input: (i: number) => unknown, expected: (i: number) => unknown): Job {
  const inputs = places.map(input);
  return {
    inputs,
    check: (run) => deepStrictEqual(inputs.map((one) => run(one)), places.map(expected)),
  };
}

async function* hundred() {
  for (let n = 0; n < 100; n++) yield n;
}
const sequence = [hundred, (n: number) => Promise.resolve(n + 1)];

export default {
  "SetAt": job((i) => [state, i], moved),
  "UpdateAt": job((i) => [state, i], (i) => changed(i, (boat) => boat.visits *= 3)),
  "diff": job((i) => [state, moved(i)], moving),
  "diff, nothing shared": job((i) => [state, JSON.parse(JSON.stringify(moved(i)))], moving),
  "patch": job((i) => [state, moving(i)], moved),
  "MapConcurrent": {
    isAsync: true,
    inputs: [sequence],
    check: async (run) => deepStrictEqual(await run(sequence), times(100, (n) => n + 1)),
  },
} satisfies Record<string, Job>;
