import { assertMatch } from "@std/assert";
import { project, ROOT, run, succeed, tool } from "./_project.ts";

const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "worker.js", esModule = embed "worker.js")],
  compatibilityDate = "2026-01-01",
))]);`;

Deno.test("under workerd, an eager schema has all its code once the module has loaded", async () => {
  const folder = project("workerd", { "config.capnp": CONFIG });
  const bundle = ["--bundle", "--format=esm", "--log-level=error", `--outdir=${folder}`];
  await succeed([tool("esbuild"), "integration/fixtures/worker.js", ...bundle], ROOT);
  const { output } = await run([tool("workerd"), "test", "config.capnp"], folder);
  assertMatch(output, /\[ PASS \] main/);
});
