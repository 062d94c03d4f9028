// Times each suite: Keelson beside its peers, each in processes of its own.
import { bundle, type Runtime, start } from "./_process.ts";
import { SUITES } from "./suites.ts";

/** One job's times in nanoseconds: Keelson's, and its peers' from the fastest. */
export interface Row {
  job: string;
  ours: number;
  peers: [name: string, time: number][];
  /** Keelson's time over that of the fastest peer. */
  ratio: number;
  /** The same for the `native` entrant, which is no peer but shows the limit. */
  toNative: number | undefined;
}

/** The row for the entrants' times. One that did not enter has no finite time. */
export function toRow(job: string, entrants: string[], [ours, ...times]: number[]): Row {
  const others = times.map((
    time,
    index,
  ): [string, number] => [entrants[index + 1].replaceAll("_", "-"), time])
    .filter(([, time]) => time < Infinity).sort((a, b) => a[1] - b[1]);
  const peers = others.filter(([name]) => name !== "native");
  const native = others.find(([name]) => name === "native");
  return { job, ours, peers, ratio: ours / peers[0][1], toNative: native && ours / native[1] };
}

export const geometricMean = (rows: Row[]): number =>
  Math.exp(rows.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / rows.length);

const SAMPLES = 25;

/**
 * Each round starts a process for each entrant. They take turns sample by sample, so that a busy
 * moment of the machine hits all alike, and the best time counts.
 */
export async function measure(
  suite: string,
  runtime: Runtime,
  rounds: number,
  filter = "",
): Promise<Row[]> {
  const [jobs, entrants] = SUITES[suite];
  const scripts = await Promise.all(
    entrants.map((entrant) =>
      bundle(
        `${suite}_${entrant}`,
        `import { serve } from "./_time.ts";
      import jobs from "./jobs/${jobs}.ts";
      import { ${suite} } from "./entrants/${entrant}.ts";
      await serve(jobs, ${suite}());`,
      )
    ),
  );
  const best: Record<string, number>[] = entrants.map(() => ({}));
  for (let round = 0; round < rounds; round++) {
    const children = [];
    for (const script of scripts) {
      const child = start(runtime, script);
      children.push({ child, entered: await child.ask<string[]>() });
    }
    for (let sample = 0; sample < SAMPLES; sample++) {
      for (const job of children[0].entered.filter((name) => RegExp(filter).test(name))) {
        for (const [index, { child, entered }] of children.entries()) {
          if (entered.includes(job)) {
            best[index][job] = Math.min(best[index][job] ?? Infinity, await child.ask(job));
          }
        }
      }
    }
    for (const { child } of children) child.stop();
  }
  return Object.keys(best[0]).map((job) => toRow(job, entrants, best.map((times) => times[job])));
}
