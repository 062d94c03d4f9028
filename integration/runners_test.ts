// Chained tests under the six real runners, in their usual modes.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { run, succeed, tool, writeFiles } from "./_project.ts";
import { BUILT, checkStory, DENO, folder, RUNNERS, writeTests } from "./_runners.ts";

for (const [name, { filter, shuffle, namesTheCause }] of Object.entries(RUNNERS)) {
  const check = (...args) => checkStory(name, ...args);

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
      "failed: same message",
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
      await check("slow", shuffle(seed), { last: "tidy, of 5", isRed: false });
    }
    await check("hard", shuffle(4), { isRed: true });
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
  writeTests();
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
