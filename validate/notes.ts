// Steps that say something about a schema and leave its value alone.
import { misuse } from "../containers/_misuse.ts";
import { toStep } from "./_engine/boundary.ts";
import type { Check, Step } from "./types.ts";

/** The mark that `brand` puts on a type. It does not exist at run time. */
export interface Brand<Name extends PropertyKey> {
  /** For the type checker only. */
  readonly "~brand": { [K in Name]: true };
}

const same = (value: unknown) => value;

/** Marks the output type, so that only a value that has been through this schema has it. */
export function brand<const Name extends PropertyKey>(
  _name?: Name,
): Step<unknown, { brand: Name }> {
  return toStep({ kind: "note", keeps: true, run: same });
}

/** Makes the top level of the output type read-only. To freeze it, transform with `deepFreeze`. */
export function readonly(): Step<unknown, "readonly"> {
  return toStep({ kind: "note", keeps: true, run: same });
}

/** Adds a description, which `toJsonSchema` exports. */
export function describe(description: string): Check<unknown> {
  if (typeof description !== "string") misuse("describe", "description", "a string", description);
  return toStep({ kind: "note", keeps: true, description, run: same });
}
