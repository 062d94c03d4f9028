// The same orders, by type alone. Each entrant gives the value, or else the list of all issues.
import { ok } from "node:assert";
import type { Job } from "./_random.ts";
import jobs from "./validation.ts";

const { "nested parse": valid, "all issues": invalid } = jobs as Record<string, Job>;

export default {
  valid: {
    inputs: valid.inputs,
    check: (fn) => valid.inputs.forEach((input) => ok("lines" in (fn(input) as object))),
  },
  invalid: {
    inputs: invalid.inputs,
    check: (fn) => invalid.inputs.forEach((input) => ok((fn(input) as unknown[]).length === 4)),
  },
} satisfies Record<string, Job>;
