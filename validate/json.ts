import { nodeOf, toWrapper, withOptions } from "./_engine/boundary.ts";
import { report } from "./_engine/faults.ts";
import type { Link, Node } from "./_engine/node.ts";
import { isTextOrBytes, textOf, type TextOrBytes } from "./_source/encodings.ts";
import { scanJson, syntaxRule } from "./_source/json_scanner.ts";
import type { Infer, Message, Schema, Wrapped } from "./types.ts";

/** Settings for {@linkcode json}. */
export interface JsonOptions {
  /** Whether comments and trailing commas are allowed, as in many settings files. */
  comments?: boolean | undefined;
}

/**
 * JSON text whose value fits `schema`. It may come as bytes: UTF-8, or UTF-16 with a byte-order mark.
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
export function json<S extends Schema>(
  schema: S,
  options?: JsonOptions | Message,
  message?: Message,
): Wrapped<S, Infer<S>, TextOrBytes, "text", Schema<Infer<S>, TextOrBytes>> {
  const inner = nodeOf("json", "schema", schema);
  const [{ comments = false }, words] = withOptions(options, message);
  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, isUnread) => {
      if (!isTextOrBytes(input)) return report(context, node, input);
      const text = textOf(input);
      if (typeof text !== "string") {
        const expected = "JSON text in UTF-8, or in UTF-16 with a byte-order mark";
        return report(
          context,
          { code: "json", expected, came: () => text.cause, message: words },
          input,
        );
      }
      let value;
      try {
        value = JSON.parse(text);
      } catch {
        const plainText = scanJson(text, comments);
        if (typeof plainText !== "string") {
          return report(context, syntaxRule(text, plainText, words), input);
        }
        value = JSON.parse(plainText);
      }
      return run(value, context, depth, isUnread);
    };
  };
  const rewrap = (derived: Schema) => json(derived, { comments }, words);
  const node: Node = {
    kind: "json",
    expected: "JSON text",
    message: words,
    inner,
    test: isTextOrBytes,
    rewrap,
    link,
  };
  return toWrapper(node, schema);
}
