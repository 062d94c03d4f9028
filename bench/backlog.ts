// Times 80 jobs, of which every eighth is slow, under `MapConcurrent` and under p-map.
import pMap from "p-map";
import { asyncIter } from "../fp/mod.ts";
import { table } from "./table.ts";

const concurrency = 8;
const ROUNDS = 5;
const durations = Array.from({ length: 80 }, (_, index) => index % 8 === 0 ? 100 : 5);

const job = (ms: number) => new Promise<number>((resolve) => setTimeout(() => resolve(ms), ms));

const withBacklog = (backlog: number) => () =>
  asyncIter.ToArray(asyncIter.MapConcurrent({ concurrency, backlog }, job, durations));

const entrants = [
  { name: "p-map", run: () => pMap(durations, job, { concurrency }) },
  ...[Infinity, 80, 16, 0].map((backlog) => ({
    name: `MapConcurrent, backlog ${backlog}`,
    run: withBacklog(backlog),
  })),
].map((entrant) => ({ ...entrant, times: [] as number[] }));

for (let round = 0; round < ROUNDS; round++) {
  for (const { name, run, times } of entrants) {
    const start = performance.now();
    const results = await run();
    times.push(performance.now() - start);
    if (results.join() !== durations.join()) throw new Error(`${name} gave wrong results`);
  }
}

const median = (times: number[]) => times.sort((a, b) => a - b)[times.length >> 1]!;
const peer = median(entrants[0]!.times);
console.log(table(
  ["Entrant", "Median, ms", "Against p-map"],
  entrants.map((
    { name, times },
  ) => [name, median(times).toFixed(), (median(times) / peer).toFixed(2)]),
));
