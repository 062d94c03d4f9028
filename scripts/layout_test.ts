// The rules of docs/architecture.md that a program can check.
import { assert, assertEquals } from "@std/assert";
import { dirname, posix } from "node:path";
import config from "../deno.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };
import { AREAS, filesIn } from "./_deno.ts";

const shipped = [
  "mod.ts",
  ...filesIn([...AREAS, "cli"], /(?<!_test)\.ts$/).filter((path) => !path.includes("/_test_")),
];
const codeOf = (path) => Deno.readTextFileSync(path).replace(/\/\*\*[^]*?\*\/|^\s*\/\/.*/gm, "");

/** For each shipped file, the specifiers that it imports. */
const imports = new Map(
  shipped.map((path) => [
    path,
    [...codeOf(path).matchAll(/^(?:import|export|}) [^`\n]*?from "([^"]+)"(?: with .*)?;/gm)]
      .map((match) => match[1]),
  ]),
);
const resolve = (path, specifier) => posix.join(dirname(path), specifier);

Deno.test("deno.json and package.json have the same name, version and entry points", () => {
  assertEquals([manifest.name, manifest.version], [config.name, config.version]);
  const entries = Object.entries(config.exports).map(([name, file]) => [name, file.slice(2, -3)]);
  assertEquals(
    manifest.exports,
    Object.fromEntries(
      entries.map((
        [name, stem],
      ) => [name, { import: `./esm/${stem}.js`, require: `./script/${stem}.js` }]),
    ),
  );
  assertEquals(
    manifest.typesVersions["*"],
    Object.fromEntries(
      entries.slice(1).map(([name, stem]) => [name.slice(2), [`./script/${stem}.d.ts`]]),
    ),
  );
});

// Deno takes one major version in a specifier, so the source names the first.
const PEER = `npm:fast-check@${manifest.peerDependencies["fast-check"].split(" ")[0]}`;
const inValidate = (...names) => names.map((name) => `validate/${name}`);
const ENGINE = ["containers", ...inValidate("_engine", "types.ts")];
const NODES = [...ENGINE, "validate/_nodes"];
const DOCUMENTS = inValidate(
  "_json_schema",
  "_json_schema/read",
  "_json_schema/run",
  "_json_schema/write",
);
const JOBS = [
  ...inValidate("_compile", "_coerce", "_encode", "_source", "_arbitrary", "_openapi"),
  ...DOCUMENTS,
];

// The one door to validate's private folders is `_command.ts`, which is in `validate`.
const COMMAND = [
  ...["cli", "cli/bundle", "cli/formats", "cli/typescript"],
  ...["containers", "validate", "deno.json", "keelson.schema.json"],
];

/** The folders, or single files, that each folder may import besides its own. */
const BELOW = {
  ".": AREAS,
  "cli": COMMAND,
  "cli/bundle": COMMAND,
  "cli/formats": COMMAND,
  "cli/typescript": COMMAND,
  "containers": [],
  "chain": ["containers"],
  "fp": ["containers"],
  "testing": ["containers"],
  "validate": [...NODES, ...JOBS],
  "validate/_engine": ENGINE,
  "validate/_nodes": ENGINE,
  "validate/_source": ENGINE,
  "validate/_compile": NODES,
  "validate/_encode": NODES,
  "validate/_coerce": [...NODES, "validate/_source"],
  "validate/_arbitrary": [...NODES, "validate/_encode"],
  "validate/_json_schema/read": NODES,
  "validate/_json_schema/run": [...NODES, ...inValidate("_compile", "_json_schema/read")],
  "validate/_json_schema/write": [...NODES, "validate/_json_schema/read"],
  "validate/_json_schema": [...NODES, "validate/_compile", ...DOCUMENTS],
  "validate/_openapi": [...NODES, ...inValidate("_coerce", "_source"), ...DOCUMENTS],
  "validate/locales": ["validate/mod.ts"],
  "validate/compat": [...NODES, "fp", "testing", "validate"],
};

/** The files of the command that may import other packages, which are bundled into it. */
const TAKES_PACKAGES = /^cli\/(?:formats\/.*|globs|gitignore)\.ts$/;

Deno.test("no private folder of validate may import a public module", () => {
  for (const [folder, allowed] of Object.entries(BELOW)) {
    if (!folder.startsWith("validate/_")) continue;
    assertEquals(allowed.filter((path) => /^validate(?:$|\/(?!_|types\.ts))/.test(path)), []);
  }
});

Deno.test("each folder imports only the layers below it, by relative paths", () => {
  for (const [path, specifiers] of imports) {
    const allowed = [dirname(path), ...BELOW[dirname(path)]];
    for (const specifier of specifiers) {
      if (specifier === PEER && path === "validate/_arbitrary/fast_check.ts") continue;
      if (specifier.startsWith("node:") && path.startsWith("cli/")) continue;
      if (specifier.startsWith("npm:") && TAKES_PACKAGES.test(path)) continue;
      const target = resolve(path, specifier);
      assert(
        specifier[0] === "." && (allowed.includes(dirname(target)) || allowed.includes(target)),
        `${path} imports ${specifier}`,
      );
    }
  }
});

Deno.test("nothing imports the command, and only the command imports its door to validate", () => {
  const targets = [...imports].filter(([path]) => !path.startsWith("cli/"))
    .flatMap(([path, specifiers]) => specifiers.map((specifier) => resolve(path, specifier)));
  assertEquals(targets.filter((path) => /^cli\/|^validate\/_command\.ts$/.test(path)), []);
});

Deno.test("no imports form a cycle", () => {
  const done = new Set();
  const visit = (path, route) => {
    assert(!route.includes(path), [...route, path].join(" → "));
    if (done.has(path)) return;
    for (const specifier of imports.get(path) ?? []) {
      visit(resolve(path, specifier), [...route, path]);
    }
    done.add(path);
  };
  for (const path of shipped) visit(path, []);
});

Deno.test("only the generator of compile() makes code from text", () => {
  assertEquals(
    shipped.filter((path) =>
      /\bFunction\(|\.compileFunction\(|(?<![.\w] ?|^\s*|{ )eval\(/m.test(codeOf(path))
    ).sort(),
    // The first compiles one fixed line, to give it the user's place.
    ["testing/_place.ts", "validate/_compile/source.ts"],
  );
});

Deno.test("the root and /validate load none of the optional entry points", () => {
  const loaded = new Set(["mod.ts", "validate/mod.ts"]);
  for (const path of loaded) {
    for (const specifier of imports.get(path)) loaded.add(resolve(path, specifier));
  }
  assertEquals(
    [...loaded].filter((path) =>
      /arbitrary|locales|\/json_schema|openapi\b|read_keywords/.test(path)
    ),
    [],
  );
});
