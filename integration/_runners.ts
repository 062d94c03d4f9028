// Runs the stories of fixtures/stories.cjs under the six real runners, on the built package.
import { assertEquals } from "@std/assert";
import { readFileSync, rmSync } from "node:fs";
import { project, run, tool, writeFiles } from "./_project.ts";

export const BUILT = "./node_modules/@keelson/kit/esm/testing/mod.js";

export const folder = project("runners", {
  "stories.cjs": readFileSync(`${import.meta.dirname}/fixtures/stories.cjs`),
  "jest.config.json": '{ "transform": {}, "testMatch": ["**/*.test.cjs"] }',
});

const fromJestJson = (text) =>
  JSON.parse(text).testResults[0].assertionResults.map((
    { title, status },
  ) => [title, /passed|failed/.test(status) ? status : "skipped"]);

const fromJunit = (text) =>
  [...text.matchAll(/<testcase name="([^"]*)"[^>]*?(?:\/>|>([^]*?)<\/testcase>)/g)]
    .map((
      [, name, body = ""],
    ) => [
      name,
      /<(failure|error)/.test(body) ? "failed" : body.includes("<skipped") ? "skipped" : "passed",
    ]);

export const DENO = [Deno.execPath(), "test", "-A", "--no-config", "--no-check"];

// How to start each runner so that it writes `report`, how to filter and shuffle, and how to read it.
export const RUNNERS = {
  deno: {
    command: [...DENO, "--junit-path=report", "deno.js"],
    filter: (name) => ["--filter", name],
    shuffle: (seed) => [`--shuffle=${seed}`],
    // A skipped step is a test that passes, with an ignored child step.
    read: (text) =>
      fromJunit(text).map(([name, status]) => [name.split(" &gt; ")[0], status]).sort((
        [, a],
        [, b],
      ) => (a === "skipped") - (b === "skipped")),
    namesTheCause: true,
  },
  jest: {
    command: [tool("jest"), "common", "--config=jest.config.json", "--json", "--outputFile=report"],
    filter: (name) => ["-t", name],
    shuffle: (seed) => ["--randomize", `--seed=${seed}`],
    read: fromJestJson,
  },
  mocha: {
    command: [
      tool("mocha"),
      "common.test.cjs",
      "--reporter=json",
      "--reporter-option=output=report",
    ],
    filter: (name) => ["--grep", name],
    read(text) {
      const { passes, failures, pending } = JSON.parse(text);
      return Object.entries({ passed: passes, failed: failures, skipped: pending }).flatMap((
        [status, tests],
      ) => tests.map(({ title }) => [title, status]));
    },
  },
  vitest: {
    command: [
      tool("vitest"),
      "run",
      "module",
      "--root=.",
      "--reporter=json",
      "--reporter=verbose",
      "--outputFile=report",
    ],
    filter: (name) => ["-t", name],
    shuffle: (seed) => ["--sequence.shuffle.tests", `--sequence.seed=${seed}`],
    read: fromJestJson,
    namesTheCause: true,
  },
  node: {
    command: ["node", "--test", "--test-reporter=junit", "--test-reporter-destination=report"],
    filter: (name) => [`--test-name-pattern=${name}`],
    last: ["module.test.js"],
    read: fromJunit,
    namesTheCause: true,
  },
  bun: {
    command: [
      tool("bun"),
      "test",
      "./module.test.js",
      "--reporter=junit",
      "--reporter-outfile=report",
    ],
    filter: (name) => ["-t", name],
    shuffle: (seed) => ["--randomize", `--seed=${seed}`],
    read: fromJunit,
  },
};

/** Writes the test files. `code` calls `tell`, and may import or require what the runner has. */
export function writeTests(code = "tell(firstIt);") {
  const esm = (from) =>
    `import { firstIt } from "${from}"; import tell from "./stories.cjs"; ${code}`;
  writeFiles(folder, {
    "common.test.cjs":
      `const { firstIt } = require("@keelson/kit/testing"), tell = require("./stories.cjs"); ${code}`,
    "module.test.js": esm("@keelson/kit/testing"),
    "deno.js": esm(BUILT),
  });
}

/**
 * Runs a story, and gives the output. `expected` may say what `ran`, which tests `passed`, `failed`
 * and were `skipped`, what ran `last`, and whether the run `isRed`.
 */
export async function checkStory(runner, STORY, args, expected, code) {
  const { command, last = [], read } = RUNNERS[runner];
  writeTests(code);
  writeFiles(folder, { log: "" });
  rmSync(`${folder}/report`, { force: true });
  const ended = await run([...command, ...args, ...last], folder, {
    STORY,
    CI: "",
    LOG: `${folder}/log`,
  });
  const report = readFileSync(`${folder}/report`, "utf8");
  const statuses = Object.entries(Object.fromEntries(read(report)));
  const having = (status) =>
    statuses.filter((entry) => entry[1] === status).map(([name]) => name).join(" ");
  const ran = readFileSync(`${folder}/log`, "utf8").trim().split("\n");
  const actual = {
    ran: ran.join(" "),
    last: `${ran.at(-1)}, of ${ran.length}`,
    passed: having("passed"),
    failed: having("failed"),
    skipped: having("skipped"),
    isRed: ended.code !== 0,
  };
  const text = ended.output + report;
  assertEquals(actual, { ...actual, ...expected }, `${JSON.stringify(actual)}\n${text}`);
  return text;
}
