// Numbers, bigints and dates within their limits. Each is a whole count of some step.
import * as fc from "./fast_check.ts";
import { toDecimal } from "../_nodes/decimals.ts";
import { anyOf, type Values, withBounds } from "./combinators.ts";
import type { Demands, Limit } from "./demands.ts";

const least = (a: bigint, b: bigint) => a < b ? a : b;
const most = (a: bigint, b: bigint) => a > b ? a : b;
const gcd = (a: bigint, b: bigint): bigint => b ? gcd(b, a % b) : a;

/** The smallest decimal that is a multiple of every step. */
function commonStep(steps: (number | bigint)[]): [digits: bigint, exponent: number] {
  const decimals = steps.map(toDecimal);
  const exponent = Math.min(0, ...decimals.map(([, own]) => own));
  const wholes = decimals.map(([digits, own]) => digits * 10n ** BigInt(own - exponent));
  return [wholes.reduce((a, b) => a * b / gcd(a, b), 1n), exponent];
}

/** The count of steps that is nearest to a limit, on its inner side, which `sign` points to. */
function countAt(
  limit: Limit | undefined,
  sign: bigint,
  step: [bigint, number],
): bigint | undefined {
  if (!limit || Math.abs(Number(limit.value)) === Infinity && typeof limit.value === "number") {
    return;
  }
  const [digits, exponent] = toDecimal(limit.value);
  const scale = 10n ** BigInt(Math.abs(exponent - step[1]));
  const [above, below] = exponent > step[1] ? [digits * scale, step[0]] : [digits, step[0] * scale];
  const count = above / below;
  const excess = (count * below - above) * sign;
  return excess < 0n || (excess === 0n && limit.isOpen) ? count + sign : count;
}

type Window = [from: bigint, to: bigint];

/** Counts of a step within the limits. Most lie in `window`, or as near to it as the limits allow. */
function counts(
  demands: Demands,
  step: [bigint, number],
  [from, to]: Window,
  isSmall: boolean,
): Values<bigint> {
  const [low, high] = [countAt(demands.low, 1n, step), countAt(demands.high, -1n, step)];
  if (low !== undefined && high !== undefined && low > high) return undefined;
  const width = to - from;
  let start = most(from, low ?? from);
  if (high !== undefined && start > high) start = most(high - width, low ?? high - width);
  const end = least(start > to ? start + width : to, high ?? start + width);
  const make = (min: bigint, max: bigint) => fc.bigInt({ min, max });
  if (isSmall) return make(start, end);
  const range: [bigint, bigint] = [low ?? start, high ?? end];
  // Within 2 ** 48 steps, a number still holds each multiple exactly.
  const isNarrow = range[1] - range[0] < 2n ** 48n;
  return withBounds(make, range, isNarrow ? range : [start, end], range);
}

const windowOf = (isSmall: boolean): Window => isSmall ? [0n, 100n] : [-(2n ** 31n), 2n ** 31n];

function multiples(demands: Demands, steps: Demands["steps"], isSmall: boolean): Values {
  const step = commonStep(steps);
  const window: Window = isSmall && step[1] < 0 ? [0n, 10_000n] : windowOf(isSmall);
  return counts(demands, step, window, isSmall)?.map((count) =>
    Number(`${count * step[0]}e${step[1]}`)
  );
}

function doubles({ low, high }: Demands): Values {
  const [min, max] = [
    Math.max(Number(low?.value ?? -Infinity), -Number.MAX_VALUE),
    Math.min(Number(high?.value ?? Infinity), Number.MAX_VALUE),
  ];
  if (min > max || (min === max && (low?.isOpen || high?.isOpen))) return undefined;
  const make = (from: number, to: number) => fc.double({ min: from, max: to, noNaN: true });
  return min === max ? fc.constant(min) : withBounds(make, [min, max], [min, max], [min, max]);
}

export function numbers(demands: Demands, isSmall: boolean): Values {
  if (demands.steps.length) return multiples(demands, demands.steps, isSmall);
  // Most doubles are tiny or huge, so everyday numbers are mixed in.
  const everyday = anyOf(multiples(demands, [1], isSmall), multiples(demands, [0.01], isSmall));
  return isSmall ? everyday ?? doubles(demands) : anyOf(everyday, doubles(demands));
}

export function bigints(demands: Demands, isSmall: boolean): Values {
  const step = commonStep([1, ...demands.steps]);
  const unit = step[0] / 10n ** BigInt(-step[1]);
  const window: Window = isSmall ? windowOf(true) : [-(2n ** 70n), 2n ** 70n];
  return counts(demands, step, window, isSmall)?.map((count) => count * unit);
}

const DAY = 86_400_000n;

export function dates(demands: Demands, isSmall: boolean): Values {
  // Whole days from 2020 to 2030, or any time from 1900 to 2100.
  const days = isSmall ? counts(demands, [DAY, 0], [18_262n, 21_915n], true) : undefined;
  const times = days?.map((count) => count * DAY) ??
    counts(demands, [1n, 0], [-25_567n * DAY, 47_482n * DAY], isSmall);
  return times?.map((time) => new Date(Number(time)));
}
