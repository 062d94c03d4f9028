import { assertEquals } from "@std/assert";
import { spawn } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { ROOT } from "./_project.ts";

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

/** Opens the form in Chromium, and gives what the page reports. */
async function visit(search) {
  const report = Promise.withResolvers();
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const { pathname, search } = new URL(request.url);
    if (pathname === "/report") report.resolve(await request.json());
    if (!/\.(?:js|html)$/.test(pathname)) return new Response();
    const file = pathname.startsWith("/esm/")
      ? ROOT + pathname
      : `${import.meta.dirname}/fixtures${pathname}`;
    const headers = { "content-type": pathname.endsWith(".js") ? "text/javascript" : "text/html" };
    if (search.includes("csp")) headers["content-security-policy"] = "script-src 'self'";
    return new Response(readFileSync(file), { headers });
  });
  const profile = Deno.makeTempDirSync();
  const browser = spawn(Deno.env.get("CHROMIUM") ?? "chromium", [
    ...FLAGS,
    // Chromium does not start as root with its sandbox on.
    ...Deno.uid() === 0 ? ["--no-sandbox"] : [],
    `--user-data-dir=${profile}`,
    `http://127.0.0.1:${server.addr.port}/form.html?${search}`,
  ], { stdio: ["ignore", "ignore", "pipe"], timeout: 60_000 });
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

for (
  const [title, search, isReported] of [["compiled", "compile", false], [
    "compiled, where eval is forbidden",
    "compile&csp",
    true,
  ], ["plain, where eval is forbidden", "csp", false]]
) {
  Deno.test(`a form in Chromium: ${title}`, async () => {
    assertEquals(await visit(search), {
      problems: ["crew.0.age"],
      value: {
        boat: "Tern",
        feet: 32,
        from: "2027-06-02T09:30:00.000Z",
        power: false,
        crew: [{ age: 45 }],
      },
      isReported,
    });
  });
}
