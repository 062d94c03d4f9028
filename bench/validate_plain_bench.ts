// Apart from the compiled schemas, because zod's JIT is switched off for a whole isolate.
import { register } from "./_register.ts";

await register("plain");
await register("typed");
