import { SUITES } from "./suites.ts";

type Run = (input: unknown) => unknown;
type Job = { inputs: unknown[]; check(run: Run): void };

/** Imports a file by a computed path, which leaves it unchecked: entrants have no type annotations. */
const load = (path: string) => import(new URL(path, import.meta.url).href);

/** Results are kept, so that the engine cannot skip making them. */
const kept = new Array(256);

function runAll(run: Run, inputs: unknown[]): void {
  for (let i = 0; i < inputs.length; i++) kept[i] = run(inputs[i]);
}

/**
 * Declares a `Deno.bench` group for each job of a suite, or each that `isWanted`. Keelson is the
 * baseline. An iteration goes through all the inputs, so its time is that of 256 calls.
 */
export async function register(suite: string, isWanted = (_job: string) => true): Promise<void> {
  const [file, entrants] = SUITES[suite];
  const jobs: Record<string, Job> = (await load(`jobs/${file}.ts`)).default;
  const runs: Record<string, Run | undefined>[] = [];
  for (const entrant of entrants) runs.push((await load(`entrants/${entrant}.ts`))[suite]());

  for (const [name, { inputs, check }] of Object.entries(jobs).filter(([name]) => isWanted(name))) {
    const group = `${suite} ${name}`;
    entrants.forEach((entrant, index) => {
      const run = runs[index][name];
      if (!run) return;
      check(run);
      // The loop meets every entrant before any is timed, or the engine would inline the first alone.
      runAll(run, inputs);
      Deno.bench(
        `${group}: ${entrant}`,
        { group, baseline: index === 0 },
        () => runAll(run, inputs),
      );
    });
  }
}
