import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { gzipSync } from "node:zlib";
import { redirect, serving } from "./_test_server.ts";
import { download, LIMITS, redirected } from "./download.ts";

const QUICK = { ...LIMITS, waits: [0, 0] };

/** Answers with each of these statuses in turn. */
const inTurn = (statuses, headers) => () =>
  new Response("{}", { status: statuses.shift(), headers });

Deno.test("download() follows redirects, but not for ever and not off the web", () =>
  serving({
    "/a": redirect("b/c", 301),
    "/b/c": redirect("d", 308),
    "/b/d": "{}",
    "/loop": redirect("/loop"),
    "/file": redirect(import.meta.url),
  }, async ({ origin }) => {
    const { bytes, url } = await download(`${origin}/a`);
    assertEquals([new TextDecoder().decode(bytes), url], ["{}", `${origin}/b/d`]);
    await assertRejects(() => download(`${origin}/loop`), Error, "more than 10 times");
    await assertRejects(() => download(`${origin}/file`), Error, "not on the web");
    await assertRejects(() => download(origin.replace("//", "//me:secret@")), Error, "password");
    assertThrows(
      () => redirected("https://127.0.0.1/", "http://127.0.0.1/"),
      Error,
      "https to http",
    );
  }));

Deno.test("download() tries again after a 429 or a 5xx, a few times", () =>
  serving({
    "/busy": inTurn([429, 503, 200], { "retry-after": "0" }),
    "/down": inTurn([500, 502, 504, 200]),
    "/later": inTurn([429, 200], { "retry-after": "3600" }),
    "/tomorrow": inTurn([503, 200], { "retry-after": new Date(Date.now() + 864e5).toUTCString() }),
    "/forbidden": inTurn([403, 200]),
    "/part": inTurn([206, 200]),
  }, async ({ origin, requests }) => {
    await download(`${origin}/busy`, QUICK);
    const statuses = { down: 504, later: 429, tomorrow: 503, forbidden: 403, part: 206 };
    for (const [name, status] of Object.entries(statuses)) {
      await assertRejects(() => download(`${origin}/${name}`, QUICK), Error, `status ${status}`);
    }
    assertEquals(requests.length, 3 + 3 + 4);
  }));

Deno.test("download() gives up on a body that is too large, even once decompressed", () =>
  serving({
    "/exact": " ".repeat(1e6),
    "/large": " ".repeat(1e6 + 1),
    "/packed": () =>
      new Response(gzipSync(" ".repeat(2e6)), { headers: { "content-encoding": "gzip" } }),
  }, async ({ origin }) => {
    const get = (name) => download(`${origin}/${name}`, { ...QUICK, megabytes: 1 });
    assertEquals((await get("exact")).bytes.length, 1e6);
    for (const name of ["large", "packed"]) {
      await assertRejects(() => get(name), Error, "limit, 1 MB");
    }
  }));

Deno.test("download() gives up on a server that never answers, or never ends", async () => {
  const { promise: end, resolve } = Promise.withResolvers();
  async function* unfinished() {
    yield new TextEncoder().encode("{");
    await end;
  }
  await serving({
    "/silent": () => end.then(() => new Response("{}")),
    "/unfinished": () => new Response(ReadableStream.from(unfinished())),
  }, async ({ origin }) => {
    try {
      for (const name of ["silent", "unfinished"]) {
        const get = () => download(`${origin}/${name}`, { ...QUICK, seconds: 0.1 });
        await assertRejects(get, Error, "limit, 0.1 seconds");
      }
    } finally {
      resolve();
    }
  });
});
