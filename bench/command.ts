// Times the built command on Node, beside other commands that do the same job.
//
//   deno run -A --node-modules-dir=manual bench/command.ts [--cpu] [--set=FOLDER]
//
// times the quick jobs alone. With `--cpu` it compares CPU time, which a busy machine disturbs less.
import { dump } from "js-yaml";
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { stringify } from "smol-toml";
import { HERE } from "./_process.ts";
import { table } from "./table.ts";

const FOLDER = `${HERE}/.out/command`;
const BIN = `${HERE}/node_modules/.bin`;
const USES_CPU_TIME = Deno.args.includes("--cpu");

const BOAT = {
  type: "object",
  required: ["id", "name", "feet"],
  additionalProperties: false,
  properties: {
    id: { type: "integer" },
    name: { type: "string", minLength: 1 },
    feet: { type: "number", minimum: 0 },
    crew: { type: "array", items: { type: "string" } },
  },
};
const DRAFT = { $schema: "http://json-schema.org/draft-07/schema#" };

const keelson = (schema: string, ...rest: string[]) => [
  `${HERE}/../bin/keelson.cjs`,
  "check",
  "--schema",
  schema,
  ...rest,
];
const write = (name: string, text: string) => writeFileSync(`${FOLDER}/${name}`, text);
const listOf = <T>(length: number, item: (index: number) => T) =>
  Array.from({ length }, (_, index) => item(index));
const jsonLine = (id: number) => `${JSON.stringify({ id, name: `Boat ${id}`, feet: id % 60 })}\n`;
const csvLine = (id: number) => `${id},Boat ${id},${id % 60}.5\n`;
const CSV_HEADER = "id,name,feet\n";

function boatOf(id: number, hands: number) {
  return {
    id,
    name: `Boat ${id}`,
    feet: 31.5,
    crew: listOf(hands, (hand) => `Hand ${hand}`),
  };
}

/** The milliseconds of one run of Node, which must succeed. */
function timeOnce(args: string[]): number {
  // No certificates to load, which would hide the start of each behind the same long wait.
  const options = { cwd: FOLDER, env: { PATH: Deno.env.get("PATH"), NODE_EXTRA_CA_CERTS: "" } };
  const start = performance.now();
  const { status, stdout, stderr } = USES_CPU_TIME
    ? spawnSync(
      "bash",
      ["-c", 'node "$@" >/dev/null && times', "-", ...args],
      options,
    )
    : spawnSync("node", args, options);
  if (status !== 0) {
    throw new Error(`${args.join(" ")} failed: ${stdout}${stderr}`);
  }
  if (!USES_CPU_TIME) return performance.now() - start;
  const spans = [...`${stdout}`.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
  return spans.reduce((sum, [, minutes, seconds]) => sum + (+minutes * 60 + +seconds) * 1000, 0);
}

/** A row of the table, from the best of some runs. The entrants take turns. */
function race(job: string, ours: string[], others: Record<string, string[]>, runs = 5): string[] {
  const entrants = [ours, ...Object.values(others)];
  const rounds = listOf(runs, () => entrants.map(timeOnce));
  const [own, ...rest] = entrants.map((_, index) => Math.min(...rounds.map((one) => one[index])));
  const ratios = Object.keys(others).map((name, i) => `${(own / rest[i]).toFixed(2)} of ${name}`);
  return [job, own.toFixed(0), ratios.join(", ")];
}

/** Given a schema's file, neither peer uses the network. */
function yamlFiles(job: string, schema: string, valueOf: (index: number) => unknown, all: boolean) {
  for (let i = 0; i < 500; i++) write(`boats/${i}.yaml`, dump(valueOf(i)));
  const ours = keelson(schema, "--no-formats", "boats");
  const flags = ["--strict=false", "--validate-formats=false"];
  const row = race(job, ours, {
    "ajv-cli": [`${BIN}/ajv`, ...flags, "-s", schema, "-d", "boats/*.yaml"],
  });
  if (all) {
    const v8r = timeOnce([
      `${BIN}/v8r`,
      "--schema",
      schema,
      "--no-ignore",
      "boats/*.yaml",
    ]);
    row[2] += `, ${(Number(row[1]) / v8r).toFixed(2)} of v8r`;
  }
  return row;
}

function largeFiles(): string[][] {
  const fleet = { boats: listOf(50_000, (id) => boatOf(id, 3)) };
  const boats = { type: "array", items: BOAT };
  write("fleet.json", JSON.stringify({ ...DRAFT, type: "object", properties: { boats } }));
  return [
    ["yaml", "js-yaml", "fleet.json", dump(fleet)],
    ["toml", "smol-toml", "fleet.json", stringify(fleet)],
    ["csv", "papaparse", "schema.json", CSV_HEADER + listOf(1_000_000, csvLine).join("")],
  ].map(([format, parser, schema, text]) => {
    const file = `large.${format}`;
    write(file, text);
    const job = `${(text.length / 1e6).toFixed(0)} MB of ${format.toUpperCase()}`;
    const peer = [`${HERE}/parser_and_ajv.cjs`, schema, file];
    return race(
      job,
      keelson(schema, file),
      { [`${parser} with Ajv`]: peer },
      3,
    );
  });
}

function longStream(format: "csv" | "ndjson"): string[] {
  const batch = listOf(100_000, format === "csv" ? csvLine : jsonLine).join("");
  const [few, many] = [10, 100].map((batches) => {
    const file = `${batches}.${format}`;
    write(file, format === "csv" ? CSV_HEADER : "");
    for (let i = 0; i < batches; i++) {
      appendFileSync(`${FOLDER}/${file}`, batch);
    }
    return ["--max-old-space-size=64", ...keelson("schema.json", file)];
  });
  const job = `ten million rows of ${format.toUpperCase()}, in a heap of 64 MB`;
  return race(job, many, { "one million": few }, 1);
}

/**
 * `set` is a folder with a schema.json and an instances.jsonl, for a job with a real schema. Without
 * `all`, v8r and the ten million rows are left out.
 */
export function command(set?: string, all = true): string {
  mkdirSync(`${FOLDER}/boats`, { recursive: true });
  try {
    write("schema.json", JSON.stringify({ ...DRAFT, ...BOAT }));
    write("empty.cjs", "");
    write("boat.json", jsonLine(1));
    const small = keelson("schema.json", "boat.json");
    const rows = [
      race("one small JSON file", small, { "an empty script": ["empty.cjs"] }, 25),
      yamlFiles(
        "500 YAML files, a schema of four keys",
        "schema.json",
        (id) => boatOf(id, 10),
        all,
      ),
    ];
    if (set) {
      const lines = readFileSync(`${set}/instances.jsonl`, "utf8").trim().split(
        "\n",
      );
      const job = `500 YAML files, the schema of ${basename(set)}`;
      const valueOf = (index: number) => JSON.parse(lines[index % lines.length]);
      rows.push(yamlFiles(job, resolve(set, "schema.json"), valueOf, all));
    }
    rows.push(...largeFiles());
    if (all) rows.push(longStream("ndjson"), longStream("csv"));
    return table(["Job", "Keelson on Node, ms", "Ratio"], rows);
  } finally {
    rmSync(FOLDER, { recursive: true });
  }
}

if (import.meta.main) {
  const set = Deno.args.find((arg) => arg.startsWith("--set="))?.slice(
    "--set=".length,
  );
  console.log(command(set, false));
}
