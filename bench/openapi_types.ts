// Times `keelson types` beside openapi-typescript, and `tsc --strict` on a small server and client with each
// one's output. It needs the npm build, and the packages of bench/ and integration/.
//
//   openapi_types.ts <document.json> [rounds]
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { HERE } from "./_process.ts";
import { table } from "./table.ts";

const ROOT = resolve(HERE, "..");
const FOLDER = `${HERE}/.out/openapi_types`;

/** How many operations the server answers, and the client calls. */
const USED = 5;

const [file, rounds = "1"] = Deno.args;
if (!file) throw new RangeError("Give an OpenAPI document in JSON");

interface Used {
  id: string;
  path: string;
}

/** Some GET operations that answer with JSON and have parameters in their path, from all over the document. */
function operationsIn(document: string): Used[] {
  const { paths } = JSON.parse(readFileSync(document, "utf8"));
  const fitting = Object.keys(paths).flatMap((path) => {
    const { operationId: id, responses } = paths[path].get ?? {};
    const isFitting = id && path.includes("{") && responses?.[200]?.content?.["application/json"];
    return isFitting ? [{ id, path }] : [];
  });
  if (!fitting.length) throw new RangeError("The document has no such GET operation");
  const step = Math.ceil(fitting.length / USED);
  return fitting.filter((_, index) => index % step === 0);
}

const used = operationsIn(file);
const lines = (line: (id: string, path: string, index: number) => string) =>
  used.map(({ id, path }, at) => line(JSON.stringify(id), JSON.stringify(path), at)).join("\n");

/** Both have the same client. Each call gets its parameters from its caller, and gives its data. */
const CLIENT = `import createClient from "openapi-fetch";
import type { paths } from "./api.js";
const client = createClient<paths>();
${
  lines((_, path, at) =>
    `export async function call${at}(params: paths[${path}]["get"]["parameters"]) {
      return (await client.GET(${path}, { params })).data;
    }`
  )
}`;

/** Each handler takes its path's parameters, and answers with a body of its type. */
const OUR_SERVER = `import { fromOpenApi } from "@keelson/kit/validate/openapi";
import type { Operations } from "./api.js";
declare function load<Id extends keyof Operations>(id: Id, params: object): Promise<Bodies[Id & keyof Bodies]>;
interface Bodies { ${lines((id) => `${id}: Operations[${id}]["responses"][200];`)} }
export const handle = fromOpenApi<Operations>({}).serve({
${lines((id) => `${id}: async ({ params }) => ({ status: 200, body: await load(${id}, params) }),`)}
});`;

/** openapi-typescript has no server, so its handlers have the least types that say as much, and no library. */
const THEIR_SERVER = `import type { operations } from "./api.js";
declare function load<Id extends keyof operations>(id: Id, params: object): Promise<Bodies[Id & keyof Bodies]>;
interface Bodies { ${
  lines((id) => `${id}: operations[${id}]["responses"][200]["content"]["application/json"];`)
} }
type Handlers = {
  [Id in keyof Bodies]: (checked: operations[Id]["parameters"]) => Promise<{ status: 200; body: Bodies[Id] }>;
};
export const handlers: Handlers = {
${lines((id) => `${id}: async ({ path }) => ({ status: 200, body: await load(${id}, path) }),`)}
};`;

const KEELSON = [`${ROOT}/bin/keelson.cjs`, "types", resolve(file), "--out", "api.ts"];
const PEER = [`${HERE}/node_modules/.bin/openapi-typescript`, resolve(file), "-o", "api.ts"];
const ENTRANTS = [
  { name: "openapi-typescript", write: PEER, server: THEIR_SERVER },
  { name: "keelson", write: KEELSON, server: OUR_SERVER },
  { name: "keelson --document", write: [...KEELSON, "--document"], server: OUR_SERVER },
];

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    types: [],
    paths: {
      "@keelson/kit/validate/openapi": [`${ROOT}/esm/validate/openapi.d.ts`],
      "openapi-fetch": [`${ROOT}/integration/node_modules/openapi-fetch/dist/index.d.mts`],
    },
  },
  files: ["server.ts", "client.ts"],
};

/** Makes a process say, as it ends, how much processor time it took. A busy machine changes that least. */
const REPORT = `process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  require("node:fs").writeFileSync(__dirname + "/cpu", String((user + system) / 1e6));
});`;

/** The seconds that a script takes on Node, by the clock and of the processors. It must succeed. */
function time(args: string[], cwd: string): [clock: number, cpu: number] {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync("node", ["-r", `${FOLDER}/report.cjs`, ...args], {
    cwd,
  });
  if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stdout}${stderr}`);
  return [(performance.now() - start) / 1000, Number(readFileSync(`${FOLDER}/cpu`, "utf8"))];
}

mkdirSync(FOLDER, { recursive: true });
writeFileSync(`${FOLDER}/report.cjs`, REPORT);
const best = ENTRANTS.map(() => ({
  megabytes: 0,
  times: [Infinity, Infinity, Infinity, Infinity],
}));
for (let round = 0; round < Number(rounds); round++) {
  for (const [index, { write, server }] of ENTRANTS.entries()) {
    const cwd = `${FOLDER}/${index}`;
    mkdirSync(cwd, { recursive: true });
    writeFileSync(`${cwd}/tsconfig.json`, JSON.stringify(TSCONFIG));
    writeFileSync(`${cwd}/server.ts`, server);
    writeFileSync(`${cwd}/client.ts`, CLIENT);
    const times = [...time(write, cwd), ...time([`${ROOT}/node_modules/typescript/bin/tsc`], cwd)];
    best[index] = {
      megabytes: statSync(`${cwd}/api.ts`).size / 1e6,
      times: times.map((seconds, at) => Math.min(seconds, best[index].times[at])),
    };
  }
}
rmSync(FOLDER, { recursive: true });

const rows = best.map(({ megabytes, times }, index) => [
  ENTRANTS[index].name,
  megabytes.toFixed(1),
  ...times.map((seconds, at) =>
    `${seconds.toFixed(1)} (${(seconds / best[0].times[at]).toFixed(2)})`
  ),
]);
console.log(table(["Types by", "MB", "Write, s", "Write, CPU s", "tsc, s", "tsc, CPU s"], rows));
