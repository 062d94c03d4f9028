// What a program pays in its bundle: esbuild, minified and gzipped.
import { build } from "esbuild";
import { gzipSync } from "node:zlib";
import { HERE } from "./_process.ts";

const keelson = (schema: string) =>
  `import * as v from "../validate/mod.ts";
  const User = ${schema};
  export default (input) => v.safeParse(User, input);`;
const imported = (schema: string) =>
  `import { fromJsonSchema } from "../validate/json_schema.ts";
  import { compile } from "../validate/mod.ts";
  export default (document) => ${schema};`;
const user = "v.object({ name: v.pipe(v.string(), v.minLength(1)), age: v.number() })";

export const PROGRAMS = {
  "a small object schema": keelson(user),
  "the same in valibot": keelson(user).replace("../validate/mod.ts", "valibot"),
  "the same in zod": `import * as z from "zod";
    const User = z.object({ name: z.string().min(1), age: z.number() });
    export default (input) => User.safeParse(input);`,
  "the same, compiled": keelson(`v.compile(${user})`),
  "the same in sury": `import * as S from "sury";
    export default S.parseAsResult(S.schema({ name: S.minLength(S.string, 1), age: S.number }));`,
  "fromJsonSchema": imported("fromJsonSchema(document)"),
  "fromJsonSchema, compiled": imported("compile(fromJsonSchema(document))"),
  "Ajv for 2020-12, with ajv-formats": `import Ajv from "ajv/dist/2020.js";
    import addFormats from "ajv-formats";
    export default (document) => addFormats(new Ajv()).compile(document);`,
  "merge, from the root": 'export { merge } from "../mod.ts";',
  "Pipe, from the root": 'export { Pipe } from "../mod.ts";',
  "all of chain": 'export * from "../chain/mod.ts";',
};

/** The minified bundle of a program. */
async function minified(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: HERE },
    bundle: true,
    // For the modules that the command writes.
    alias: {
      "@keelson/kit/validate": `${HERE}/../esm/validate/mod.js`,
      "@keelson/kit/validate/json-schema": `${HERE}/../esm/validate/json_schema.js`,
    },
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  return outputFiles[0].text;
}

export const sizeOf = async (program: string): Promise<number> =>
  gzipSync(await minified(program), { level: 9 }).length;
