import { nodeOf, plain, toSchema } from "./_engine/boundary.ts";
import { report } from "./_engine/faults.ts";
import type { Link, Node, Rule } from "./_engine/node.ts";
import type { Infer, Message, Schema } from "./types.ts";

/** Says where the text went wrong, if the parser does. Its own message would quote the text. */
function notJson(text: string, error: Error, message: Message | undefined): Rule {
  const position = /at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(error.message)?.[1];
  const line = position && text.slice(0, Number(position)).split("\n").length;
  const cause = !text.trim()
    ? "blank text"
    : text.includes("\0")
    ? "text with NUL characters (is it UTF-16?)"
    : `text with a syntax error${line ? ` on line ${line}` : ""}`;
  return { code: "json", expected: "JSON text", came: () => cause, message };
}

/**
 * JSON text, with or without a byte-order mark, whose value fits `schema`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Ports = v.json(v.array(v.number()));
 * assertEquals(v.parse(Ports, "[80, 443]"), [80, 443]);
 * assertEquals(Ports("[80,").issues?.[0].code, "json");
 * ```
 */
export function json<S extends Schema>(schema: S, message?: Message): Schema<Infer<S>, string> {
  const inner = nodeOf("json", "schema", schema);
  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, dry) => {
      if (typeof input !== "string") return report(context, node, input);
      let value;
      try {
        value = JSON.parse(input.replace(/^\ufeff/, ""));
      } catch (error) {
        return report(context, notJson(input, error as Error, message), input);
      }
      return run(value, context, depth, dry);
    };
  };
  const node: Node = {
    kind: "json",
    expected: "JSON text",
    message,
    inner,
    link,
    run: link(plain),
  };
  return toSchema(node);
}
