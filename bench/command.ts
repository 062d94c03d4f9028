// Times the built command on Node, beside other commands that do the same job.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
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

export function command(): string {
  mkdirSync(`${FOLDER}/boats`, { recursive: true });
  const write = (name: string, text: string) => writeFileSync(`${FOLDER}/${name}`, text);
  write("schema.json", JSON.stringify(SCHEMA));
  write("empty.cjs", "");
  write("boat.json", json(1));
  for (let id = 0; id < 500; id++) {
    write(
      `boats/${id}.yaml`,
      `id: ${id}\nname: Boat ${id}\nfeet: 31.5\ncrew:\n${lines(10, (i) => `  - Hand ${i}`)}`,
    );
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
    // Given a schema's file, neither peer uses the network.
    row("500 YAML files", time([...KEELSON, "boats"]), {
      "ajv-cli": time([`${HERE}/node_modules/.bin/ajv`, "-s", "schema.json", "-d", "boats/*.yaml"]),
      "v8r": time([
        `${HERE}/node_modules/.bin/v8r`,
        "--schema",
        "schema.json",
        "--no-ignore",
        "boats/*.yaml",
      ], 1),
    }),
  ];
  for (const format of ["ndjson", "csv"]) {
    const [few, many] = [100_000, 1_000_000].map((count) => {
      write(
        `rows.${format}`,
        format === "csv"
          ? `id,name,feet\n${lines(count, (id) => `${id},Boat ${id},${id % 60}`)}`
          : lines(count, json),
      );
      return time(["--max-old-space-size=64", ...KEELSON, `rows.${format}`], 2);
    });
    rows.push(
      row(`a million rows of ${format.toUpperCase()}, in a heap of 64 MB`, many, {
        "a tenth as many": few,
      }),
    );
  }
  rmSync(FOLDER, { recursive: true });
  return table(["Job", "Keelson on Node, ms", "Ratio"], rows);
}
