// JSON, with comments and trailing commas.
import { execute, jsonNode, newContext, type Node, positionsOf } from "../../validate/_command.ts";
import type { Issue, Result } from "../../validate/types.ts";
import { type Parsed, schemaKeyOf } from "./format.ts";

export { weight } from "./json_weight.ts";

export const megabytes = 100;

/** The value of JSON text, if it has one, and the faults of the text. */
export function readJson(
  text: string,
  allowsComments: boolean,
): { values: unknown[]; issues: Issue[] } {
  // A key that is written twice is an issue, and the value is checked all the same.
  const values: unknown[] = [];
  const keep: Node = { kind: "unknown", run: (value) => values.push(value) };
  const node = jsonNode(keep, { allowsComments, refusesRepeats: true });
  const { issues = [] } = execute(node, text, newContext()) as Result<unknown>;
  return { values, issues };
}

export function parse(text: string, allowsComments = true): Parsed {
  const { values, issues } = readJson(text, allowsComments);
  const find = (issues: Issue[]) => issues.length ? positionsOf(issues, text) : [];
  const positions = find(issues);
  return {
    documents: values.map((value) => ({ value, schema: schemaKeyOf(value), positionsOf: find })),
    issues: issues.map((issue, index) => ({ issue, position: positions[index] })),
  };
}
