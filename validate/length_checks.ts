import { needCount } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import { needMessage } from "./_engine/messages.ts";
import {
  lengthNode,
  maxLengthNode,
  minLengthNode,
  nonEmptyNode,
} from "./_nodes/length_checks.ts";
import type { Message, SizeCheck } from "./types.ts";

/** At least `min` characters (code points) or items. */
export function minLength(min: number, message?: Message): SizeCheck {
  needMessage("minLength", message);
  needCount("minLength", "min", min);
  return toStep(minLengthNode(min, message));
}

/** At most `max` characters (code points) or items. */
export function maxLength(max: number, message?: Message): SizeCheck {
  needMessage("maxLength", message);
  needCount("maxLength", "max", max);
  return toStep(maxLengthNode(max, message));
}

/** Exactly `length` characters (code points) or items. */
export function length(length: number, message?: Message): SizeCheck {
  needMessage("length", message);
  needCount("length", "length", length);
  return toStep(lengthNode(length, message));
}

/** At least one character or item. */
export function nonEmpty(message?: Message): SizeCheck {
  needMessage("nonEmpty", message);
  return toStep(nonEmptyNode(message));
}
