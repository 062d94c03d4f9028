// The ISO 8601 forms that both the string formats and `coerce` read, as sources of regexes.

/** A day that the Gregorian calendar has, as `YYYY-MM-DD`. */
export const DATE = "(?:\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])" + // days of every month
  "|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)" + // days of the longer months
  "|(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)"; // leap days

/** `hh:mm`. */
export const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d";

/** `:ss`, with any fraction. */
export const SECONDS = ":[0-5]\\d(?:\\.\\d+)?";

/** A duration. Its first part lets only the last amount have a fraction, if any may. */
export function durationPattern(hasFractions: boolean): string {
  const amount = hasFractions ? "\\d+(?:[.,]\\d+)?" : "\\d+";
  const parts = (units: string) => [...units].map((unit) => `(?:${amount}${unit})?`).join("");
  return `^P(?![^.,]*[.,]\\d+\\D.)(?:${amount}W|(?=.)${parts("YMD")}(?:T(?=.)${parts("HMS")})?)$`;
}
