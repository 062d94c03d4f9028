// Times in a zone, by `Intl`.
import { misuse } from "../../containers/_misuse.ts";
import { DAY, timeOf } from "../_engine/leaves.ts";
import type { Node, Zone } from "../_engine/node.ts";
import { expectedOf } from "../_engine/issues.ts";
import type { Fault } from "../_engine/state.ts";

function offsetFormat(caller: string, name: string): Intl.DateTimeFormat {
  try {
    const timeZone = name === "local" ? undefined : name;
    return new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    misuse(caller, "timeZone", '"local" or a name such as "Europe/Berlin"', name, RangeError);
  }
}

/** The zone of an IANA name, or of `local`. */
export function zoneOf(caller: string, name: string): Zone {
  const format = offsetFormat(caller, name);
  const { timeZone } = format.resolvedOptions();

  /** The offset at an instant, in milliseconds and as ISO 8601 writes it. */
  function offsetAt(time: number): [number, string] {
    const [text = "+00:00", sign = "+", hours = 0, minutes = 0, seconds = 0] =
      /(.)(\d\d):(\d\d)(?::(\d\d))?$/.exec(format.format(time)) ?? [];
    const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
    return [sign === "+" ? size : -size, text];
  }

  /** Words the limit of a date as a clock in the zone shows it. */
  function reword(fault: Fault): void {
    const rule = fault.rule as Node;
    if (rule.kind !== "check" || !Number.isFinite(timeOf(rule.argument))) return;
    const limit = rule.argument as Date;
    // A day against a day has no zone.
    if (limit.getTime() % DAY === 0 && timeOf(fault.input)! % DAY === 0) return;
    fault.rule = {
      code: rule.code,
      came: rule.came,
      message: rule.message,
      expected() {
        const [offset, suffix] = offsetAt(limit.getTime());
        const clock = new Date(limit.getTime() + offset).toISOString().replace(/(\.000)?Z/, suffix);
        return expectedOf(rule).replace(limit.toISOString(), clock);
      },
      attach(issue) {
        rule.attach?.(issue);
        issue.timeZone = timeZone;
      },
    };
  }

  return {
    // The offsets of a day earlier and later are those on both sides of any change of the clocks.
    instantOf: (clock) =>
      [clock - DAY, clock + DAY].map((near) => clock - offsetAt(near)[0])
        .find((time) => time + offsetAt(time)[0] === clock),
    rewordLimits(value, { faults }, start) {
      faults.slice(start).forEach(reword);
      return value;
    },
  };
}
