// Draws values at once. The `sample` of fast-check 5 is async, and its generator is not exported.
import * as fc from "./fast_check.ts";

/** A seeded source of 32-bit integers, with the method names of both versions of fast-check. */
function generatorAt(state: number): unknown {
  function next(): number {
    let mixed = state = state + 0x9e3779b9 | 0;
    mixed = Math.imul(mixed ^ mixed >>> 16, 0x21f0aaad);
    mixed = Math.imul(mixed ^ mixed >>> 15, 0x735a2d97);
    return mixed ^ mixed >>> 15;
  }
  return { next, unsafeNext: next, clone: () => generatorAt(state), getState: () => [state] };
}

/** `count` values of an arbitrary, the same for the same seed. */
export function draw<T>(arbitrary: fc.Arbitrary<T>, count: number, seed: number): T[] {
  // Every digit of the seed counts, also those of a fraction or beyond 32 bits.
  const state = [...String(seed)].reduce(
    (hash, digit) => Math.imul(hash ^ digit.charCodeAt(0), 0x01000193),
    1,
  );
  const random = new fc.Random(generatorAt(state) as never);
  return Array.from({ length: count }, () => arbitrary.generate(random, undefined).value);
}
