import { assertEquals } from "@std/assert";
import { readFileSync } from "node:fs";
import { reportOf } from "./_browser.ts";
import { ROOT } from "./_project.ts";

/** Opens the form in Chromium, and gives what the page reports. */
function visit(search) {
  return reportOf(`/form.html?${search}`, (request) => {
    const { pathname, search } = new URL(request.url);
    if (!/\.(?:js|html)$/.test(pathname)) return new Response();
    const file = pathname.startsWith("/esm/")
      ? ROOT + pathname
      : `${import.meta.dirname}/fixtures${pathname}`;
    const headers = { "content-type": pathname.endsWith(".js") ? "text/javascript" : "text/html" };
    if (search.includes("csp")) headers["content-security-policy"] = "script-src 'self'";
    return new Response(readFileSync(file), { headers });
  });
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
