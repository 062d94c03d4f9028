import { misuse } from "../containers/_misuse.ts";
import { choicesOf, isKeyed } from "./_coerce/choices.ts";
import { coerceNode } from "./_coerce/node.ts";
import { tidy } from "./_coerce/scalars.ts";
import { environmentOf, Variables } from "./_coerce/variables.ts";
import { nodeOf, toWrapper } from "./_engine/boundary.ts";
import { pathOf, reportAt } from "./_engine/faults.ts";
import type { Link } from "./_engine/node.ts";
import { then } from "./_engine/pending.ts";
import type { Fault, Resume, Rule } from "./_engine/state.ts";
import { type Misspelling, scanJson, syntaxRule } from "./_source/json_scanner.ts";
import type { Infer, Schema, Wrapped } from "./types.ts";

/** Settings for {@linkcode env}. */
export interface EnvOptions {
  /** What stands before every name: with `VITE_`, `VITE_PORT` reaches `port`, and `PORT` does not. */
  prefix?: string | undefined;
}

/** The same rule, with the name of a variable in its issue. */
function naming(rule: Rule, variable: string): Rule {
  return {
    ...rule,
    came: (kind) => `${rule.came?.(kind) ?? kind} in ${variable}`,
    attach(issue) {
      rule.attach?.(issue);
      issue.variable = variable;
    },
  };
}

/** Adds the faults of broken JSON in place of what followed from it, and names the variable of each. */
const blaming = (variables: Variables): Resume => (value, context, start) => {
  const isInBroken = (fault: Fault) =>
    variables.broken.some(({ path }) => path.every((key, index) => key === pathOf(fault)[index]));
  const others = context.faults.splice(start).filter((fault) => !isInBroken(fault));
  for (const { path, text } of variables.broken) {
    reportAt(context, syntaxRule(text, scanJson(text, false) as Misspelling), text, path);
  }
  for (const fault of others) context.faults.push(fault);
  for (const fault of context.faults.slice(start)) {
    if (fault.trail) fault.rule = naming(fault.rule, variables.nameAt(pathOf(fault)));
  }
  return value;
};

/**
 * Reads an environment: `process.env`, `Deno.env` or a record. A blank variable is absent. A list is
 * split at commas, or is JSON; an object is JSON, or comes from names such as `DB__PORT`. A name may
 * have any letter case, `MAX_BOATS` reaches `maxBoats`, and each issue has its `variable`.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { assertEquals } from "@std/assert";
 *
 * const Settings = v.env(v.object({ hosts: v.array(v.string()), db: v.object({ port: v.number() }) }));
 * assertEquals(v.parse(Settings, { HOSTS: "a, b", DB__PORT: "5432" }), { hosts: ["a", "b"], db: { port: 5432 } });
 * ```
 */
// @__NO_SIDE_EFFECTS__
export function env<S extends Schema>(
  schema: S,
  options?: EnvOptions,
): Wrapped<S, Infer<S>, unknown, "text"> {
  const inner = nodeOf("env", "schema", schema);
  const { prefix = "" } = options ?? {};
  if (typeof prefix !== "string") misuse("env", "prefix", "a string", prefix);
  const link: Link = (runOf) => {
    const run = coerceNode(inner).link!(runOf);
    return (input, context, depth, isUnread) => {
      const environment = environmentOf(input);
      if (!environment || !choicesOf(inner).some(isKeyed)) {
        // The value of one variable, for a schema of one value.
        return run(
          typeof input === "string" && !tidy(input) ? undefined : input,
          context,
          depth,
          isUnread,
        );
      }
      const variables = new Variables(environment, prefix);
      const start = context.faults.length;
      return then(
        context,
        start,
        run(variables.gather([inner], []), context, depth, isUnread),
        blaming(variables),
      );
    };
  };
  const rewrap = (derived: Schema) => env(derived, { prefix });
  return toWrapper({ kind: "env", inner, prefix, absence: () => inner, rewrap, link }, schema);
}
