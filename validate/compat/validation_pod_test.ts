import { assertEquals, assertThrows } from "@std/assert";
import { inherits } from "node:util";
import * as v from "../mod.ts";
import { toSchema, Validator } from "./validation_pod.ts";

const run = (validator, ...args) =>
  new Promise((resolve) => validator.run(...args, (error, errors) => resolve(error ?? errors)));
const fail = (error) => () => {
  throw error;
};

function Asserting() {
  Validator.apply(this, arguments);
}
inherits(Asserting, Validator);
Asserting.prototype.handleError = (error) =>
  error instanceof RangeError && (error.fields ?? error.message);

Deno.test("validation-pod: validators return, call back or promise their messages", async () => {
  const validator = new Validator({
    late: (_, done) => void setTimeout(done, 2, null, "slow"),
    same(value) {
      return value !== this.late && "differs";
    },
    promised: () => Promise.resolve("later"),
    twice: (_, done) => (done(), done(null, "ignored")),
    truthy: () => true,
  });
  assertEquals(Object.entries(await run(validator, { late: 1, x: 1, y: 2 })), [
    [".late", "slow"],
    [".same", "differs"],
    [".promised", "later"],
    [".truthy", "invalid"],
    [".", "unknown attributes [x, y]"],
  ]);
});

Deno.test("validation-pod: done is called at once if it can be, and once only", () => {
  const calls = [];
  new Validator({}).run({}, (...args) => calls.push(args));
  assertThrows(
    () =>
      new Validator({ a: (_, done) => done() }).run(
        {},
        () => calls.push("threw") && JSON.parse("{"),
      ),
    SyntaxError,
  );
  assertEquals(calls, [[null, {}], "threw"]);
  assertThrows(() => new Validator({}).run({}), TypeError, "done");
});

Deno.test("validation-pod: a subclass turns errors into messages; others end the run", async () => {
  const handled = {
    a: fail(new RangeError("A")),
    b: (_, done) => done(new RangeError("B")),
    c: () => Promise.reject(new RangeError("C")),
  };
  assertEquals(await run(new Asserting(handled), {}), { ".a": "A", ".b": "B", ".c": "C" });
  assertEquals((await run(new Validator(handled), {})).message, "A");
  class Modern extends Validator {
    handleError = () => "caught";
  }
  assertEquals(await run(new Modern({ a: fail(0) }), {}), { ".a": "caught" });
});

Deno.test("validation-pod: hooks, and no message at '.' overwrites another", async () => {
  const attributes = { a: (value) => value !== 1 && "not 1" };
  const hooks = {
    before() {
      this.a ??= 1;
    },
    after: fail(new RangeError("after")),
  };
  assertEquals(await run(new Asserting(attributes, hooks), { x: 1 }), {
    ".": "unknown attributes [x]; after",
  });
  assertEquals(await run(new Asserting(attributes, hooks), { a: 2 }), { ".a": "not 1" });
  const before = fail(Object.assign(new RangeError(), { fields: { b: "from before" } }));
  assertEquals(await run(new Asserting(attributes, { before }), {}), { ".b": "from before" });
});

Deno.test("validation-pod: nesting, a prefix and an object to fill", async () => {
  const inner = new Validator({ b: (value) => !value && "needed" });
  const outer = new Asserting({ a: (value, done) => inner.run(value, done) }, {
    after: fail(new RangeError("ran")),
  });
  const options = Object.freeze({ prefix: "p", validationErrors: { old: "kept" } });
  await run(outer, { a: { c: 1 } }, options);
  assertEquals(options.validationErrors, {
    "old": "kept",
    "p.a.b": "needed",
    "p.a.": "unknown attributes [c]",
  });
  assertEquals(await run(outer, { a: { b: 1 } }), { ".": "ran" });
  assertEquals(await run(outer, {}), { ".a.": "not an object" });
});

Deno.test("validation-pod: toSchema() is async when a validator is", async () => {
  const schema = v.array(toSchema(new Validator({ a: () => Promise.resolve("No") })));
  assertEquals(v.formatIssues((await v.safeParseAsync(schema, [{}])).issues), "[0].a: No");
});

Deno.test("a validator that calls itself later ends on a cycle, and not on a shared part", async () => {
  const run = (value) => new Promise((resolve) => tree.run(value, (error) => resolve(error)));
  const tree = new Validator({
    async kids(kids) {
      await null;
      const error = (await Promise.all(kids.map(run))).find(Boolean);
      if (error) throw error;
    },
  });
  const loop = { kids: [] };
  loop.kids.push(loop, { kids: [loop] });
  assertEquals((await run(loop)).name, "RangeError");
  assertEquals(await run({ kids: new Array(3000).fill({ kids: [{ kids: [] }] }) }), null);
});
