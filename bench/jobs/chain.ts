// A tally with three methods. Each entrant adds, scales and reads; one job builds it first.
import { strictEqual } from "node:assert";
import { below, type Job, parsed } from "./_random.ts";

const inputs = parsed(() => below(99));
const job: Job = { inputs, check: (fn) => inputs.forEach((n) => strictEqual(fn(n), n * 2)) };

export default { "three chained calls": job, "build and call": job };
