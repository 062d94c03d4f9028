// Lets a test prove that generated code has run. Importing this makes each generated function count
// its calls; nothing else about it changes.
import { assert } from "@std/assert";
import * as v from "./mod.ts";

const Original = globalThis.Function;
const counts = globalThis[Symbol.for("generated")] = { calls: 0, refusals: 0 };

/** Whether this process may generate code. */
export const canGenerate = (() => {
  try {
    return !!new Original("");
  } catch {
    return false;
  }
})();

globalThis.Function = new Proxy(Original, {
  construct(target, args) {
    if (!canGenerate) counts.refusals++;
    const counted = args.at(-1).replace(/return\(function[^{]*\{/, "$&counts$.calls++;");
    const body = `"use strict";const counts$=globalThis[Symbol.for("generated")];${counted}`;
    return new target(...args.slice(0, -1), body);
  },
});

/** What `action` gives. It fails unless generated code ran for it, where the runtime allows any. */
export function generated(action) {
  const before = counts.calls;
  const answer = action();
  assert(canGenerate ? counts.calls > before : counts.refusals > 0, "No generated code has run");
  return answer;
}

/** `v.compile`, but each call of the result fails unless it runs generated code. */
export function compile(schema, options) {
  const result = v.compile(schema, options);
  return new Proxy(result, { apply: (_, __, args) => generated(() => result(...args)) });
}
