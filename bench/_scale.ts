// Runs in a process of its own: how the time and the memory of each job grow with its input.
import process from "node:process";
import modules from "./jobs/growth.ts";

const { gc } = globalThis as unknown as { gc(): void };

const SIZES = [2000, 20_000];
const SAMPLES = 15;
/** An output this small cannot be told from the noise of the heap. */
const FEWEST_BYTES = 10_000;

/** Holds the last result, so that its memory can be measured with and without it. */
const held: { result?: unknown } = {};

function heapSize(): number {
  gc();
  return process.memoryUsage().heapUsed;
}

function timeOf(call: () => unknown): number {
  const start = performance.now();
  let calls = 0;
  do held.result = call(); while (++calls && performance.now() - start < 2);
  return (performance.now() - start) / calls;
}

function bytesOf(call: () => unknown): number {
  held.result = call();
  heapSize();
  const withResult = heapSize();
  held.result = undefined;
  return withResult - heapSize();
}

const median = (numbers: number[]) => numbers.sort((a, b) => a - b)[numbers.length >> 1];

/** By what factor the time grows, and the memory of the output if it has any. */
function growthOf(job: (size: number) => () => unknown): [time: number, memory: number | null] {
  const calls = SIZES.map(job);
  const samples = Array.from({ length: SAMPLES }, () => calls.map(timeOf));
  const [short, long] = SIZES.map((_, index) => Math.min(...samples.map((times) => times[index])));
  const [small, large] = calls.map((call) => median([call, call, call].map(bytesOf)));
  return [long / short, small < FEWEST_BYTES ? null : large / small];
}

console.log(JSON.stringify(
  Object.entries(modules).flatMap(([module, jobs]) =>
    Object.entries(jobs).map(([name, job]) => [module, name, ...growthOf(job)])
  ),
));
