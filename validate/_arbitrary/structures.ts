// Arrays, sets, records, objects and tuples, from the values of their parts.
import * as fc from "./fast_check.ts";
import { absenceOf } from "../_engine/faults.ts";
import type { Field, Node, NodeOf } from "../_engine/node.ts";
import { judge, passes } from "../_nodes/judge.ts";
import { allOf, anyOf, type Values } from "./combinators.ts";
import { type Demands, demandsOf } from "./demands.ts";
import { type Lengths, lists } from "./lists.ts";
import { matching } from "./strings.ts";
import { below, NONE, type Place, type Walk } from "./walk.ts";

/** Lists get shorter the deeper they lie, so that their sizes do not multiply. */
function lengthsAt(walk: Walk, { minLength, maxLength }: Demands, { path, level }: Place): Lengths {
  const depth = path.filter((key) => key === 0 || key === "*").length + level;
  const spread = Math.max(2, (walk.isSmall ? 3 : 8) - 3 * depth);
  return {
    minLength,
    maxLength,
    spread,
    hasBounds: !walk.isSmall && !level && (!depth || maxLength <= 100),
  };
}

/** Arrays, whose items differ where a check asks for that. */
export function arrays(walk: Walk, item: Node, demands: Demands, place: Place): Values {
  const { keyOf } = demands;
  const keyOfInput = keyOf &&
    ((input: unknown, index: number) => keyOf(judge(item, input)?.output as never, index));
  return lists(walk.of(item, below(place, 0)), lengthsAt(walk, demands, place), keyOfInput);
}

/** Sets. */
export function sets(walk: Walk, item: Node, demands: Demands, place: Place): Values {
  const items = walk.of(item, below(place, 0));
  return lists(items, lengthsAt(walk, demands, place), (one) => one)?.map((all) => new Set(all));
}

/** The entries of records or maps, with no key twice. */
export function entries(
  walk: Walk,
  key: Node,
  item: Node,
  demands: Demands,
  place: Place,
): Values<[string, unknown][]> {
  const inside = below(place, "*");
  const entry = allOf([walk.of(key, inside), walk.of(item, inside)]) as Values<[string, unknown]>;
  return lists(entry, lengthsAt(walk, demands, place), ([name]) => name);
}

/** The values under a key. `weight` is how often an optional one is `NONE`, against 2 for a value. */
function fieldValues(walk: Walk, node: Node, place: Place, weight: number): Values {
  const { absent } = absenceOf(node);
  const mayBeAbsent = absent === "skip" || (absent && passes(node, undefined));
  if (!mayBeAbsent) return walk.of(node, place);
  const present = walk.ofOptional(node, place);
  if (!present) return fc.constant(NONE);
  // A key that holds `undefined` would not survive JSON, so it is left out where that is the same.
  const given = present.map((value) => value === undefined ? NONE : value);
  return fc.oneof(
    { withCrossShrink: true },
    { weight, arbitrary: fc.constant(NONE) },
    { weight: 2, arbitrary: given },
  );
}

/** Objects with these fields. With `rest`, they have a few other keys too. */
export function objects(
  walk: Walk,
  fields: readonly Field[],
  rest: Node | undefined,
  place: Place,
): Values {
  const optionals = fields.filter(({ node }) => absenceOf(node).absent).length;
  // Inside a recursion few optional keys are there, or a wide object would grow without bound.
  const weight = Math.max(1, Math.round(place.level * optionals / 2));
  const values = allOf(
    fields.map(({ key, node }) => fieldValues(walk, node, below(place, key), weight)),
  );
  const name = matching("[a-z]+", "", demandsOf([]), true)!;
  const other = rest &&
    allOf([name, walk.of(rest, below(place, "*"))]) as Values<[string, unknown]>;
  const others = lists(other, lengthsAt(walk, { ...demandsOf([]), maxLength: 3 }, place))!;
  return values && fc.tuple(values, others).map(([items, more]) =>
    Object.fromEntries([
      ...fields.map(({ key }, index) => [key, items[index]]).filter(([, item]) => item !== NONE),
      ...more.filter(([name]) => !fields.some(({ key }) => key === name)),
    ])
  );
}

/** Tuples, with and without their optional items. */
export function tuples(
  walk: Walk,
  { items, rest }: NodeOf<"tuple">,
  demands: Demands,
  place: Place,
): Values {
  const needed = items.reduce(
    (count, item, index) => absenceOf(item).absent === "skip" ? count : index + 1,
    0,
  );
  const heads = items.map((item, index) => walk.of(item, below(place, index)));
  const left = {
    ...demands,
    minLength: Math.max(0, demands.minLength - items.length),
    maxLength: demands.maxLength - items.length,
  };
  const tail = lists(
    rest && walk.of(rest, below(place, items.length)),
    lengthsAt(walk, left, place),
  );
  const shorter = items.slice(needed).map((_, index) => allOf(heads.slice(0, needed + index)));
  const whole = allOf([allOf(heads), tail])?.map((parts) => parts.flat());
  return anyOf(...shorter, whole);
}
