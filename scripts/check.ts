// Runs every static check. Arguments go to the steps that resolve imports.
import { AREAS, deno, filesIn } from "./_deno.ts";
import { lintDocs } from "./_doc_lint.ts";
import config from "../deno.json" with { type: "json" };

const source = filesIn([...AREAS, "cli", "examples", "scripts"], /\.ts$/)
  // build_npm.ts imports dnt, which only JSR has. The integration tests compile the app that needs Hono.
  .filter((path) => !/_test[._]|build_npm|sign_up\//.test(path));

await deno("fmt", "--check");
await deno("lint");
await deno("check", ...Deno.args, "mod.ts", ...source);
lintDocs(Object.values(config.exports));
await deno("publish", "--dry-run", "--allow-dirty", "--quiet");
