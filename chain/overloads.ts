// Takes an overloaded function type apart. Inference by itself sees only the last signature.

/**
 * The signatures of a function, in order: the last eight, if it has more.
 *
 * @internal
 */
export type Overloads<F> = F extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
  (...args: infer A5): infer R5;
  (...args: infer A6): infer R6;
  (...args: infer A7): infer R7;
  (...args: infer A8): infer R8;
} ? Distinct<
    [
      (...args: A1) => R1,
      (...args: A2) => R2,
      (...args: A3) => R3,
      (...args: A4) => R4,
      (...args: A5) => R5,
      (...args: A6) => R6,
      (...args: A7) => R7,
      (...args: A8) => R8,
    ]
  > extends infer All extends [unknown, unknown, ...unknown[]] ? All : [F]
  : [F];

/**
 * A list without the repeats at its start, with which inference pads it.
 *
 * @internal
 */
export type Distinct<List> = List extends [infer A, infer B, ...infer Rest]
  ? (<T>() => T extends A ? 1 : 0) extends (<T>() => T extends B ? 1 : 0) ? Distinct<[B, ...Rest]>
  : List
  : List;
