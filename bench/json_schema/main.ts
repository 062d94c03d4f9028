// Times `fromJsonSchema` and its peers on the real documents and files of
// sourcemeta-research/jsonschema-benchmark, without formats or defaults.
//
//   main.ts <folder of a checkout> [--rounds=2] [--sets] [compiled plain] [deno node]
//
// With --sets, it prints each set's ratios as well.
import { stop } from "esbuild";
import { existsSync, readdirSync } from "node:fs";
import { bundle, type Runtime, start } from "../_process.ts";
import { geometricMean, type Row, toRow } from "../speed.ts";
import { table } from "../table.ts";

const WAYS: Record<string, [entrants: string[], v8Flag?: string]> = {
  compiled: [["keelson", "ata", "ajv", "schemasafe", "typebox"]],
  plain: [["keelson", "ata", "typebox", "cfworker"], "--disallow-code-generation-from-strings"],
};
const SAMPLES = 5;

const [folder, ...chosen] = Deno.args.filter((arg) => !arg.startsWith("--"));
if (!folder) throw new TypeError("Give the folder of a checkout of jsonschema-benchmark");
const rounds = Number(Deno.args.find((arg) => arg.startsWith("--rounds="))?.split("=")[1] ?? 2);
const sets = readdirSync(`${folder}/schemas`).filter((set) =>
  existsSync(`${folder}/schemas/${set}/instances.jsonl`)
);

/** For each set, the time of the first file with the loading, and that of all files when warm. */
async function measure(way: string, runtime: Runtime): Promise<[first: Row[], warm: Row[]]> {
  const [entrants, v8Flag] = WAYS[way];
  const scripts = await Promise.all(entrants.map((entrant) =>
    bundle(
      `json_schema_${way}_${entrant}`,
      `import { serve } from "./json_schema/_time.ts";
      import { ${way} } from "./json_schema/${entrant}.ts";
      await serve(${way});`,
    )
  ));
  const newTimes = () => sets.map(() => entrants.map(() => Infinity));
  const [first, warm] = [newTimes(), newTimes()];
  for (let round = 0; round < rounds; round++) {
    const children = scripts.map((script) => start(runtime, script, v8Flag));
    for (const [index, set] of sets.entries()) {
      const ask = async (times: number[], at: number, line: string) =>
        times[at] = Math.min(times[at], await children[at].ask<number | null>(line) ?? Infinity);
      for (const at of entrants.keys()) await ask(first[index], at, `${folder}/schemas/${set}`);
      if (first[index][0] === Infinity) throw new Error(`Keelson refuses a file of ${set}`);
      for (let sample = 0; sample < SAMPLES; sample++) {
        for (const at of entrants.keys()) {
          if (first[index][at] < Infinity) await ask(warm[index], at, "sample");
        }
      }
    }
    for (const child of children) child.stop();
  }
  const toRows = (times: number[][]) => sets.map((set, i) => toRow(set, entrants, times[i]));
  return [toRows(first), toRows(warm)];
}

const among = <T extends string>(names: T[]) =>
  names.some((name) => chosen.includes(name))
    ? names.filter((name) => chosen.includes(name))
    : names;
const versus = ({ ratio, ours, peers: [[peer]] }: Row) =>
  `${ratio.toFixed(2)} of ${peer} (${ours.toFixed(2)} ms)`;
const summary = (rows: Row[]) => {
  const worst = rows.reduce((a, b) => b.ratio > a.ratio ? b : a);
  return `${geometricMean(rows).toFixed(2)} (${worst.job} ${worst.ratio.toFixed(2)})`;
};

const means = [];
for (const way of among(Object.keys(WAYS))) {
  for (const runtime of among<Runtime>(["deno", "node"])) {
    const [first, warm] = await measure(way, runtime);
    means.push([way, runtime, summary(warm), summary(first)]);
    if (!Deno.args.includes("--sets")) continue;
    const rows = sets.map((set, index) => [set, versus(warm[index]), versus(first[index])]);
    console.log(`${table([`${way}, ${runtime}`, "Warm", "Load and first file"], rows)}\n`);
  }
}
console.log(`${sets.length} sets: the geometric mean, and the worst set\n`);
console.log(table(["Way", "Runtime", "Warm", "Load and first file"], means));
await stop();
