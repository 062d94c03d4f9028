// Chromium, on a server of the test's own.
import { spawn } from "node:child_process";
import { rmSync } from "node:fs";

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** Serves `handle` on loopback, opens `path` in Chromium, and gives the JSON that the page posts to /report. */
export async function reportOf(path, handle, env = {}) {
  const report = Promise.withResolvers();
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    if (new URL(request.url).pathname !== "/report") return handle(request);
    report.resolve(await request.json());
    return new Response();
  });
  const profile = Deno.makeTempDirSync();
  const browser = spawn(Deno.env.get("CHROMIUM") ?? "chromium", [
    ...FLAGS,
    // Chromium does not start as root with its sandbox on.
    ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
    `--user-data-dir=${profile}`,
    `http://127.0.0.1:${server.addr.port}${path}`,
  ], {
    stdio: ["ignore", "ignore", "pipe"],
    timeout: 60_000,
    env: { ...Deno.env.toObject(), ...env },
  });
  // Chromium's helpers outlive it and still write to the profile. They inherit this pipe, so
  // `close` comes only when the last of them has ended.
  let log = "";
  browser.stderr.on("data", (text) => log += text);
  const closed = new Promise((resolve) => browser.on("close", resolve).on("error", report.reject));
  try {
    return await Promise.race([
      report.promise,
      closed.then(() => `Chromium ended before the page reported:\n${log}`),
    ]);
  } finally {
    browser.kill();
    await closed;
    await server.shutdown();
    rmSync(profile, { recursive: true, force: true });
  }
}
