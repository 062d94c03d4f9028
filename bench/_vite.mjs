// Prints, as JSON, the bundle that Vite makes of each file named, with its defaults for an app.
import process from "node:process";
import { build } from "vite";

const bundles = [];
for (const input of process.argv.slice(2)) {
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    build: { write: false, rolldownOptions: { input, preserveEntrySignatures: "strict" } },
  });
  bundles.push(output[0].code);
}
console.log(JSON.stringify(bundles));
