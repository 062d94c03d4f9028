// Runs the command on Deno in a folder of its own, with permission to read, and to write only where asked.
// Only `fetch` may use the network, and only on the loopback address.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, sep } from "node:path";

export const ROOT = dirname(import.meta.dirname);

/** The library, for a module in another folder. A path of Windows is no specifier. */
export const VALIDATE = import.meta.resolve("../validate/mod.ts");

export const IS_WINDOWS = Deno.build.os === "windows";

/** Declares a test that needs links, pipes or the modes of files, and so is skipped on Windows. */
export const posixTest = IS_WINDOWS ? Deno.test.ignore : Deno.test;

/**
 * What the command prints on Windows, with the paths of other systems. Only a backslash behind one of
 * `folders` parts a path, and JSON doubles it. Any other belongs to an escape or an excerpt.
 */
export function withSlashes(text, folders) {
  const names = ["..", ...folders].map(RegExp.escape).join("|");
  return text.replace(new RegExp(`(?<=${names})\\\\{1,2}`, "g"), "/");
}

/** Calls `action` with a new folder that has these files. A value that is no text or bytes is written as JSON. */
export async function inFolder(files, action) {
  const folder = Deno.realPathSync(Deno.makeTempDirSync()).replaceAll(sep, "/");
  const folders = new Set(folder.split("/").filter(Boolean));
  function textOf(bytes) {
    const text = new TextDecoder().decode(bytes);
    return IS_WINDOWS ? withSlashes(text, folders) : text;
  }
  const write = (name, content) => {
    for (const part of name.split("/").slice(0, -1)) folders.add(part);
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(
      `${folder}/${name}`,
      typeof content === "string" || ArrayBuffer.isView(content)
        ? content
        : JSON.stringify(content),
    );
  };
  /** `through` is a command that starts Deno. */
  async function deno(args, input, { cwd = ".", env = {}, through = [] } = {}) {
    const [command, ...rest] = [...through, Deno.execPath(), ...args];
    const child = new Deno.Command(command, {
      args: rest,
      cwd: `${folder}/${cwd}`,
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
      env: { NO_COLOR: "1", NO_PROXY: "127.0.0.1", ...env },
    }).spawn();
    await new Response(input ?? "").body.pipeTo(child.stdin);
    const { code, stdout, stderr } = await child.output();
    return { code, out: textOf(stdout), err: textOf(stderr) };
  }
  function keelson(line, input, { permissions = ["-R"], ...options } = {}) {
    const flags = [
      "--quiet",
      "--no-prompt",
      "--config",
      `${ROOT}/deno.json`,
      ...permissions,
      ...line.includes("--out") ? ["-W"] : [],
      ...line.startsWith("fetch") ? ["--allow-net=127.0.0.1"] : [],
      ...line.startsWith("fetch") && !line.includes("--check") ? ["-W"] : [],
    ];
    return deno(
      ["run", ...flags, `${ROOT}/cli/mod.ts`, ...line.split(" ").filter(Boolean)],
      input,
      options,
    );
  }
  try {
    for (const [name, content] of Object.entries(files)) write(name, content);
    await action({ folder, write, deno, keelson });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
