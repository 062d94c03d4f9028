import { assert } from "@std/assert";
import * as json from "./json.ts";
import * as toml from "./toml.ts";
import * as yaml from "./yaml.ts";

const perCharacter = ({ weight }, text) => weight.of(text) / text.length;

Deno.test("the signs in a string or a comment weigh nothing", () => {
  const signs = "- [a.b, {c: 1}] = ".repeat(1000);
  for (
    const [format, text] of [
      [json, `["\\"${signs}"]`],
      [toml, `a = "${signs}" # ${signs}`],
      [yaml, `a: "\\"${signs}" # ${signs}`],
      [yaml, `- a: |\n    ${signs}\n\n    ${signs}\n`],
      [yaml, `a: ${"1,".repeat(9000)}`],
    ]
  ) assert(perCharacter(format, text) < 2, text.slice(0, 20));
});

Deno.test("what follows a block scalar has its weight", () => {
  assert(perCharacter(yaml, `- a: |\n    text\n  b: [${"1,".repeat(1000)}]`) > 50);
});

Deno.test("the densest texts weigh no more than their format allows for", () => {
  for (
    const [format, text] of [
      [json, "[".repeat(900) + "]".repeat(900)],
      [toml, `${"a.".repeat(900)}a=1`],
      [yaml, `[${":,".repeat(900)}]`],
      [yaml, "- ".repeat(900)],
      [yaml, "? ".repeat(900)],
    ]
  ) {
    const share = perCharacter(format, text) / format.weight.mostPerCharacter;
    assert(share > 0.4 && share <= 1, `${text.slice(0, 20)} ${share}`);
  }
});
