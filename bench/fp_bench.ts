import { register } from "./_register.ts";
import { FP_JOBS } from "./suites.ts";

await register("utilities", (job) => FP_JOBS.includes(job));
