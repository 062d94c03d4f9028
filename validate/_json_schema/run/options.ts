// The nodes of `anyOf` and `oneOf`. A native union picks among its options by looking into all of them,
// which a document cannot afford, and it cannot see through references and `allOf` to a tag.
import type { Dict } from "../../../containers/_own.ts";
import { missing, pathOf, report } from "../../_engine/faults.ts";
import { expectedOf } from "../../_engine/issues.ts";
import type { Node } from "../../_engine/node.ts";
import type { Context, Path, Rule } from "../../_engine/state.ts";
import { listOf, noneFits, quote } from "../../_engine/words.ts";
import { bitOf, has, OBJECT, type Subschema, valueAt } from "../read/subschema.ts";
import { conditionFor, keywordNode, need } from "./emitting.ts";
import {
  Fit,
  isNear,
  onlyRequires,
  requiredOf,
  typesOf,
  valuesOf,
  wrongTagOf,
} from "./meant_option.ts";
import { clashRule, countRule, typeRule, valuesRule } from "./rules.ts";
import { explaining, explanationOf, passes, reportKeyword, UNEXPLAINED, visit } from "./visit.ts";

const AMBIGUOUS: Rule = {
  code: "ambiguous",
  expected: "a value that fits exactly one option",
  came: () => "one that fits several",
};

/** The rule for a value that passes several options. It names the keys that made it so, if keys did. */
function ambiguity(options: Subschema[], value: unknown, depth: number): Rule {
  const lists = bitOf(value) === OBJECT
    ? options.filter((one) => passes(one, value, depth)).map(requiredOf)
    : [];
  const keys = [...new Set(lists.flat())].filter((key) =>
    !lists.every((list) => list.includes(key))
  );
  if (keys.length < 2) return AMBIGUOUS;
  const own = lists.map((list) => list.filter((key) => keys.includes(key))).filter((list) =>
    list.length
  );
  if (own.length < 2) return AMBIGUOUS;
  return clashRule(
    "ambiguous",
    `only one of ${listOf(own.map((list) => list.map(quote).join(" with ")))}`,
    keys,
  );
}

/** Reports a value that passes no option: by the one that it was meant for, if there is one. */
function reportNone(
  schema: Subschema,
  keyword: "anyOf" | "oneOf",
  value: unknown,
  context: Context,
  depth: number,
): void {
  const explanation = explanationOf(context);
  if (!explanation) return report(context, UNEXPLAINED, value);
  const all = schema.applicators![keyword]!;
  const fail = (rule: Rule, input = value, path: Path = []) =>
    reportKeyword(context, schema, keyword, rule, input, path);
  const failValues = (options: Subschema[]) =>
    fail(valuesRule(options.flatMap((option) => valuesOf(option)!)));

  if (all.length && all.every(valuesOf)) return failValues(all);
  const near = all.filter((option) => isNear(option, value));
  if (!near.length) {
    return fail(typeRule(all.reduce((types, option) => types | typesOf(option), 0)));
  }
  if (near.length === 1) return visit(near[0]!, value, context, depth);
  if (near.every(valuesOf)) return failValues(near);

  const [key, tags] = bitOf(value) === OBJECT && wrongTagOf(near, value as Dict, depth) || [];
  if (key !== undefined) {
    const rule = valuesRule(tags!);
    return fail(has(value as Dict, key) ? rule : missing(rule), valueAt(value as Dict, key), [key]);
  }
  const fit = new Fit();
  const scores = near.map((option) => fit.of(option, value, depth));
  const highest = scores.reduce((a, b) => Math.max(a, b));
  const best = near.filter((_, index) => scores[index] === highest);
  if (best.length === 1) return visit(best[0]!, value, context, depth);
  if (explanation.isBrief) return fail({ ...noneFits([]), expected: "a valid value" });

  const failures = best.map((option) => {
    const trial = explaining(context, 0, true);
    visit(option, value, trial, depth);
    return trial.faults;
  });
  // Options that fail in the same way leave no doubt about what is wrong.
  const lines = new Set(
    failures.map((faults) => {
      const fault = faults[0]!;
      const { rule } = fault;
      return `${pathOf(fault)} ${rule.code} ${rule.code === "unknown_key" || expectedOf(rule)}`;
    }),
  );
  if (lines.size === 1) context.faults.push(failures[0]![0]!);
  else if (bitOf(value) === OBJECT && best.every(onlyRequires)) {
    const lists = best.map((option) =>
      requiredOf(option).filter((key) => !has(value as Dict, key))
    );
    const expected = `the key ${listOf(lists.map((list) => list.map(quote).join(" with ")))}`;
    fail(countRule("union", expected, "none of these", { keys: [...new Set(lists.flat())] }));
  } else fail(noneFits(failures));
}

export function anyOfNode(schema: Subschema, options: Subschema[]): Node {
  return keywordNode(
    (value, context, depth) => {
      for (let i = 0; i < options.length; i++) if (passes(options[i]!, value, depth)) return;
      reportNone(schema, "anyOf", value, context, depth);
    },
    (place, gen) => need(options.map((one) => conditionFor(one, place, gen)).join("||") || "false"),
  );
}

export function oneOfNode(schema: Subschema, options: Subschema[]): Node {
  return keywordNode((value, context, depth) => {
    let count = 0;
    for (let i = 0; i < options.length && count < 2; i++) {
      if (passes(options[i]!, value, depth)) count++;
    }
    if (count === 0) reportNone(schema, "oneOf", value, context, depth);
    else if (count > 1) {
      reportKeyword(
        context,
        schema,
        "oneOf",
        explanationOf(context) ? ambiguity(options, value, depth) : AMBIGUOUS,
        value,
      );
    }
  }, (place, gen) => {
    const count = gen.name();
    const tries = options.map((one) => `if(${conditionFor(one, place, gen)})${count}++;`);
    return `let ${count}=0;${tries.join("")}${need(`${count}===1`)}`;
  });
}
