// The recipe for react-hook-form in docs/integrations.md, in a browser whose zone is not UTC.
import { assertEquals, assertMatch } from "@std/assert";
import { readFileSync } from "node:fs";
import { reportOf } from "./_browser.ts";
import { project, succeed, tool } from "./_project.ts";

const fixture = (name) => readFileSync(`${import.meta.dirname}/fixtures/${name}`, "utf8");
const PAGE = '<meta charset="utf-8"><main></main><script src="/page.js"></script>';

Deno.test("a German form of react-hook-form, in Chromium in Berlin", async () => {
  const folder = project("booking", {
    "page.js": fixture("booking_page.js"),
    "_booking.ts": fixture("clients/_booking.ts"),
  });
  const script = await succeed([tool("esbuild"), "page.js", "--bundle"], folder);
  const serve = ({ url }) =>
    url.endsWith(".js")
      ? new Response(script, { headers: { "content-type": "text/javascript" } })
      : new Response(PAGE, { headers: { "content-type": "text/html" } });
  const { refused, taken } = await reportOf("/", serve, { TZ: "Europe/Berlin" });
  assertMatch(refused[0], /ab dem 1\. Juni 2027.*09:00/);
  assertEquals(refused[1], "Dieses Feld ist erforderlich");
  assertEquals(taken, {
    price: 1250.5,
    from: "2027-06-02T07:00:00.000Z",
    rows: [{ name: "Ada", seats: 2 }],
  });
});
