import { needCount } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import { lengthNode, maxLengthNode, minLengthNode, nonEmptyNode } from "./_nodes/length_checks.ts";
import type { Check, Message, Sized } from "./types.ts";

/** At least `min` characters (code points) or items. */
export function minLength(min: number, message?: Message): Check<Sized> {
  needMessage("minLength", message);
  needCount("minLength", "min", min);
  return toStep(minLengthNode(min, message));
}

/** At most `max` characters (code points) or items. */
export function maxLength(max: number, message?: Message): Check<Sized> {
  needMessage("maxLength", message);
  needCount("maxLength", "max", max);
  return toStep(maxLengthNode(max, message));
}

/** Exactly `length` characters (code points) or items. */
export function length(length: number, message?: Message): Check<Sized> {
  needMessage("length", message);
  needCount("length", "length", length);
  return toStep(lengthNode(length, message));
}

/** At least one character or item. */
export function nonEmpty(message?: Message): Check<Sized> {
  needMessage("nonEmpty", message);
  return toStep(nonEmptyNode(message));
}
