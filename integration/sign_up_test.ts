// examples/sign_up, compiled against the built package, and used through Chromium and Hono's client.
import { assertEquals } from "@std/assert";
import { readdirSync, readFileSync } from "node:fs";
import { reportOf } from "./_browser.ts";
import { project, ROOT, succeed, TSC } from "./_project.ts";

const EXAMPLE = `${ROOT}/examples/sign_up`;

const CLIENT = `import { hc } from "hono/client";
import type { signUpApp } from "./app.ts";
export async function namesOfLong(app: ReturnType<typeof signUpApp>): Promise<string[]> {
  const client = hc<typeof app>("http://localhost", { fetch: app.request });
  // @ts-expect-error: the schema has no such key
  void (() => client.members.$get({ query: { minFoot: "30" } }));
  const response = await client.members.$get({ query: { minFeet: "30" } });
  return response.ok ? (await response.json()).map(({ name }) => name) : [];
}`;

/** Fills in the form as a person would: wrong, and then right. */
const DRIVER = `<iframe src="/"></iframe><script type="module">
const frame = document.querySelector("iframe");
const loaded = () => new Promise((resolve) => frame.onload = resolve);
const field = (name) => frame.contentDocument.forms[0].elements[name];
function submit(values) {
  for (const [name, value] of Object.entries(values)) field(name).value = value;
  frame.contentDocument.querySelector("button").click();
  return loaded();
}
if (!frame.contentDocument.forms.length) await loaded();
const first = [field("boat.rig").value, field("boat.feet").value, field("email").type];
await submit({ name: "Ines", email: "bo@", "boat.feet": "32" });
const problems = [...frame.contentDocument.querySelectorAll("output")].map((one) => one.value.trim());
field("terms").click();
await submit({ name: "Bo", email: "bo@example.com" });
const answer = frame.contentDocument.body.innerText;
await fetch("/report", { method: "POST", body: JSON.stringify({ first, problems, answer }) });
</script>`;

Deno.test("the sign-up app", async (t) => {
  const sources = readdirSync(EXAMPLE).map((
    name,
  ) => [name, readFileSync(`${EXAMPLE}/${name}`, "utf8")]);
  const folder = project("sign_up", { ...Object.fromEntries(sources), "client.ts": CLIENT });
  const flags =
    "--strict --exactOptionalPropertyTypes --skipLibCheck --module nodenext --rewriteRelativeImportExtensions";
  await succeed(["node", TSC, "client.ts", ...flags.split(" ")], folder);
  const { signUpApp } = await import(`${folder}/app.js`);
  const members = [{ name: "Ines", email: "ines@example.com", boat: { rig: "ketch", feet: 20 } }];
  const app = signUpApp(members);
  const patch = (body, init) =>
    app.request("/members/Bo", { method: "PATCH", body: JSON.stringify(body), ...init });

  await t.step("its form is submitted wrong and then right in Chromium", async () => {
    const report = await reportOf(
      "/driver",
      (request) =>
        request.url.endsWith("/driver")
          ? new Response(DRIVER, { headers: { "content-type": "text/html" } })
          : app.fetch(request),
    );
    assertEquals(report, {
      first: ["sloop", "24", "email"],
      problems: ["That name is taken", "Enter a valid email address", "", "", "Tick this box"],
      answer: "Welcome, Bo",
    });
  });
  await t.step("a PATCH changes one part, and is refused in the asked language", async () => {
    assertEquals((await (await patch({ boat: { rig: "ketch" } })).json()).boat, {
      rig: "ketch",
      feet: 32,
    });
    const refusal = await patch({ name: "Ines" }, { headers: { "accept-language": "de" } });
    assertEquals(await refusal.json(), { name: ["Dieser Name ist vergeben"] });
  });
  await t.step("a request that the client has left changes nothing", async () => {
    app.onError((error, context) => context.text(error.name, 499));
    assertEquals(
      await (await patch({ name: "Al" }, { signal: AbortSignal.abort() })).text(),
      "AbortError",
    );
    assertEquals(members[1].name, "Bo");
  });
  await t.step("Hono's typed client checks the query", async () => {
    assertEquals(await (await import(`${folder}/client.js`)).namesOfLong(app), ["Bo"]);
  });
});
