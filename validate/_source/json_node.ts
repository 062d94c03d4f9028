// The node of JSON text.
import { native, toWrapper } from "../_engine/boundary.ts";
import { mustStop, report } from "../_engine/faults.ts";
import type { Link, Node } from "../_engine/node.ts";
import { then } from "../_engine/pending.ts";
import type { Message } from "../types.ts";
import { isTextOrBytes, textOf } from "./encodings.ts";
import { reportRepeats, scanJson, syntaxRule } from "./json_scanner.ts";

/** How JSON text is read. */
export interface JsonManner {
  allowsComments?: boolean | undefined;
  refusesRepeats?: boolean | undefined;
  message?: Message | undefined;
}

/** The node of JSON text, or of its bytes, whose value fits `inner`. */
export function jsonNode(inner: Node, manner: JsonManner): Node {
  const { allowsComments = false, refusesRepeats, message } = manner;
  const link: Link = (runOf) => {
    const run = runOf(inner);
    return (input, context, depth, isUnread) => {
      if (!isTextOrBytes(input)) return report(context, node, input);
      const text = textOf(input);
      if (typeof text !== "string") {
        const expected = "JSON text in UTF-8, or in UTF-16 with a byte-order mark";
        return report(context, { code: "json", expected, came: () => text.cause, message }, input);
      }
      let value;
      try {
        value = JSON.parse(text);
      } catch {
        const plainText = scanJson(text, allowsComments);
        if (typeof plainText !== "string") {
          return report(context, syntaxRule(text, plainText, message), input);
        }
        value = JSON.parse(plainText);
      }
      if (!refusesRepeats) return run(value, context, depth, isUnread);
      const start = context.faults.length;
      reportRepeats(text, context, message);
      if (mustStop(context)) return;
      return then(context, start, run(value, context, depth, isUnread), (output) => output);
    };
  };
  const rewrap = (derived: unknown) => toWrapper(jsonNode(native(derived), manner), derived);
  const node: Node = {
    kind: "json",
    expected: "JSON text",
    message,
    inner,
    test: isTextOrBytes,
    rewrap,
    link,
  };
  return node;
}
