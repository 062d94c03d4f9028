/** A runner that the test drives by hand. integration/runners_test.ts uses the real ones. */
export function fakeRunner() {
  const tests = [];
  return {
    test: (name, fn) => tests.push({ name, fn }),
    /** Runs the tests of these names in this order, or all, and gives what became of each. */
    async run(names) {
      const report = [];
      for (
        const { name, fn } of names?.map((name) => tests.find((test) => test.name === name)) ??
          tests
      ) {
        let outcome = "ok";
        await fn.call({ skip: (why) => outcome = why }).catch((error) =>
          outcome = `threw ${error?.message ?? error}`
        );
        report.push(`${name}: ${outcome}`);
      }
      return report;
    },
  };
}
