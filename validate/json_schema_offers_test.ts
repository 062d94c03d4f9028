import { assertEquals, assertMatch } from "@std/assert";
import { fromJsonSchema } from "./json_schema.ts";
import * as v from "./mod.ts";

const messagesOf = (document, value) =>
  fromJsonSchema(document)(value).issues?.map(({ message }) => message);
const pattern = { type: "string", pattern: "^x" };

Deno.test("a string that fails is offered the numbers and booleans that would do", () => {
  const both = "Expected number or a string that matches /^x/u, received another string";
  assertEquals(messagesOf({ oneOf: [{ type: "number" }, pattern] }, "10"), [both]);
  assertEquals(messagesOf({ ...pattern, type: ["number", "string"] }, "10"), [both]);
  assertEquals(
    messagesOf({
      items: { $ref: "#/$defs/a" },
      $defs: { a: { anyOf: [{ type: "number" }, pattern] } },
    }, ["10"]),
    [both],
  );
  assertEquals(messagesOf({ anyOf: [{ type: "boolean" }, { const: "auto" }] }, "true"), [
    'Expected boolean or "auto", received another string',
  ]);
});

Deno.test("a string is offered no kind that is refused, or of which only some values would do", () => {
  const alone = ["Expected a string that matches /^x/u, received another string"];
  assertEquals(messagesOf({ pattern: "^x" }, "10"), alone);
  assertEquals(messagesOf({ anyOf: [{ const: 5 }, pattern] }, "10"), alone);
  assertEquals(messagesOf({ type: "string", anyOf: [{ type: "number" }, pattern] }, "10"), alone);
});

Deno.test("a long list among options has one count, and hides no other option", () => {
  const names = Array.from({ length: 15 }, (_, index) => `harbour-${index}`);
  const [message] = messagesOf({ anyOf: [{ enum: names }, pattern] }, "z");
  assertMatch(
    message,
    /^Expected a string that matches \/\^x\/u, "harbour-0", .*"harbour-8" or 6 more, r/,
  );
  const options = [{ properties: { a: { enum: names } } }, { properties: { b: pattern } }];
  assertEquals(messagesOf({ anyOf: options }, { a: "z", b: "z" })[0].match(/more/g), ["more"]);
});

Deno.test("env() sees a variable that only a condition names", () => {
  const read = (document, variables) =>
    v.env(fromJsonSchema({ type: "object", ...document }))(variables);
  const isS3 = { properties: { mode: { const: "s3" } }, required: ["mode"] };
  for (
    const document of [
      { if: isS3, then: { required: ["bucket"] } },
      { if: { not: isS3 }, else: { if: true, then: { anyOf: [{ required: ["bucket"] }] } } },
      { dependentRequired: { mode: ["bucket"] } },
      { dependentSchemas: { mode: { required: ["bucket"] } } },
    ]
  ) {
    assertEquals(read(document, { MODE: "s3", BUCKET: "b" }).value, { mode: "s3", bucket: "b" });
    assertEquals(read(document, { MODE: "s3" }).issues.map(({ variable }) => variable), ["BUCKET"]);
  }
  assertEquals(read({ not: { required: ["debug"] } }, { DEBUG: "1" }).ok, false);
});
