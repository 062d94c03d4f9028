import { build } from "esbuild";
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

export const HERE = import.meta.dirname!;

export type Runtime = "deno" | "node";

/** Bundles a script with Keelson's sources, so that Node can run it too. Peers stay as installed. */
export async function bundle(name: string, contents: string): Promise<string> {
  const outfile = `${HERE}/.out/${name}.mjs`;
  await build({
    stdin: { contents, resolveDir: HERE },
    outfile,
    bundle: true,
    format: "esm",
    target: "es2022",
    packages: "external",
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

export function start(runtime: Runtime, script: string): Child {
  const [command, ...flags] = runtime === "deno"
    ? [Deno.execPath(), "run", "-A", "--v8-flags=--expose-gc"]
    : ["node", "--expose-gc"];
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
