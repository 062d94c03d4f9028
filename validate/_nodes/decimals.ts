// Numbers as the decimals that they print as, for arithmetic that does not round.

/** A number as `digits` times ten to the `exponent`. */
export function toDecimal(value: number | bigint): [digits: bigint, exponent: number] {
  const [mantissa, exponent = 0] = String(value).split("e");
  const [whole, fraction = ""] = mantissa!.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}
