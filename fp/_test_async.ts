// Sources and jobs whose timing a test decides, so that none depends on the clock.
import { deferred } from "../containers/_test_values.ts";

/** Lets all that is ready run. It waits for nothing else, however slow the machine. */
export const turn = () => new Promise((resolve) => setTimeout(resolve));

export function naturals() {
  const source = {
    reads: 0,
    isClosed: false,
    async *[Symbol.asyncIterator]() {
      try {
        while (true) yield source.reads++;
      } finally {
        source.isClosed = true;
      }
    },
  };
  return source;
}

/** A callback whose calls end when the test says so, by `calls[i].resolve` or `reject`. */
export function gated() {
  const calls = [];
  function fn(item, _index, context) {
    const call = { item, context, ...deferred() };
    calls.push(call);
    return call.promise;
  }
  return { calls, fn };
}
