import { assertEquals } from "@std/assert";

Deno.test("under Deno.serve a handler can read the body, and Deno prints no warning", async () => {
  const code = `import { fromOpenApi } from "${import.meta.resolve("../validate/openapi.ts")}";
    const post = { operationId: "echo", requestBody: { content: { "text/plain": {} } } };
    const handle = fromOpenApi({ openapi: "3.1.0", paths: { "/": { post } } }).serve({
      echo: async ({ body }, request) => new Response(body + await request.text()),
    });
    const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, handle);
    const response = await fetch("http://127.0.0.1:" + server.addr.port, { method: "POST", body: "ab" });
    console.log(await response.text());
    await server.shutdown();`;
  const command = new Deno.Command(Deno.execPath(), { args: ["eval", "--no-config", code] });
  const { stdout, stderr } = await command.output();
  assertEquals([stdout, stderr].map((bytes) => new TextDecoder().decode(bytes)), ["abab\n", ""]);
});
