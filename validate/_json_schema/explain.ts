// Reports why a value fails a subschema, in the native codes and words. It goes only into the parts
// that fail, so each step brings it nearer to an issue.
import { isContainer } from "../../containers/_kinds.ts";
import { type Dict, getOwn } from "../../containers/_own.ts";
import { deepClone } from "../../containers/deep_clone.ts";
import type { Carrier } from "../_engine/boundary.ts";
import { locate, missing, pathOf, reportAt } from "../_engine/faults.ts";
import { expectedOf } from "../_engine/issues.ts";
import { choiceRule } from "../_engine/literals.ts";
import type { Context, Path, Rule } from "../_engine/state.ts";
import { fork } from "../_engine/trials.ts";
import { listOf, noneFits } from "../_engine/words.ts";
import { blameKey } from "../collections.ts";
import { maxLength } from "../length_checks.ts";
import { integer } from "../number_checks.ts";
import { unknownKeyRule } from "../object.ts";
import type { Issue } from "../types.ts";
import { unique } from "../unique.ts";
import { keysTo } from "./inspect.ts";
import { Fit, isNear, typesOf, valuesOf, wrongTagOf } from "./meant_option.ts";
import { schemasForKey, surePartsOf } from "./read_keywords.ts";
import {
  ANY,
  ARRAY,
  bitOf,
  FRACTION,
  NUMBER,
  OBJECT,
  Postponed,
  type Subschema,
  typeNames,
  WHOLE,
} from "./subschema.ts";
import {
  areUnique,
  containsEnough,
  has,
  hasType,
  keysOf,
  passes,
  passesTarget,
  unevaluatedOf,
} from "./verdict.ts";

/** The rule for a value that is none of `values`, which may hold arrays and objects. */
function valuesRule(values: readonly unknown[]): Rule {
  const rule = choiceRule(values, undefined);
  if (!values.some(isContainer)) return rule;
  return {
    ...rule,
    expected: () => listOf(values.map((value) => JSON.stringify(value).slice(0, 80))),
    attach: (issue) => issue.options = deepClone(values),
  };
}

/** The rule for a value that is of none of these kinds. */
export function typeRule(types: number): Rule {
  const names = types === ANY ? ["a value"] : typeNames(types & NUMBER ? types | NUMBER : types);
  return { expected: names.length ? listOf(names) : "no value" };
}

/** What a subschema wants, for a key that is absent. */
function missingRule(schemas: (Subschema | undefined)[]): Rule {
  const schema = schemas.find(Boolean);
  const values = schema && valuesOf(schema);
  return missing(values ? valuesRule(values) : typeRule(schema ? typesOf(schema) : ANY));
}

function countRule(code: string, expected: string, came: string, parameters: Dict): Rule {
  return { code, expected, came: () => came, attach: (issue) => Object.assign(issue, parameters) };
}

const builtIn = (step: unknown): Rule => (step as Carrier)["~node"]!;

export class Explanation {
  /**
   * With `isBrief`, it is wanted only for a line on one option, and does not go into further options.
   * A part that fails below `horizon` gets one fault, whose input is a {@linkcode Postponed}.
   */
  constructor(
    private readonly context: Context,
    private readonly isBrief = false,
    private readonly horizon = Infinity,
  ) {}

  private get isFull(): boolean {
    return this.context.faults.length > this.context.max;
  }

  /** Reports that `keyword` of a subschema is broken by `input`, which is at `path` below the value. */
  private report(
    schema: Subschema,
    keyword: string,
    rule: Rule,
    input: unknown,
    path: Path = [],
  ): void {
    if (this.isFull) return;
    const { code, expected, came } = rule;
    const attach = (issue: Issue) => {
      rule.attach?.(issue);
      issue.schemaPath = keyword ? `${schema.pointer}/${keyword}` : schema.pointer;
    };
    reportAt(this.context, { code, expected, came, attach }, input, path);
  }

  /** Explains a value if it fails. `seen` has the subschemas that have had their say on it. */
  explain(schema: Subschema, value: unknown, depth: number, seen = new Set<Subschema>()): void {
    if (this.isFull || seen.has(schema)) return;
    seen.add(schema);
    // The verdicts of targets are remembered, so asking costs little.
    if (
      schema.parent
        ? passes(schema, value, depth)
        : passesTarget(schema, value, bitOf(value), depth)
    ) return;
    if (depth > this.horizon && typeof value === "object") {
      return void reportAt(this.context, {}, new Postponed(schema, value, depth), []);
    }
    const bit = bitOf(value);
    if (!hasType(schema, value, bit)) {
      const rule = bit === FRACTION && schema.types & WHOLE
        ? builtIn(integer())
        : typeRule(schema.types);
      return this.report(schema, schema.raw === false ? "" : "type", rule, value);
    }
    if (schema.isAllowed?.(value) === false) {
      return this.report(
        schema,
        "enum" in (schema.raw as Dict) ? "enum" : "const",
        valuesRule(schema.values!),
        value,
      );
    }
    if (bit === OBJECT && schema.object) this.object(schema, value as Dict, depth, seen);
    if (bit === ARRAY && schema.array) this.array(schema, value as unknown[], depth + 1);
    for (const { keyword, types, node, accepts } of schema.checks ?? []) {
      if (bit & types && !accepts(value as never)) this.report(schema, keyword, node, value);
    }
    if (schema.applicators) this.applicators(schema, value, depth, seen);
  }

  private below(key: string | number, schema: Subschema, value: unknown, depth: number): void {
    const start = this.context.faults.length;
    this.explain(schema, value, depth);
    locate(this.context, start, key);
  }

  /** Explains a key that `properties` lacks. Where none is allowed, it is an unknown key. */
  private otherKey(
    owners: Subschema[],
    schema: Subschema,
    object: Dict,
    key: string,
    depth: number,
  ): void {
    if (schema.raw !== false) return this.below(key, schema, object[key], depth);
    const known = () => owners.flatMap((owner) => [...owner.object?.properties.keys() ?? []]);
    const hasPatterns = owners.some((owner) => owner.object?.patterns.length);
    const rule = { ...unknownKeyRule(known), ...hasPatterns && { expected: "a known key" } };
    this.report(schema, "", rule, key, [key]);
  }

  private object(schema: Subschema, object: Dict, depth: number, seen: Set<Subschema>): void {
    const { properties, required, names, minKeys, maxKeys, dependents } = schema.object!;
    const need = (key: string, keyword: string) => {
      if (has(object, key)) return;
      const described = [...seen].map((part) => part.object?.properties.get(key));
      this.report(schema, keyword, missingRule([properties.get(key), ...described]), undefined, [
        key,
      ]);
    };
    for (const [key, property] of properties) {
      if (has(object, key)) this.below(key, property, object[key], depth + 1);
      else if (property.isRequired) need(key, "required");
    }
    for (const key of required) if (!properties.has(key)) need(key, "required");
    const keys = keysOf(object);
    for (const key of keys) {
      if (this.isFull) return;
      const start = this.context.faults.length;
      if (names) this.below(key, names, key, depth + 1);
      blameKey(undefined, this.context, start);
      for (const other of schemasForKey(schema, key)) {
        if (other.keyword !== "properties") this.otherKey([schema], other, object, key, depth + 1);
      }
    }
    if (keys.length < minKeys) {
      this.report(
        schema,
        "minProperties",
        countRule("min_keys", `at least ${minKeys} keys`, "fewer", { min: minKeys }),
        object,
      );
    }
    if (keys.length > maxKeys) {
      this.report(
        schema,
        "maxProperties",
        countRule("max_keys", `at most ${maxKeys} keys`, "more", { max: maxKeys }),
        object,
      );
    }
    for (const [key, keyword, demand] of dependents) {
      if (!has(object, key)) continue;
      if (Array.isArray(demand)) demand.forEach((other) => need(other, keyword));
      else this.explain(demand, object, depth, seen);
    }
  }

  private array(schema: Subschema, items: unknown[], depth: number): void {
    const { prefix, rest, contains, minContains, maxContains, isUnique } = schema.array!;
    const isClosed = rest?.raw === false;
    for (let index = 0; index < items.length && !this.isFull; index++) {
      const item = prefix[index] ?? (isClosed ? undefined : rest);
      if (!item) break;
      this.below(index, item, items[index], depth);
    }
    if (isClosed && items.length > prefix.length) {
      this.report(rest!, "", builtIn(maxLength(prefix.length)), items);
    }
    if (contains && !containsEnough(schema.array!, items, depth)) {
      const isBounded = maxContains < Infinity;
      const amount = isBounded ? `${minContains} to ${maxContains}` : `at least ${minContains}`;
      const parameters = { min: minContains, ...isBounded && { max: maxContains } };
      this.report(
        schema,
        "contains",
        countRule(
          "contains",
          `${amount} of the items to match`,
          "another number of them",
          parameters,
        ),
        items,
      );
    }
    if (isUnique && !areUnique(items, depth)) {
      this.report(schema, "uniqueItems", builtIn(unique()), items);
    }
  }

  private applicators(
    schema: Subschema,
    value: unknown,
    depth: number,
    seen: Set<Subschema>,
  ): void {
    const { references, allOf, not, condition, ifTrue, ifFalse, meta } = schema.applicators!;
    const start = this.context.faults.length;
    for (const part of [...references, ...allOf]) this.explain(part, value, depth, seen);
    for (const keyword of ["anyOf", "oneOf"] as const) {
      const options = schema.applicators![keyword];
      const count = options?.filter((option) => passes(option, value, depth)).length;
      if (count === 0) this.options(schema, keyword, value, depth, seen);
      else if (count! > 1 && keyword === "oneOf") {
        const rule = {
          code: "ambiguous",
          expected: "a value that fits exactly one option",
          came: () => "one that fits several",
        };
        this.report(schema, keyword, rule, value);
      }
    }
    if (not && passes(not, value, depth)) {
      this.report(schema, "not", {
        code: "not",
        expected: "an allowed value",
        came: (kind) => `an excluded ${kind}`,
      }, value);
    }
    const branch = condition && (passes(condition, value, depth) ? ifTrue : ifFalse);
    if (branch) this.explain(branch, value, depth, seen);
    const flaw = meta?.flawOf(value);
    if (flaw) {
      const keys = typeof value === "object" && value && keysTo(value, flaw.holder);
      const path = keys && flaw.key !== undefined ? [...keys, flaw.key] : [];
      const rule = {
        code: "schema",
        expected: "a valid JSON Schema",
        came: () => `a value that ${flaw.problem.split(", received")[0]}`,
      };
      this.report(schema, "", rule, path.reduce((part, key) => (part as Dict)[key], value), path);
    }
    // A part that has failed evaluates nothing, and its keys would be blamed a second time.
    if (this.context.faults.length > start) return;
    const [rest, keys = []] = unevaluatedOf(schema, value, depth) ?? [];
    for (const key of keys) {
      if (typeof key === "number") this.below(key, rest!, (value as Dict)[key], depth + 1);
      else this.otherKey(surePartsOf(schema), rest!, value as Dict, key, depth + 1);
    }
  }

  /** Explains a value that passes no option: by the one that it was meant for, if there is one. */
  private options(
    schema: Subschema,
    keyword: "anyOf" | "oneOf",
    value: unknown,
    depth: number,
    seen: Set<Subschema>,
  ): void {
    const all = schema.applicators![keyword]!;
    const report = (rule: Rule, input = value, path: Path = []) =>
      this.report(schema, keyword, rule, input, path);
    if (all.length && all.every(valuesOf)) {
      return report(valuesRule(all.flatMap((option) => valuesOf(option)!)));
    }
    const near = all.filter((option) => isNear(option, value));
    if (!near.length) {
      return report(typeRule(all.reduce((types, option) => types | typesOf(option), 0)));
    }
    if (near.length === 1) return this.explain(near[0], value, depth, seen);
    if (near.every(valuesOf)) {
      return report(valuesRule(near.flatMap((option) => valuesOf(option)!)));
    }

    const [key, tags] = bitOf(value) === OBJECT && wrongTagOf(near, value as Dict, depth) || [];
    if (key !== undefined) {
      const rule = valuesRule(tags!);
      return report(has(value as Dict, key) ? rule : missing(rule), getOwn(value as Dict, key), [
        key,
      ]);
    }
    const fit = new Fit();
    const scores = near.map((option) => fit.of(option, value, depth));
    const highest = scores.reduce((a, b) => Math.max(a, b));
    const best = near.filter((_, index) => scores[index] === highest);
    if (best.length === 1) return this.explain(best[0], value, depth, seen);
    if (this.isBrief) return report({ ...noneFits([]), expected: "a valid value" });

    const failures = best.map((option) => {
      const trial = fork(this.context, 0, undefined);
      new Explanation(trial, true).explain(option, value, depth);
      return trial.faults;
    });
    // Options that fail in the same way leave no doubt about what is wrong.
    const lines = new Set(
      failures.map(([fault]) =>
        `${pathOf(fault)} ${fault.rule.code} ${
          fault.rule.code === "unknown_key" || expectedOf(fault.rule)
        }`
      ),
    );
    if (lines.size === 1) this.context.faults.push(failures[0][0]);
    else report(noneFits(failures));
  }
}
