// Chained tests under the six real runners, on the built package.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { readFileSync, rmSync } from "node:fs";
import { project, run, succeed, tool, writeFiles } from "./_project.ts";

const esm = (from) =>
  `import { firstIt } from "${from}"; import tell from "./stories.cjs"; tell(firstIt);`;
const BUILT = "./node_modules/@keelson/kit/esm/testing/mod.js";

const folder = project("runners", {
  "stories.cjs": readFileSync(`${import.meta.dirname}/fixtures/stories.cjs`),
  "common.test.cjs": 'require("./stories.cjs")(require("@keelson/kit/testing").firstIt);',
  "module.test.js": esm("@keelson/kit/testing"),
  "deno.js": esm(BUILT),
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

const DENO = [Deno.execPath(), "test", "-A", "--no-config", "--no-check"];

// How to start each runner so that it writes `report`, how to filter and shuffle, and how to read it.
const RUNNERS = {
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

for (
  const [name, { command, filter, shuffle, last = [], read, namesTheCause }] of Object.entries(
    RUNNERS,
  )
) {
  /** What ran, which tests had each status, and whether the run failed. */
  const tell = async (STORY, args = []) => {
    writeFiles(folder, { log: "" });
    rmSync(`${folder}/report`, { force: true });
    const { code, output } = await run([...command, ...args, ...last], folder, {
      STORY,
      LOG: `${folder}/log`,
    });
    const report = readFileSync(`${folder}/report`, "utf8");
    const statuses = Object.entries(Object.fromEntries(read(report)));
    const having = (status) =>
      statuses.filter((entry) => entry[1] === status).map(([name]) => name).join(" ");
    return {
      ran: readFileSync(`${folder}/log`, "utf8").trim().replaceAll("\n", " "),
      passed: having("passed"),
      failed: having("failed"),
      skipped: having("skipped"),
      isRed: code !== 0,
      text: output + report,
    };
  };
  const check = async (story, args, expected) => {
    const actual = await tell(story, args);
    assertEquals(
      Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])),
      expected,
      actual.text,
    );
    return actual.text;
  };

  Deno.test(`${name}: a passing story`, () =>
    check("passing", [], {
      ran: "start middle aside late",
      passed: "start middle aside late",
      isRed: false,
    }));

  Deno.test(`${name}: a hard failure is reported once, skips the rest and cleans up`, async () => {
    const text = await check("hard", [], {
      ran: "start middle tidy",
      passed: "start tidy",
      failed: "middle",
      skipped: "aside late",
      isRed: true,
    });
    if (namesTheCause) assertMatch(text, /not run, because \S*middle\S* failed/);
  });

  Deno.test(`${name}: a soft failure stops nothing`, () =>
    check("soft", [], {
      ran: "start aside late",
      passed: "start late",
      failed: "aside",
      isRed: true,
    }));

  Deno.test(`${name}: a filter runs a late step's prerequisites, and no soft step`, () =>
    check("passing", filter("late"), {
      ran: "start middle late",
      passed: "late",
      failed: "",
      isRed: false,
    }));

  Deno.test(`${name}: a filtered-out prerequisite that fails makes the run fail`, async () => {
    assertStringIncludes(
      await check("hard", filter("late"), { ran: "start middle", failed: "late", isRed: true }),
      "same message",
    );
  });

  Deno.test(`${name}: a tree runs its root once, and a sibling is unharmed`, () =>
    check("tree", [], {
      ran: "start left right",
      passed: "start right",
      failed: "left",
      skipped: "leaf",
      isRed: true,
    }));

  Deno.test(`${name}: two chains that fail with the same message both fail`, () =>
    check("twins", [], { ran: "one two", failed: "one two", skipped: "late", isRed: true }));

  Deno.test(`${name}: a thrown non-Error is reported as it is`, async () => {
    assertStringIncludes(
      await check("thrown", [], { ran: "start", failed: "start", skipped: "late", isRed: true }),
      "just text",
    );
  });

  if (!shuffle) continue;
  Deno.test(`${name}: shuffled steps still run once and in order`, async () => {
    for (const seed of [1, 2, 3]) {
      await check("long", shuffle(seed), {
        ran: "s0 s1 s2 s3 s4 s5 tidy",
        failed: "",
        isRed: false,
      });
    }
    assert((await tell("hard", shuffle(4))).isRed);
  });
}

Deno.test("deno: a resource outlives its step under sanitizers, and a failure points at the user", async () => {
  writeFiles(folder, {
    "resource.js": `import { firstIt } from "${BUILT}";
      firstIt("opens", () => Deno.open("resource.js"))
        .thenIt("closes", (file) => file.close())
        .thenIt("fails", () => Promise.reject(new Error("no")));`,
  });
  const { output } = await run(
    [...DENO, "--sanitize-ops", "--sanitize-resources", "resource.js"],
    folder,
  );
  assertStringIncludes(output, "2 passed | 1 failed");
  assertMatch(output, /fails => \S*resource\.js:4:/);
});

Deno.test("jest: without its internal hook, a step says aloud that it did not run", async () => {
  writeFiles(folder, {
    "hookless.test.cjs": `const key = Symbol.for("EVENT_HANDLERS"), handlers = globalThis[key];
      globalThis[key] = undefined;
      require("./stories.cjs")(require("@keelson/kit/testing").firstIt);
      globalThis[key] = handlers;`,
  });
  const { code, output } = await run(
    [tool("jest"), "hookless", "--config=jest.config.json"],
    folder,
    { STORY: "hard", LOG: `${folder}/log` },
  );
  assertEquals(code, 1);
  assertStringIncludes(output, '"late" not run, because "middle" failed');
});

Deno.test("with no runner, building a chain throws", async () => {
  const { output } = await run([Deno.execPath(), "run", "-A", "--no-config", "deno.js"], folder, {
    STORY: "soft",
  });
  assertStringIncludes(output, "no test runner is running");
});

Deno.test("the matchers and suite() work in Jest and Vitest", async () => {
  const body = `expect.extend(validationMatchers);
    suite(v.number(), [{ input: 1, parsed: 1 }], { type: ["1"] }, "number");
    test("matchers", () => {
      expect({ value: 1 }).toBeInvalidatedBy(v.number());
      expect(v.number()).not.toValidateAs(1, 2);
      expect(() => expect(v.number()).toValidate("1")).toThrow("Expected number, received string");
    });`;
  writeFiles(folder, {
    "matchers.test.cjs":
      `const { suite, validationMatchers } = require("@keelson/kit/testing"), { v } = require("@keelson/kit"); ${body}`,
    "extended.test.js":
      `import { expect, test } from "vitest"; import { suite, validationMatchers } from "@keelson/kit/testing"; import { v } from "@keelson/kit"; ${body}`,
  });
  for (
    const command of [[tool("jest"), "matchers", "--config=jest.config.json", "--json"], [
      tool("vitest"),
      "run",
      "extended",
      "--root=.",
      "--reporter=json",
    ]]
  ) {
    assertEquals(JSON.parse(await succeed(command, folder)).numPassedTests, 3);
  }
});
