// Chained tests under the real runners when only some steps run.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { readFileSync, rmSync } from "node:fs";
import { run, succeed, tool, writeFiles } from "./_project.ts";
import { checkStory, folder, RUNNERS } from "./_runners.ts";

const SHORT = {
  jest: "--testTimeout=300",
  vitest: "--testTimeout=300",
  mocha: "--timeout=300",
  bun: "--timeout=300",
};
const DESCRIBE = {
  jest: "",
  mocha: "",
  vitest: 'import { describe } from "vitest";',
  node: 'import { describe } from "node:test";',
};

for (const [name, { filter }] of Object.entries(RUNNERS)) {
  const check = (...args) => checkStory(name, ...args);

  Deno.test(`${name}: the teardown runs once and last, whatever is selected and whatever fails`, async () => {
    await check("closed", [], { ran: "start middle late teardown", isRed: true });
    await check("closed", filter("middle"), { ran: "start middle teardown", isRed: false });
    await check("successive", [], { ran: "one teardown two teardown", isRed: false });
    await check("unclosable", [], { ran: "start teardown", isRed: true });
    if (!(name in DESCRIBE)) return;
    await check(
      "spread",
      [],
      { ran: "start branch teardown", isRed: false },
      `${DESCRIBE[name]} tell(firstIt, undefined, describe);`,
    );
  });

  Deno.test(`${name}: no teardown is lost to another's failure, or to a timeout`, async () => {
    const ran = "start one start two start three teardown teardown teardown";
    const output = await check("jammed", filter("start"), { ran, isRed: true });
    assertMatch(output, /one is jammed/);
    assertMatch(output, /three is jammed/);
    await check("overdue", [], { ran: "teardown", failed: "start", skipped: "late", isRed: true });
  });

  Deno.test(`${name}: a step can be ignored, selected and timed`, async () => {
    await check("ignoring", [], { ran: "start tidy", skipped: "middle late", isRed: false });
    await check("focused", [], { ran: "start middle teardown", passed: "middle", failed: "" });
    await check("hasty", [], { ran: "start teardown", failed: "middle", skipped: "late" });
    if (SHORT[name]) {
      await check("patient", [SHORT[name], ...filter("late")], { ran: "late", isRed: false });
    }
  });
}

const SNAPSHOTS = {
  jest: ['const { firstIt } = require("@keelson/kit/testing");', "cjs", [
    "--config=jest.config.json",
    "--ci=false",
  ], "--randomize"],
  vitest: [
    'import { expect } from "vitest"; import { firstIt } from "@keelson/kit/testing";',
    "js",
    ["run", "--root=."],
    "--sequence.shuffle.tests",
  ],
  bun: [
    'import { expect } from "bun:test"; import { firstIt } from "@keelson/kit/testing";',
    "js",
    ["test"],
  ],
};

for (const [name, [imports, extension, args, shuffle]] of Object.entries(SNAPSHOTS)) {
  Deno.test(`${name}: a step that runs for another's sake leaves that one's snapshots alone`, async () => {
    const file = `${name}_snapshots.test.${extension}`;
    const write = (first) =>
      writeFiles(folder, {
        [file]: `${imports}
      firstIt("one", () => expect("${first}").toMatchSnapshot())
        .thenIt("two", () => expect("second").toMatchSnapshot())
        .thenIt("three", () => { expect.assertions(1); expect("third").toMatchSnapshot(); });`,
      });
    const command = [tool(name), ...args, file];
    const stored = () => readFileSync(`${folder}/__snapshots__/${file}.snap`, "utf8");
    write("first");
    await succeed([...command, "-u"], folder);
    const before = stored();
    await succeed([...command, "-t", "three"], folder);
    // Bun's own update keeps the snapshots of the selected tests alone.
    if (!shuffle) return assertEquals(stored(), before);
    await succeed([...command, "-t", "two", "-u"], folder);
    const shuffled = [...command, shuffle, name === "jest" ? "--seed=2" : "--sequence.seed=2"];
    await succeed([...shuffled, "-u"], folder);
    assertEquals(stored(), before);
    write("changed");
    assertEquals((await run(shuffled, folder)).code, 1);
  });
}

Deno.test("a runner knows a step by the user's own line", async () => {
  const story =
    `\nfirstIt("one", () => {})\n  .thenIt("two", () => { throw new Error("no"); })\n  .thenIt("three", () => {});`;
  writeFiles(folder, {
    "placed.test.js": `import { firstIt } from "@keelson/kit/testing";${story}`,
    "placed.test.cjs": `const { firstIt } = require("@keelson/kit/testing");${story}`,
  });
  assertMatch(
    (await run(["node", "--test", "--test-reporter=tap", "placed.test.js"], folder)).output,
    /location: .*placed\.test\.js:3:/,
  );
  assertMatch(
    await succeed([tool("vitest"), "run", "--root=.", "placed.test.js:2"], folder),
    /1 passed \| 2 skipped/,
  );
  const jest = await run([
    tool("jest"),
    "placed",
    "--config=jest.config.json",
    "--json",
    "--testLocationInResults",
  ], folder);
  assertEquals(
    JSON.parse(jest.stdout).testResults[0].assertionResults.map(({ location }) => location.line),
    [2, 3, 4],
  );
});

// Node 20 has no rerun. NEWER_NODE is the path of one that has.
const newer = Deno.env.get("NEWER_NODE");
Deno.test(
  "a rerun of failures stays red until every step has passed",
  { ignore: !newer },
  async () => {
    const file = (failing) =>
      `import { firstIt } from "@keelson/kit/testing";
    const step = (name) => [name, () => { if (name === ${failing}) throw new Error("no"); }];
    firstIt(...step("a")).softTapIt(step("b"), step("c")).thenIt(step("d"), step("e"));`;
    writeFiles(folder, { "green.js": file("''"), "red.js": file("process.env.FAILING") });
    const rerun = (FAILING) =>
      run([newer, "--test", "--test-rerun-failures", "state.json", "green.js", "red.js"], folder, {
        FAILING,
      });
    for (const failures of [["a", "a"], ["b", "b"], ["d", "e"]]) {
      rmSync(`${folder}/state.json`, { force: true });
      for (const name of failures) assert((await rerun(name)).code, `${failures} at ${name}`);
      assertEquals((await rerun("none")).code, 0);
    }
  },
);
