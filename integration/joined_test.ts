// What joining the modules of the built package must not change.
import { assertEquals } from "@std/assert";
import { project, succeed } from "./_project.ts";

Deno.test("joining renames no public function but two that would hide the global Map", async () => {
  const folder = project("joined_names", {
    "names.js": `import { createRequire } from "node:module";
      const require = createRequire(import.meta.url);
      const { exports } = require("./node_modules/@keelson/kit/package.json");
      const renamed = new Set();
      for (const path of Object.keys(exports).filter((path) => !path.endsWith(".json"))) {
        const entry = "@keelson/kit" + path.slice(1);
        for (const module of [require(entry), await import(entry)]) {
          for (const [name, value] of Object.entries(module)) {
            const hasSuffix = value?.name?.match?.(/^(.+?)\\$?\\d+$/)?.[1] === name;
            if (hasSuffix) renamed.add(path + " " + name);
          }
        }
      }
      console.log(JSON.stringify([...renamed].sort()));`,
  });
  const renamed = JSON.parse(await succeed(["node", "names.js"], folder));
  assertEquals(renamed, ["./fp/arr Map", "./fp/obj Map"]);
});

Deno.test("the joined package makes a regex that it tests with only once", async () => {
  const folder = project("joined_regexes", {
    "count.js": `import * as v from "@keelson/kit/validate";
      const Link = v.pipe(v.string(), v.url());
      const check = () => ["https://bücher.example", "https://a\\u00adb.example"].map((one) => Link(one).ok);
      check();
      let made = 0;
      globalThis.RegExp = new Proxy(RegExp, { construct: (Real, args) => (made++, new Real(...args)) });
      console.log(JSON.stringify([check(), made]));`,
  });
  assertEquals(JSON.parse(await succeed(["node", "count.js"], folder)), [[true, false], 0]);
});
