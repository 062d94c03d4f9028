// The last touches to a document's issues: their place in it, a suggestion, its own messages, and no repeats.
import { isContainer } from "../../../containers/_kinds.ts";
import { type Dict, getOwn } from "../../../containers/_own.ts";
import { pathOf } from "../../_engine/faults.ts";
import { expectedOf } from "../../_engine/issues.ts";
import type { Fault, Rule } from "../../_engine/state.ts";
import { clipped } from "../../_engine/words.ts";
import type { Issue } from "../../types.ts";
import { didYouMean, nearestOf } from "../read/nearest.ts";
import type { Subschema } from "../read/subschema.ts";

const LONGEST_MESSAGE = 300;
const LONGEST_EXPECTED = 200;

/** A rule that knows its place in the document. */
export type PlacedRule = Rule & {
  place?: { schema: Subschema; keyword: string };
  /** The keys that an unknown one may have been meant to be. */
  known?: () => string[];
};

/** A rule whose issue also tells which keyword of a subschema asked for it, and what `input` may have meant. */
export function placed(
  rule: PlacedRule,
  schema: Subschema,
  keyword: string,
  input: unknown,
): PlacedRule {
  const { code, came } = rule;
  const attach = (issue: Issue) => {
    rule.attach?.(issue);
    const suggestion = nearestOf(
      input,
      rule.known?.() ?? (code === "one_of" ? issue.options as unknown[] : []),
    );
    const hint = didYouMean(suggestion);
    issue.message = clipped(issue.message, LONGEST_MESSAGE - hint.length) + hint;
    if (suggestion !== undefined) issue.suggestion = suggestion;
    issue.schemaPath = keyword ? `${schema.pointer}/${keyword}` : schema.pointer;
  };
  const expected = () => clipped(expectedOf(rule), LONGEST_EXPECTED);
  return { code, expected, came, attach, place: { schema, keyword } };
}

/** The keyword of `schema` under which a fault arose, at any depth, if it can be told. */
function keywordWithin(schema: Subschema, { place }: PlacedRule): string | undefined {
  if (place?.schema === schema) return place.keyword;
  let part = place?.schema;
  while (part && part.parent !== schema) part = part.parent;
  return part?.keyword;
}

/** What the `errorMessage` or `patternErrorMessage` of a subschema says about a fault inside it. */
export function ownMessageOf(schema: Subschema, { rule, trail }: Fault): string | undefined {
  const { errorMessage, patternErrorMessage } = schema.raw as Dict;
  const keyword = keywordWithin(schema, rule);
  const under = (messages: unknown, key: unknown) =>
    isContainer(messages) && key !== undefined ? getOwn(messages, `${key}`) : undefined;
  const forKeyword = under(errorMessage, keyword);
  return [
    keyword === "pattern" && patternErrorMessage,
    under(forKeyword, trail?.key),
    forKeyword,
    // A fault behind a reference is known only by its key.
    rule.code !== "missing" &&
    under(under(errorMessage, typeof trail?.key === "number" ? "items" : "properties"), trail?.key),
    under(errorMessage, "_"),
    errorMessage,
  ].find((message): message is string => typeof message === "string");
}

/** What a fault says, as far as a reader can tell it from another. A key is missing or unknown only once. */
export function gistOf(fault: Fault): string {
  const { code, message } = fault.rule;
  const words = message ??
    [code, code === "missing" || code === "unknown_key" || expectedOf(fault.rule)];
  return JSON.stringify([pathOf(fault), words]);
}
