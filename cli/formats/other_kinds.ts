// A union reports the issues of the option that was plainly meant. In a file, `"10"` under a number or a
// pattern may as well be a number with quotes too many, so it is offered both. A JSON Schema does that itself.
import { choicesOf, native, type Node } from "../../validate/_command.ts";
import type { Issue, Schema } from "../../validate/types.ts";

/** The nodes that a node's options have for one key or index. */
function nodesAt(parent: Node, key: unknown): Node[] {
  return choicesOf(parent).flatMap(({ node }) => {
    if (node.kind === "array") return typeof key === "number" ? [node.item] : [];
    if (node.kind === "record") return [node.item];
    if (node.kind !== "object") return [];
    return node.fields.filter((field) => field.key === key).map((field) => field.node);
  });
}

/** The kinds other than text that a path takes. It has none if several options lead there. */
function otherKindsAt(root: Node, path: Issue["path"]): string[] {
  let node = root;
  for (const key of path) {
    const [only, ...others] = nodesAt(node, key);
    if (!only || others.length) return [];
    node = only;
  }
  const kinds = choicesOf(node).map((choice) => choice.node.kind);
  return (["number", "boolean"] as const).filter((kind) => kinds.includes(kind));
}

/** The same issues, where those of a string also name any numbers and booleans that would do. */
export function withOtherKinds(issues: Issue[], schema: Schema): Issue[] {
  return issues.map((issue) => {
    const { code, received, expected, message, path } = issue;
    const isOfOption = received === "string" && code !== "type" && code !== "union" && !issue.isKey;
    const isOurs = !issue.schemaPath && message.startsWith(`Expected ${expected},`);
    const kinds = isOfOption && isOurs ? otherKindsAt(native(schema), path) : [];
    if (!kinds.length) return issue;
    return { ...issue, message: message.replace("Expected", `Expected ${kinds.join(", ")} or`) };
  });
}
