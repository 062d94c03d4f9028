// Settings from defaults, a JSON file and the environment, in that order.
//
//   APP_SERVER__PORT=9000 deno run --allow-read --allow-env examples/load_config.ts [file]
import { deepMerge, obj, v } from "@keelson/kit";

const Config = v.coerce(v.strictObject({
  server: v.strictObject({
    host: v.pipe(v.string(), v.trim(), v.nonEmpty()),
    port: v.pipe(v.number(), v.integer(), v.min(1), v.max(65535)),
  }),
  log: v.oneOf(["debug", "info", "error"]),
  cache: v.boolean(),
  database: v.optional(v.pipe(v.string(), v.url({ protocols: ["postgres"] }))),
}));

const DEFAULTS = { server: { host: "localhost", port: 8000 }, log: "info", cache: true };

const JsonFile = v.json(v.record(v.string(), v.unknown()), { comments: true });

// The variables are only gathered here. `Config` judges all layers at once, so no issue hides another.
const text = v.optional(v.string());
const Variables = v.pipe(
  v.env(v.object({
    app_server: v.optional(v.object({ host: text, port: text })),
    app_log: text,
    app_cache: text,
    app_database: text,
  })),
  v.transform((app) => ({
    server: app.app_server,
    log: app.app_log,
    cache: app.app_cache,
    database: app.app_database,
  })),
);

/** The settings, or a `ValidationError` that lists all that is wrong with them. */
export function loadConfig(file: string | Uint8Array, env: unknown): v.Infer<typeof Config> {
  return v.parse(Config, deepMerge(DEFAULTS, v.parse(JsonFile, file), v.parse(Variables, env)));
}

if (import.meta.main) {
  const [file] = Deno.args;
  let source: string | Uint8Array = "{}";
  try {
    if (file) source = Deno.readFileSync(file);
    console.log(loadConfig(source, Deno.env));
  } catch (error) {
    console.error("Cannot load the settings:");
    if (!(error instanceof v.ValidationError)) console.error((error as Error).message);
    else {
      const { value: variables } = Variables(Deno.env);
      for (const issue of error.issues) {
        const isVariable = !variables || (issue.path.length && obj.Get(issue.path, variables));
        console.error(
          v.formatIssues([issue], isVariable ? { file: "environment" } : { source, file }),
        );
      }
    }
    Deno.exit(1);
  }
}
