// Times the built command on Node, beside other commands that do the same job.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { stringify } from "yaml";
import { HERE } from "./_process.ts";
import { table } from "./table.ts";

const FOLDER = `${HERE}/.out/command`;
const KEELSON = [`${HERE}/../bin/keelson.cjs`, "check", "--schema", "schema.json"];
const SCHEMA = {
  $schema: "http://json-schema.org/draft-07/schema#",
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

const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");
const json = (id: number) => JSON.stringify({ id, name: `Boat ${id}`, feet: id % 60 });

/** The best time of a few runs, in milliseconds. Each must succeed. */
function time(args: string[], runs = 5): number {
  // No certificates to load, which would hide the start of each behind the same long wait.
  const env = { PATH: Deno.env.get("PATH"), NODE_EXTRA_CA_CERTS: "" };
  return Math.min(...Array.from({ length: runs }, () => {
    const start = performance.now();
    const { status, stderr } = spawnSync("node", args, { cwd: FOLDER, env });
    if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stderr}`);
    return performance.now() - start;
  }));
}

/** `set` is a folder with a schema.json and an instances.jsonl, for a job with a real schema. */
export function command(set?: string): string {
  mkdirSync(`${FOLDER}/boats`, { recursive: true });
  const write = (name: string, text: string) => writeFileSync(`${FOLDER}/${name}`, text);
  write("schema.json", JSON.stringify(SCHEMA));
  write("empty.cjs", "");
  write("boat.json", json(1));
  /** The row for 500 YAML files. Given a schema's file, neither peer uses the network. */
  function yamlFiles(job: string, schema: string, textOf: (index: number) => string) {
    for (let i = 0; i < 500; i++) write(`boats/${i}.yaml`, textOf(i));
    const bin = `${HERE}/node_modules/.bin`;
    return row(job, time([...KEELSON.with(-1, schema), "--no-formats", "boats"]), {
      "ajv-cli": time([
        `${bin}/ajv`,
        "--strict=false",
        "--validate-formats=false",
        "-s",
        schema,
        "-d",
        "boats/*.yaml",
      ]),
      "v8r": time([`${bin}/v8r`, "--schema", schema, "--no-ignore", "boats/*.yaml"], 1),
    });
  }
  const row = (job: string, ours: number, others: Record<string, number>) => [
    job,
    ours.toFixed(0),
    Object.entries(others).map(([name, other]) => `${(ours / other).toFixed(2)} of ${name}`).join(
      ", ",
    ),
  ];
  const rows = [
    row("one small JSON file", time([...KEELSON, "boat.json"], 25), {
      "an empty script": time(["empty.cjs"], 25),
    }),
    yamlFiles(
      "500 YAML files, a schema of four keys",
      "schema.json",
      (id) =>
        stringify({
          id,
          name: `Boat ${id}`,
          feet: 31.5,
          crew: Array.from({ length: 10 }, (_, i) => `Hand ${i}`),
        }),
    ),
  ];
  if (set) {
    const files = readFileSync(`${set}/instances.jsonl`, "utf8").trim().split("\n");
    const job = `500 YAML files, the schema of ${basename(set)}`;
    rows.push(
      yamlFiles(
        job,
        resolve(set, "schema.json"),
        (i) => stringify(JSON.parse(files[i % files.length]), { compat: "yaml-1.1" }),
      ),
    );
  }
  for (const format of ["ndjson", "csv"]) {
    const [few, many] = [1_000_000, 10_000_000].map((count) => {
      write(`rows.${format}`, format === "csv" ? "id,name,feet\n" : "");
      const batch = lines(100_000, format === "csv" ? (id) => `${id},Boat ${id},${id % 60}` : json);
      for (let left = count; left; left -= 100_000) {
        appendFileSync(`${FOLDER}/rows.${format}`, batch);
      }
      return time(["--max-old-space-size=64", ...KEELSON, `rows.${format}`], 1);
    });
    rows.push(
      row(`ten million rows of ${format.toUpperCase()}, in a heap of 64 MB`, many, {
        "one million": few,
      }),
    );
  }
  rmSync(FOLDER, { recursive: true });
  return table(["Job", "Keelson on Node, ms", "Ratio"], rows);
}
