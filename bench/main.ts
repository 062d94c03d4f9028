// Runs the benchmarks and prints their tables.
//
//   main.ts [--write] [--rounds=4] [--filter=jobs] [--set=folder]
//           [plain compiled faults creating ahead rows typed utilities updates requests chain scale]
//           [command repository import size types]
//
// With --write, a table also replaces any namesake in docs/performance.md, and the chart is drawn.
import { stop } from "esbuild";
import { bundle, HERE, start } from "./_process.ts";
import { command } from "./command.ts";
import { ahead } from "./ahead.ts";
import { chart } from "./chart.ts";
import { importTimes } from "./import.ts";
import { repository } from "./repository.ts";
import { sizes } from "./size.ts";
import { geometricMean, measure, type Row } from "./speed.ts";
import { SUITES } from "./suites.ts";
import { table } from "./table.ts";
import { instantiations, LIBRARIES, SHAPES } from "./type_cost.ts";

const option = (name: string) =>
  Deno.args.find((arg) => arg.startsWith(`--${name}=`))?.split("=")[1];
const [rounds, filter] = [Number(option("rounds") ?? 4), option("filter")];
const onDeno = new Map<string, Row[]>();

async function speed(suite: string): Promise<string> {
  const [deno, node] = [
    await measure(suite, "deno", rounds, filter),
    await measure(suite, "node", rounds, filter),
  ];
  onDeno.set(suite, deno);
  // With one or two peers there is room for the ratio to each.
  const ratios = ({ ours, peers, toNative }: Row) =>
    peers.slice(0, SUITES[suite][1].length > 3 ? 1 : 2).map(([name, time]) =>
      `${(ours / time).toFixed(2)} of ${name}`
    ).join(", ") + (toNative ? ` (native: ${toNative.toFixed(2)})` : "");
  return table(["Job", "Keelson on Deno, ns", "Ratio on Deno", "Ratio on Node"], [
    ...deno.map((row, i) => [row.job, row.ours.toFixed(0), ratios(row), ratios(node[i])]),
    ...deno.length > 2
      ? [[
        "**geometric mean**",
        "",
        ...[deno, node].map((rows) => `**${geometricMean(rows).toFixed(2)}**`),
      ]]
      : [],
  ]);
}

async function scale(): Promise<string> {
  type Growth = [module: string, job: string, time: number, memory: number | null];
  const jobs = await start("deno", await bundle("scale", 'import "./_scale.ts";')).ask<Growth[]>();
  const summary = (rows: Growth[], column: 2 | 3) => {
    const sorted = rows.filter((row) => row[column]).sort((a, b) => a[column]! - b[column]!);
    const [median, worst] = [sorted[sorted.length >> 1], sorted.at(-1)!];
    return `× ${median[column]!.toFixed(0)}; × ${worst[column]!.toFixed(0)} for ${worst[1]}`;
  };
  return table(
    ["Module", "Jobs", "Time: median; worst", "Memory of the output: median; worst"],
    [...Map.groupBy(jobs, ([module]) => module)].map((
      [module, rows],
    ) => [module, rows.length, summary(rows, 2), summary(rows, 3)]),
  );
}

const TABLES: Record<string, () => Promise<string> | string> = {
  ...Object.fromEntries(Object.keys(SUITES).map((suite) => [suite, () => speed(suite)])),
  ahead,
  scale,
  command: () => command(option("set")),
  repository,
  import: importTimes,
  size: sizes,
  types: () =>
    table(
      ["Library", ...Object.keys(SHAPES).map((shape) => `Instantiations, ${shape}`)],
      Object.keys(LIBRARIES).map((name) => [
        name,
        ...Object.keys(SHAPES).map((shape) => instantiations(name as never, shape as never)),
      ]),
    ),
};

const chosen = Deno.args.filter((arg) => !arg.startsWith("--"));
const unknown = chosen.find((name) => !(name in TABLES));
if (unknown) {
  throw new RangeError(`No benchmark is called ${unknown}: choose among ${Object.keys(TABLES)}`);
}

/** The page leaves these jobs of the long suites to the chart. */
const CHARTED =
  /^\| (?:flat|union|tree|formats|dates|record|~standard|wide guard|create flat|nested (?:result|~standard)) .*\n/gm;

const page = `${HERE}/../docs/performance.md`;
for (const name of chosen.length ? chosen : Object.keys(TABLES)) {
  const text = await TABLES[name]();
  console.log(`\n${name}\n\n${text}`);
  if (!Deno.args.includes("--write") || filter) continue;
  const shown = name === "plain" || name === "compiled" ? text.replace(CHARTED, "") : text;
  const marked = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
  Deno.writeTextFileSync(page, Deno.readTextFileSync(page).replace(marked, `$1\n\n${shown}\n\n$2`));
}

const titles = {
  plain: "Plain schemas",
  compiled: "Compiled schemas",
  utilities: "containers and fp",
};
if (
  Deno.args.includes("--write") && !filter &&
  Object.keys(titles).every((suite) => onDeno.has(suite))
) {
  const groups = Object.entries(titles).map((
    [suite, title],
  ): [string, Row[]] => [`${title}, on Deno`, onDeno.get(suite)!]);
  Deno.writeTextFileSync(`${HERE}/../docs/performance.svg`, chart(groups));
}
await stop();
