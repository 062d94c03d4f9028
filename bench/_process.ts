import { build, type Plugin } from "esbuild";
import { spawn } from "node:child_process";
import { relative, resolve } from "node:path";
import { createInterface } from "node:readline";

export const HERE = import.meta.dirname!;

export type Runtime = "deno" | "node";

/** Sends an import of Keelson's sources to the npm build. */
const asInstalled: Plugin = {
  name: "as-installed",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\.\/.*\.ts$/ }, ({ path, resolveDir }) => {
      const file = relative(`${HERE}/..`, resolve(resolveDir, path));
      if (file.startsWith("bench")) return;
      return { path: `../../esm/${file.replace(/ts$/, "js")}`, external: true };
    }),
};

/**
 * Bundles a script, so that Node can run it too. Every library stays as installed: bundling turns
 * constants into variables and namespaces into getters, which would change what is timed.
 */
export async function bundle(name: string, contents: string): Promise<string> {
  const outfile = `${HERE}/.out/${name}.mjs`;
  await build({
    stdin: { contents, resolveDir: HERE },
    outfile,
    bundle: true,
    format: "esm",
    target: "es2022",
    packages: "external",
    plugins: [asInstalled],
    logLevel: "error",
  });
  return outfile;
}

/** A script in a process of its own, which answers in lines of JSON. */
export interface Child {
  /** Sends a line, if one is given, and gives the next answer. */
  ask<T>(line?: string): Promise<T>;
  stop(): void;
}

export function start(runtime: Runtime, script: string, v8Flag = "--expose-gc"): Child {
  const [command, ...flags] = runtime === "deno"
    ? [Deno.execPath(), "run", "-A", "--node-modules-dir=manual", `--v8-flags=${v8Flag}`]
    : ["node", v8Flag];
  const child = spawn(command, [...flags, script], { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async ask(line) {
      if (line) child.stdin.write(`${line}\n`);
      const { value, done } = await lines.next();
      if (done) throw new Error(`${script} failed on ${runtime}`);
      return JSON.parse(value);
    },
    stop: () => void child.stdin.end(),
  };
}
