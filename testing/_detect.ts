// Finds out which test runner is running.
import { host, type Register } from "./_host.ts";
import {
  bunRunner,
  denoRunner,
  jestRunner,
  nodeRunner,
  plainRunner,
  type Runner,
  vitestRunner,
} from "./_runners.ts";

/** Whether a program other than Node itself runs the tests, and so decides the exit code. */
function isUnderAnotherRunner(): boolean {
  const { process, __vitest_worker__: vitest } = host();
  const loaded = Object.keys(process?.getBuiltinModule?.("node:module")?._cache ?? {});
  return !!(vitest || host()[Symbol.for("jest-native-promise")]) ||
    /[\\/](?:node_modules[\\/]|(?:_?mocha|ava|jasmine|uvu)(?:\.c?js)?$)/.test(
      process?.argv?.[1] ?? "",
    ) ||
    loaded.some((path) => /node_modules[\\/]mocha[\\/]lib[\\/]/.test(path));
}

/** The function that declares a test for the runner that is running now. */
function detect(caller: string): Register | undefined {
  const { it, test, before, suiteSetup, Bun, Deno, process, __vitest_index__: vitest } = host();
  const nodeTest = () => process?.getBuiltinModule?.("node:test")?.test;
  if (vitest?.test) return vitest.test;
  // Bun's own `test` cannot skip once it runs, but its node:test can.
  const isBunTest = Bun && !before && !suiteSetup && !host()[Symbol.for("EVENT_HANDLERS")];
  if (typeof (it ?? test) === "function" && !isBunTest) return it ?? test;
  // Outside `deno test` there is a stand-in that runs nothing.
  if (Deno?.test && Deno.test.name !== "noopTest") return Deno.test;
  // node:test would run the tests where that runner cannot see them fail.
  if (isUnderAnotherRunner()) {
    throw new TypeError(
      `Cannot call ${caller}: this test runner has no global test function; import it, and pass { test }`,
    );
  }
  return Deno ? undefined : nodeTest();
}

/** The runner behind the function that the user gave, or else the one that is running now. */
export function runnerFor(caller: string, given: Register | undefined): Runner {
  const it = given ?? detect(caller);
  if (!it) {
    throw new TypeError(
      `Cannot call ${caller}: no test runner is running; start one, or pass { test }`,
    );
  }
  const { Bun, Deno, process, afterAll, after, suiteTeardown, __vitest_index__: vitest } = host();
  const handlers = host()[Symbol.for("EVENT_HANDLERS")];
  if (Array.isArray(handlers)) return jestRunner(it, handlers);
  if (vitest) return vitestRunner(it, vitest);
  if (it === Deno?.test) return denoRunner(Deno.test!);
  const hook = after ?? suiteTeardown;
  const nodeTest = !Deno && !hook && !isUnderAnotherRunner() &&
    process?.getBuiltinModule?.("node:test");
  if (nodeTest && Bun) return bunRunner(it, process!.getBuiltinModule!("bun:test")!, nodeTest.test);
  if (nodeTest && !afterAll) return nodeRunner(it, nodeTest);
  return plainRunner(it, hook ?? afterAll ?? Deno?.test?.afterAll);
}
