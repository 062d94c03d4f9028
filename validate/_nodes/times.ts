// The nodes of dates and times as text.
import type { NodeOf } from "../_engine/node.ts";
import type { Message } from "../types.ts";
import { CLOCK, DATE, SECONDS } from "./calendar.ts";
import { format, matcher } from "./formats.ts";

/** Whether a time with 60 seconds is in the last minute of a UTC day, where leap seconds go. */
function isLeapSecond(text: string, fits: (text: string) => boolean): boolean {
  const usual = text.replace(/(\d\d:\d\d):60/, "$1:59");
  if (usual === text || !fits(usual)) return false;
  const time = usual.slice(usual.indexOf(":") - 2).replace(/\.\d+/, "").toUpperCase();
  return new Date(`2000-01-02T${time}`).toISOString().includes("T23:59:");
}

export function isoDateNode(message?: Message): NodeOf<"check"> {
  const accepts = matcher(`^${DATE}$`);
  return format("iso_date", "a real date as YYYY-MM-DD", { format: "date" }, accepts, message);
}

/** `local` makes the seconds and the zone optional. `precision` is how many decimals the seconds have. */
export function isoTimeNode(
  name: "time" | "date-time",
  { local, precision }: { local?: boolean | undefined; precision?: number | undefined } = {},
  message?: Message,
): NodeOf<"check"> {
  const [code, day, words] = name === "time"
    ? ["iso_time", "", "a time as hh:mm"] as const
    : ["iso_date_time", `${DATE}[Tt]`, "a real date and time as YYYY-MM-DDThh:mm"] as const;
  const zone = `(?:[Zz]|[+-]${CLOCK})`;
  const fraction = precision ? `\\.\\d{${precision}}` : "";
  const seconds = precision === undefined ? SECONDS : `:[0-5]\\d${fraction}`;
  const shown = `:ss${precision ? "." + "s".repeat(precision) : ""}`;
  const ending = local
    ? `(?:${seconds}${zone}?)${precision === undefined ? "?" : ""}`
    : seconds + zone;
  const pattern = `^${day}${CLOCK}${ending}$`;
  const fits = matcher(pattern);
  if (local) {
    const expected = precision === undefined ? `${words} or with :ss` : words + shown;
    return format(code, expected, { pattern }, fits, message);
  }
  return format(
    code,
    `${words}${shown} with Z or an offset`,
    { format: name, ...precision !== undefined && { pattern: `:\\d\\d:\\d\\d${fraction}[Zz+-]` } },
    (text) => fits(text) || isLeapSecond(text, fits),
    message,
  );
}
