// What fifty nested object schemas cost the type checker.
import { execFileSync } from "node:child_process";
import { HERE } from "./_process.ts";

// Keelson is measured by its built declarations, as its peers are.
export const LIBRARIES = {
  keelson: "../../esm/validate/mod.js",
  valibot: "valibot",
  zod: "zod",
};

const INFER = { keelson: "Infer", valibot: "InferOutput", zod: "infer" };

/** A schema with checks or notes, as a library spells that. */
function checked(library: string, schema: string, ...steps: string[]): string {
  if (library !== "zod") {
    return `v.pipe(${schema}, ${steps.map((step) => `v.${step}`).join(", ")})`;
  }
  return [schema, ...steps].join(".").replaceAll("Length(", "(").replace(
    ".check(",
    ".refine(",
  );
}

/** The fields of each schema beside its id and the schema before it. */
export const SHAPES = {
  nested: () => "note: v.optional(v.string()), tags: v.array(v.string())",
  "with unions": (i: number) =>
    `tags: v.array(v.string()), size: v.union([v.string(), v.number()]), events: v.array(v.union([
      v.object({ type: v.literal("a${i}"), count: v.number() }),
      v.object({ type: v.literal("b${i}"), note: v.optional(v.string()) }),
    ]))`,
  // A pipe on every field, which zod spells as methods.
  "with checks": (i: number, library: string) => {
    const name = checked(library, "v.string()", "trim()", "minLength(1)");
    const row = checked(
      library,
      `v.object({ n${i}: v.number() })`,
      `check((row) => row.n${i} > 0)`,
    );
    const list = (item: string) => checked(library, `v.array(${item})`, "maxLength(9)");
    return `tags: ${list(name)}, rows: ${list(row)}`;
  },
};

/** The number of type instantiations. */
export function instantiations(
  library: keyof typeof LIBRARIES,
  shape: keyof typeof SHAPES,
): number {
  const schemas = Array.from(
    { length: 50 },
    (_, i) =>
      `const s${i + 1} = v.object({ id${i}: v.number(), ${
        SHAPES[shape](i, library)
      }, inner: s${i} });
    export const value${i}: string[] = ({} as v.${INFER[library]}<typeof s${i + 1}>).tags;`,
  );
  const file = `${HERE}/.out/types_${library}.ts`;
  Deno.mkdirSync(`${HERE}/.out`, { recursive: true });
  Deno.writeTextFileSync(
    file,
    `import * as v from "${LIBRARIES[library]}"; const s0 = v.string();\n${schemas.join("\n")}`,
  );
  const flags = [
    "--strict",
    "--noEmit",
    "--skipLibCheck",
    "--module",
    "nodenext",
    "--extendedDiagnostics",
  ];
  const report = execFileSync("node", [
    `${HERE}/../node_modules/typescript/bin/tsc`,
    file,
    ...flags,
  ], { encoding: "utf8" });
  return Number(/Instantiations:\s+(\d+)/.exec(report)![1]);
}

if (import.meta.main) {
  const libraries = Object.keys(LIBRARIES) as (keyof typeof LIBRARIES)[];
  for (const shape of Object.keys(SHAPES) as (keyof typeof SHAPES)[]) {
    console.log(
      shape,
      libraries.map((name) => `${name} ${instantiations(name, shape)}`).join(
        ", ",
      ),
    );
  }
}
