// Chained tests under the real runners' less usual modes: none may turn a broken chain green, or
// run a clean-up early.
import { assert, assertStringIncludes } from "@std/assert";
import { run, tool, writeFiles } from "./_project.ts";
import { checkStory, folder, writeTests } from "./_runners.ts";

const RETRIED = ["flaky", { ran: "start middle middle late tidy", failed: "", isRed: false }];
const REPEATED = ["passing", {
  ran: "start start middle middle aside aside late late",
  isRed: false,
}];
const GIVEN_UP = ["stuck", {
  ran: "start middle tidy",
  failed: "middle",
  skipped: "next late",
  isRed: true,
}];
const STUCK = ["stuck", { isRed: true }];
const TIDIED_LAST = ["slow", { last: "tidy, of 5", isRed: false }];
const NESTED = ["nested", { ran: "start branch tidy late", isRed: false }];
const BROKEN = ["hard", {
  ran: "start middle tidy",
  failed: "middle",
  skipped: "aside late",
  isRed: true,
}];
const RED = ["hard", { isRed: true }];

const vitest = (code) => `import { describe, test } from "vitest"; ${code}`;
const node = (code) => `import { describe, test } from "node:test"; ${code}`;
const bun = (code) => `import { describe, test } from "bun:test"; ${code}`;
const IN_DESCRIBE = "tell(firstIt, undefined, describe);";
const GIVEN = "tell(firstIt, { test });";

// For each runner: its arguments, a story with what must come of it, and any test file of its own.
const MODES = {
  deno: [
    ["--retry=2", RETRIED],
    ["--repeats=1", REPEATED],
    ["--retry=1 --filter=late", RED],
    ["", GIVEN_UP],
    ["--retry=1", ["stuck", { ran: "start middle middle tidy", isRed: true }]],
    ["--fail-fast", RED],
    ["--shuffle=2", TIDIED_LAST, "tell(firstIt, { test: Deno.test });"],
  ],
  mocha: [
    ["--retries=2", RETRIED],
    ["--retries=2 --grep=late", RED],
    ["--timeout=1000", GIVEN_UP],
    ["--timeout=1000 --retries=1", ["stuck", {
      ran: "start middle middle tidy",
      failed: "middle",
    }]],
    ["--bail", RED],
    ["--parallel", BROKEN],
    ["--ui=tdd", BROKEN],
    ["--ui=qunit", BROKEN],
    ["", NESTED, IN_DESCRIBE],
    ["", NESTED, 'describe("outer", () => tell(firstIt, { test: it }, describe));'],
    ["--ui=tdd", NESTED, "tell(firstIt, undefined, suite);"],
  ],
  jest: [
    ["", RETRIED, "jest.retryTimes(2, { retryImmediately: true }); tell(firstIt);"],
    // Otherwise Jest retries at the end, when the later steps have been skipped.
    [
      "",
      ["flaky", { ran: "start middle tidy", isRed: true }],
      "jest.retryTimes(2); tell(firstIt);",
    ],
    ["-t late", RED, "jest.retryTimes(2); tell(firstIt);"],
    ["--testTimeout=1000", GIVEN_UP],
    ["--injectGlobals=false", BROKEN, `const { test } = require("@jest/globals"); ${GIVEN}`],
    ["", TIDIED_LAST, "tell(firstIt, { test: test.concurrent });"],
    ["", RED, "tell(firstIt, { test: test.concurrent });"],
    ["", NESTED, IN_DESCRIBE],
  ],
  vitest: [
    ["--retry=2", RETRIED],
    ["--retry=2 -t late", RED],
    ["", REPEATED, vitest('describe("all", { repeats: 1 }, () => void tell(firstIt));')],
    ["--testTimeout=1000", GIVEN_UP],
    ["--testTimeout=1000 --sequence.concurrent", STUCK],
    ["--bail=1", RED],
    ["--no-isolate --pool=threads", BROKEN],
    ["--pool=vmThreads", BROKEN],
    ["", TIDIED_LAST, vitest('describe.concurrent("all", () => void tell(firstIt));')],
    [
      "--sequence.seed=2",
      TIDIED_LAST,
      vitest('describe.shuffle("all", () => void tell(firstIt));'),
    ],
    ["--sequence.concurrent", TIDIED_LAST, vitest(GIVEN)],
    ["--sequence.concurrent", BROKEN],
    ["", BROKEN, vitest("tell(firstIt, { test: test.extend({ port: 1 }) });")],
    ["--sequence.concurrent", NESTED, vitest(IN_DESCRIBE)],
  ],
  node: [
    [
      "",
      GIVEN_UP,
      node(
        // Node's own timer would not keep the process alive.
        `const alive = setInterval(() => {}, 1000);
        tell(firstIt, { test: (name, fn) => test(name, { timeout: 1000 }, fn) });
        test.after(() => clearInterval(alive));`,
      ),
    ],
    ["", STUCK],
    ["", TIDIED_LAST, node('describe("all", { concurrency: true }, () => void tell(firstIt));')],
    ["", BROKEN, node('describe("all", { concurrency: true }, () => void tell(firstIt));')],
    ["", NESTED, node(`describe("all", { concurrency: true }, () => { ${IN_DESCRIBE} });`)],
  ],
  bun: [
    ["--retry=2", RETRIED],
    ["--retry=2 -t late", RED],
    ["--rerun-each=2", ["long", { last: "tidy, of 14", isRed: false }]],
    ["--timeout=1000", GIVEN_UP],
    ["--timeout=1000 --concurrent", STUCK],
    ["--concurrent", TIDIED_LAST],
    ["--concurrent", TIDIED_LAST, bun(GIVEN)],
    ["--isolate", BROKEN],
    ["", NESTED, bun(IN_DESCRIBE)],
  ],
};

for (const [runner, modes] of Object.entries(MODES)) {
  for (const [args, [story, expected], code] of modes) {
    Deno.test(`${runner} ${args}: the ${story} story ${code ?? ""}`, async () => {
      await checkStory(runner, story, args.split(" ").filter(Boolean), expected, code);
    });
  }
}

Deno.test("inside a runner with no global test function, firstIt asks for one", async () => {
  writeTests();
  writeFiles(folder, {
    "common_too.test.cjs": 'require("./common.test.cjs");',
    "start_mocha.js": `import Mocha from "mocha";
      const mocha = new Mocha({ ui: "exports" }).addFile("common.test.cjs");
      mocha.run((failures) => process.exit(failures));`,
  });
  for (
    const command of [
      [
        tool("jest"),
        "common",
        "--config=jest.config.json",
        "--injectGlobals=false",
        "--maxWorkers=2",
        "--no-cache",
      ],
      [tool("mocha"), "common.test.cjs", "--ui=exports"],
      [tool("mocha"), "module.test.js", "common.test.cjs", "--ui=exports", "--parallel"],
      ["node", "start_mocha.js"],
    ]
  ) {
    const { code, output } = await run(command, folder, { STORY: "hard", LOG: `${folder}/log` });
    assert(code !== 0, output);
    assertStringIncludes(output, "pass { test }");
  }
  Deno.removeSync(`${folder}/common_too.test.cjs`);
});

Deno.test("a file that Node runs by itself uses node:test", async () => {
  writeTests();
  const env = { STORY: "hard", LOG: `${folder}/log` };
  const { code, output } = await run(["node", "module.test.js"], folder, env);
  assert(code === 1 && /fail 1\b/.test(output), output);
});
