// What an editor shows of a schema, through TypeScript's language service.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import ts from "../node_modules/typescript/lib/typescript.js";
import { ROOT } from "./_project.ts";

const FILE = `${ROOT}/integration/editor.ts`;
const SOURCE = `import * as v from "../esm/validate/mod.js";
const Boat = v.object({
  /** Over all. */
  feet: v.number(),
  name: v.string(),
});
const Longer = v.extend(Boat, {
  /** Below the keel. */
  draft: v.number(),
});
v.parse(v.pick(Boat, ["feet"]), 0)./*pick*/feet;
v.parse(v.omit(Boat, ["name"]), 0)./*omit*/feet;
v.parse(v.partial(Boat), 0)./*partial*/feet;
v.parse(Longer, 0)./*extend*/feet;
v.parse(Longer, 0)./*added*/draft;
const /*noted*/User = v.pipe(v.object({ id: v.number(), name: v.string(), age: v.number() }), v.meta({ id: "User" }));
v.pipe(v.optional(v.string()), v.email());`;

const read = (name) => name === FILE ? SOURCE : ts.sys.readFile(name);
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  }),
  getScriptFileNames: () => [FILE],
  getScriptVersion: () => "1",
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name)),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});
const after = (mark) => SOURCE.indexOf(`/*${mark}*/`) + mark.length + 4;

Deno.test("a field keeps its comment and its definition in a derived schema", () => {
  const fields = ["pick", "omit", "partial", "extend"].map((
    mark,
  ) => [mark, "Over all.", "feet:"]);
  for (
    const [mark, comment, key] of [...fields, [
      "added",
      "Below the keel.",
      "draft:",
    ]]
  ) {
    const { documentation } = service.getQuickInfoAtPosition(FILE, after(mark));
    assertEquals(ts.displayPartsToString(documentation), comment, mark);
    const [definition] = service.getDefinitionAtPosition(FILE, after(mark));
    assertEquals(definition.textSpan.start, SOURCE.indexOf(key), mark);
  }
});

Deno.test("an object with a note hovers as the object", () => {
  const { displayParts } = service.getQuickInfoAtPosition(FILE, after("noted"));
  const hover = ts.displayPartsToString(displayParts);
  assert(
    hover.startsWith("const User: v.ObjectSchema<") && hover.length < 170,
    hover,
  );
});

Deno.test("a step that does not fit blames the type that it does not take", () => {
  const errors = service.getSemanticDiagnostics(FILE);
  assertEquals(errors.length, 1);
  const message = ts.flattenDiagnosticMessageText(errors[0].messageText, "\n");
  assertStringIncludes(
    message,
    "Type 'undefined' is not assignable to type 'string'",
  );
  assert(!message.includes("unknown"), message);
});
