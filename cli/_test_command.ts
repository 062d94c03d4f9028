// Runs the command on Deno in a folder of its own, with permission to read, and to write only where asked.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export const ROOT = dirname(import.meta.dirname);

/** Calls `action` with a new folder that has these files. A value that is no text or bytes is written as JSON. */
export async function inFolder(files, action) {
  const folder = Deno.realPathSync(Deno.makeTempDirSync());
  const write = (name, content) => {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(
      `${folder}/${name}`,
      typeof content === "string" || ArrayBuffer.isView(content)
        ? content
        : JSON.stringify(content),
    );
  };
  async function deno(args, input) {
    const child = new Deno.Command(Deno.execPath(), {
      args,
      cwd: folder,
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
      env: { NO_COLOR: "1" },
    }).spawn();
    await new Response(input ?? "").body.pipeTo(child.stdin);
    const { code, stdout, stderr } = await child.output();
    return { code, out: new TextDecoder().decode(stdout), err: new TextDecoder().decode(stderr) };
  }
  function keelson(line, input) {
    const flags = [
      "--quiet",
      "--no-prompt",
      "--config",
      `${ROOT}/deno.json`,
      "-R",
      ...line.includes("--out") ? ["-W"] : [],
    ];
    return deno(["run", ...flags, `${ROOT}/cli/mod.ts`, ...line.split(" ").filter(Boolean)], input);
  }
  try {
    for (const [name, content] of Object.entries(files)) write(name, content);
    await action({ folder, write, deno, keelson });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
