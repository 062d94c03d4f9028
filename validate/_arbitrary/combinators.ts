// What fast-check lacks: a filter that gives up, and bounds that are sure to come up.
import * as fc from "./fast_check.ts";

/** An arbitrary, or `undefined` where there is no value. */
export type Values<T = unknown> = fc.Arbitrary<T> | undefined;

/** A check that one value in 200 passes is all but sure to pass within this many. */
const TRIES = 5000;

/** Generates in its own way, and shrinks as `base` does, to the values that pass. */
class Variant<T> extends fc.Arbitrary<T> {
  constructor(
    private readonly base: fc.Arbitrary<T>,
    readonly generate: fc.Arbitrary<T>["generate"],
    private readonly passes: (value: T) => boolean = () => true,
  ) {
    super();
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return this.base.canShrinkWithoutContext(value) && this.passes(value);
  }

  shrink(value: T, context: unknown): ReturnType<fc.Arbitrary<T>["shrink"]> {
    return this.base.shrink(value, context).filter((one) => this.passes(one.value));
  }
}

/** The values that pass. Where `filter` would go on for ever, this calls `giveUp`. */
export function sieve<T>(
  base: fc.Arbitrary<T>,
  passes: (value: T) => boolean,
  giveUp: () => never,
): fc.Arbitrary<T> {
  return new Variant(base, (random, bias) => {
    for (let tries = 0; tries < TRIES; tries++) {
      const one = base.generate(random, tries ? undefined : bias);
      if (passes(one.value)) return one;
    }
    giveUp();
  }, passes);
}

/**
 * What `make` gives for sizes from `low` to `high`: mostly up to `usual`, and now and then exactly
 * a bound. Unlike the options of `oneof`, all of these shrink toward the same smallest value.
 */
export function withBounds<N, T>(
  make: (low: N, high: N) => fc.Arbitrary<T>,
  [low, high]: [N, N],
  usual: [N, N],
  bounds: N[],
): fc.Arbitrary<T> {
  const [mostly, edges] = [make(...usual), bounds.map((bound) => make(bound, bound))];
  return new Variant(
    make(low, high),
    (random, bias) => (edges[random.nextInt(0, 11)] ?? mostly).generate(random, bias),
  );
}

const hasValues = (values: Values): values is fc.Arbitrary<unknown> => values !== undefined;

/** Any of the options that have values. */
export function anyOf(...options: Values[]): Values {
  const some = options.filter(hasValues);
  return some.length > 1 ? fc.oneof({ withCrossShrink: true }, ...some) : some[0];
}

/** One value of each, if each has any. */
export function allOf(parts: Values[]): Values<unknown[]> {
  return parts.every(hasValues) ? fc.tuple(...parts) : undefined;
}

/** A longer limit is not worth reaching. */
const LONGEST = 10_000;

/** What `make` gives for the lengths between two limits. Most are up to `spread` above the lower. */
export function sized<T>(
  make: (minLength: number, maxLength: number) => fc.Arbitrary<T>,
  { minLength, maxLength }: { minLength: number; maxLength: number },
  spread: number,
  hasBounds: boolean,
): Values<T> {
  if (minLength > maxLength) return undefined;
  const usual: [number, number] = [minLength, Math.min(maxLength, minLength + spread)];
  const range = hasBounds && maxLength <= LONGEST ? [minLength, maxLength] as typeof usual : usual;
  return hasBounds ? withBounds(make, range, usual, range) : make(...usual);
}
