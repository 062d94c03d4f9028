// What an editor shows for the functions that take a path, and for a chain's methods.
import { assert, assertEquals } from "@std/assert";
import ts from "../node_modules/typescript/lib/typescript.js";
import { ROOT } from "./_project.ts";

const FILE = `${ROOT}/edited.ts`;
const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowImportingTsExtensions: true,
  types: [],
};

let text = "";
const read = (path) => path === FILE ? text : ts.sys.readFile(path);
const service = ts.createLanguageService({
  getScriptFileNames: () => [FILE],
  getScriptVersion: (path) => path === FILE ? text : "",
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ""),
  getCurrentDirectory: () => ROOT,
  getCompilationSettings: () => OPTIONS,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (path) => path === FILE || ts.sys.fileExists(path),
  readFile: read,
});

/** Opens the code, and gives the place of the `‸` in it. */
function open(code) {
  text = code.replace("‸", "");
  return code.indexOf("‸");
}

const CARD = `import { obj } from "./fp/mod.ts";
  declare const card: { title: string; range: { from: number; to?: number }; tags: { name: string }[] };`;

function offered(call) {
  const { entries = [] } = service.getCompletionsAtPosition(FILE, open(`${CARD} ${call}`), {}) ??
    {};
  return entries.map(({ name }) => name).filter((name) => /\w$/.test(name)).sort().join(" ");
}

Deno.test("Pick and Omit offer the keys", () => {
  for (const name of ["Pick", "Omit"]) {
    assertEquals(offered(`obj.${name}(["‸"], card)`), "range tags title");
    assertEquals(offered(`obj.${name}(["title", "‸"], card)`), "range tags title");
  }
});

Deno.test("each function that takes a path offers the next key, in a list and in text", () => {
  const between = {
    At: "",
    Get: "",
    RemoveAt: "",
    Put: "1,",
    SetAt: "1,",
    UpdateAt: "(old) => old,",
    UpdateExisting: "(old) => old,",
  };
  const paths = {
    '["‸"]': "range tags title",
    '["range", "‸"]': "from to",
    '["tags", 0, "‸"]': "name",
    '"‸"': "range tags title",
    '"range.‸"': "range.from range.to",
    '"tags.0.‸"': "tags.0.name",
  };
  for (const [name, rest] of Object.entries(between)) {
    for (const [path, keys] of Object.entries(paths)) {
      assertEquals(offered(`obj.${name}(${path}, ${rest} card)`), keys, `${name}(${path})`);
    }
  }
});

const CLIENT = `import { ChainCore } from "./chain/mod.ts";
  class Retrying {
    /** About retry. */
    retry(times: number) {}
  }
  const step = (_: unknown, amount: number) => {};
  const api = ChainCore(undefined, OPTIONS).extendRuntime({ url: "" }).extendInstanceFunctions({
    /** About path. */
    path(ch, part: string) { ch.runtime.url += part; },
    ${Array.from({ length: 40 }, (_, i) => `step${i}: step`)}
  }).extendFunctionsFromObject({
    /** About log. */
    log: (text: string) => {},
  }).extendFunctionsFromObject(Retrying);`;

Deno.test("a chain's method keeps its comment and its definition, in a short hover", () => {
  for (const options of ["{}", "{ async: true, immutable: true }"]) {
    for (const [name, argument] of [["path", '"a"'], ["log", '"a"'], ["retry", "1"]]) {
      const at = open(`${CLIENT.replace("OPTIONS", options)} api.step0(1).‸${name}(${argument});`);
      const { displayParts, documentation } = service.getQuickInfoAtPosition(FILE, at);
      assertEquals(ts.displayPartsToString(documentation), `About ${name}.`);
      const hover = ts.displayPartsToString(displayParts);
      assert(hover.length < 1000, hover);
      const { fileName, textSpan } = service.getDefinitionAtPosition(FILE, at)[0];
      assertEquals(fileName, FILE);
      assert(text.slice(0, textSpan.start).trimEnd().endsWith(`About ${name}. */`));
    }
  }
});
