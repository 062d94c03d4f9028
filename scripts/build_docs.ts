// Builds the searchable reference in reference/, from the comments of every entry point.
import { deno } from "./_deno.ts";
import config from "../deno.json" with { type: "json" };

await deno(
  "doc",
  "--html",
  `--name=${config.name}`,
  "--output=reference",
  ...Object.values(config.exports),
);
