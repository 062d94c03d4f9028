// Settings from defaults, a JSON file and the environment, in that order.
//
//   APP_SERVER__PORT=9000 deno run --allow-read --allow-env examples/load_config.ts [file]
import { deepMerge, obj, str, Through, v } from "@keelson/kit";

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

const JsonFile = v.json(v.record(v.string(), v.unknown()));

/** `APP_SERVER__PORT=1` as `{ server: { port: "1" } }`. A blank variable counts as unset. */
function fromEnvironment(env: Record<string, string | undefined>): object {
  return Through(
    env,
    obj.PickBy((value, name) => str.StartsWith("APP_", name) && value?.trim()),
    obj.Entries,
    (entries) =>
      entries.reduce(
        (all, [name, value]) => obj.Put(name.slice(4).toLowerCase().split("__"), value, all),
        {},
      ),
  );
}

/** The settings, or a `ValidationError` that lists all that is wrong with them. */
export function loadConfig(
  fileText: string,
  env: Record<string, string | undefined>,
): v.Infer<typeof Config> {
  return v.parse(Config, deepMerge(DEFAULTS, v.parse(JsonFile, fileText), fromEnvironment(env)));
}

if (import.meta.main) {
  try {
    const [file] = Deno.args;
    // `fatal` refuses a file in another encoding, whose letters would otherwise be replaced.
    const text = file
      ? new TextDecoder("utf-8", { fatal: true }).decode(Deno.readFileSync(file))
      : "{}";
    console.log(loadConfig(text, Deno.env.toObject()));
  } catch (error) {
    console.error(`Cannot load the settings:\n${(error as Error).message}`);
    Deno.exit(1);
  }
}
