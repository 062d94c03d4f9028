// Times the built command on a whole repository, beside v8r. Run it alone with
// `deno run -A --node-modules-dir=manual bench/repository.ts`.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { dump } from "js-yaml";
import { table } from "./table.ts";

const HERE = import.meta.dirname!;
const KINDS = 10;
const FILES = 2000;

/**
 * Loaded before each entrant. v8r would download a catalog for a file that its own has no schema
 * for, so no socket may be opened. It also reports the CPU time of the process.
 */
const PRELOAD = `
require("node:net").Socket.prototype.connect = () => { throw new Error("No network here"); };
process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  require("node:fs").writeSync(2, "\\ncpu " + (user + system) / 1000 + "\\n");
});`;

const schemaOf = (kind: number) => ({
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  required: ["kind", "name", "steps"],
  additionalProperties: false,
  properties: {
    kind: { const: `kind${kind}` },
    name: { type: "string", pattern: "^[a-z][a-z0-9-]*$" },
    replicas: { type: "integer", minimum: 1 },
    labels: { type: "object", additionalProperties: { type: "string" } },
    steps: {
      type: "array",
      minItems: 1,
      items: { $ref: "#/definitions/step" },
    },
  },
  definitions: {
    step: {
      type: "object",
      additionalProperties: false,
      properties: {
        run: { type: "string" },
        uses: { type: "string" },
        shell: { enum: ["bash", "sh"] },
        minutes: { type: "number", exclusiveMinimum: 0 },
      },
      oneOf: [{ required: ["run"] }, { required: ["uses"] }],
    },
  },
});

/** One file in 97 has an issue, so that each entrant's answers can be checked. */
const isWrong = (id: number) => id % 97 === 0;

const valueOf = (id: number) => ({
  kind: `kind${id % KINDS}`,
  name: `service-${id}`,
  replicas: isWrong(id) ? 0 : 1 + id % 5,
  labels: { team: `team-${id % 7}`, tier: "backend" },
  steps: Array.from(
    { length: 3 + id % 6 },
    (_, step) =>
      step % 3 ? { run: `make step${step}`, shell: "bash", minutes: 5 } : { uses: `tool@${step}` },
  ),
});

/** Writes the repository, half in JSON and half in YAML, and gives the files that have an issue. */
function writeRepository(folder: string): string[] {
  function write(name: string, text: string): void {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const kinds = Array.from({ length: KINDS }, (_, kind) => ({
    match: `**/kind${kind}.*`,
    schema: `schemas/${kind}.json`,
  }));
  kinds.forEach(({ schema }, kind) => write(schema, JSON.stringify(schemaOf(kind))));
  const schemas = kinds.map(({ match, schema }) => ({
    name: schema,
    fileMatch: [match],
    location: schema,
  }));
  write("keelson.json", JSON.stringify({ refs: "schemas", files: kinds }));
  write(
    ".v8rrc.json",
    JSON.stringify({
      patterns: ["services/**/kind*"],
      customCatalog: { schemas },
    }),
  );
  write(".gitignore", "node_modules/\n*.log\n");
  write("preload.cjs", PRELOAD);
  const wrong: string[] = [];
  for (let id = 0; id < FILES; id++) {
    const isYaml = id % KINDS < KINDS / 2;
    const name = `services/${Math.floor(id / KINDS)}/kind${id % KINDS}.${isYaml ? "yaml" : "json"}`;
    write(name, isYaml ? dump(valueOf(id)) : JSON.stringify(valueOf(id), undefined, 2));
    if (isWrong(id)) wrong.push(name);
  }
  return wrong.sort();
}

interface Entrant {
  name: string;
  args: string[];
  /** The files with an issue, by its output. */
  wrongIn(output: string): string[];
}

const KEELSON: Entrant = {
  name: "keelson check",
  args: [`${HERE}/../bin/keelson.cjs`, "check"],
  wrongIn: (output) =>
    output.includes(` of ${FILES} files\n`) &&
      output.match(/^services[^:]*/gm) || [],
};

const V8R: Entrant = {
  name: "v8r",
  args: [`${HERE}/node_modules/.bin/v8r`],
  wrongIn: (output) => output.match(/services\S*(?= is invalid)/g) ?? [],
};

/** The time of one run, in milliseconds. */
function time(
  { name, args, wrongIn }: Entrant,
  folder: string,
  wrong: string[],
) {
  // No certificates to load, which would hide the start of each behind the same long wait.
  const env = {
    PATH: Deno.env.get("PATH"),
    NODE_EXTRA_CA_CERTS: "",
    TMPDIR: folder,
  };
  const start = performance.now();
  const { stdout, stderr } = spawnSync("node", [
    "--require",
    "./preload.cjs",
    ...args,
  ], {
    cwd: folder,
    env,
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  const wall = performance.now() - start;
  if (`${wrongIn(stdout + stderr).sort()}` !== `${wrong}`) {
    throw new Error(
      `${name} gave wrong answers: ${(stdout + stderr).slice(-1000)}`,
    );
  }
  return { wall, cpu: Number(/^cpu (.*)/m.exec(stderr)?.[1]) };
}

/** One run of v8r, which takes long, and the mean of our runs before and after it. */
export function repository(): string {
  const folder = mkdtempSync(join(tmpdir(), "keelson-"));
  try {
    const wrong = writeRepository(folder);
    const [before, v8r, after] = [KEELSON, V8R, KEELSON].map((one) => time(one, folder, wrong));
    const rows = (["wall", "cpu"] as const).map((clock) => {
      const ours = (before[clock] + after[clock]) / 2;
      const label = clock === "wall" ? "Time" : "CPU time";
      return [label, ours.toFixed(0), v8r[clock].toFixed(0), (ours / v8r[clock]).toFixed(3)];
    });
    return table([
      "2,000 files, ten schemas",
      "Keelson, ms",
      "v8r, ms",
      "Ratio",
    ], rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (import.meta.main) console.log(repository());
