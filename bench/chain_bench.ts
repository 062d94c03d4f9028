import { register } from "./_register.ts";

await register("chain");
