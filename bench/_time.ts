// Runs in a process of its own for each entrant, on Deno or Node.
import process from "node:process";
import { createInterface } from "node:readline";
import type { Job } from "./jobs/_random.ts";

type Run = (input: unknown) => unknown;

const SAMPLE_MS = 4;
const WARM_UP_MS = 120;

/** Results are kept, so that no engine can skip making them. */
const kept = new Array(256);

/** The nanoseconds that one call takes, over at least `duration` milliseconds. */
function sample(run: Run, inputs: unknown[], duration: number): number {
  const start = performance.now();
  for (let calls = 0, batch = 16;; batch = Math.ceil(calls / 2)) {
    for (let i = 0; i < batch; i++) kept[i & 255] = run(inputs[calls++ % inputs.length]);
    const elapsed = performance.now() - start;
    if (elapsed >= duration) return elapsed * 1e6 / calls;
  }
}

/** The same for calls that are awaited, one after the other. */
async function sampleAsync(run: Run, inputs: unknown[], duration: number): Promise<number> {
  const start = performance.now();
  for (let calls = 0;;) {
    for (let i = 0; i < 16; i++) kept[i] = await run(inputs[calls++ % inputs.length]);
    const elapsed = performance.now() - start;
    if (elapsed >= duration) return elapsed * 1e6 / calls;
  }
}

/** Checks and warms every job and names them. Then it times each job whose name it is sent. */
export async function serve(
  jobs: Record<string, Job>,
  runs: Record<string, Run | undefined>,
): Promise<void> {
  const names = Object.keys(jobs).filter((name) => runs[name]);
  const time = (name: string, duration: number) =>
    (jobs[name].isAsync ? sampleAsync : sample)(runs[name]!, jobs[name].inputs, duration);
  for (const name of names) await jobs[name].check(runs[name]!);
  for (const name of names) await time(name, WARM_UP_MS);
  console.log(JSON.stringify(names));
  for await (const name of createInterface({ input: process.stdin })) {
    console.log(JSON.stringify(await time(name, SAMPLE_MS)));
  }
}
