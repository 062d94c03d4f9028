// The JSON Schema keywords that say what a check says.
import type { Dict } from "../../../containers/_own.ts";
import { type Constraint, type FormatCode, lengthsOf } from "../../_engine/constraints.ts";
import { escapeRegex } from "../../_nodes/patterns.ts";
import { unicodePattern } from "./unicode_pattern.ts";

/** The pattern of the texts that have such a length once they are trimmed. */
export function patternBeforeTrim({ min = 0, max }: { min?: number; max?: number }): Dict {
  if (max === undefined) {
    if (min < 2) return min ? { pattern: "\\S" } : {};
    return { pattern: `\\S[\\s\\S]{${min - 2},}\\S` };
  }
  if (min > max) return { not: {} };
  const forms = [
    ...min === 0 ? [""] : [],
    ...min <= 1 && max >= 1 ? ["\\S\\s*"] : [],
    ...max >= 2 ? [`\\S[\\s\\S]{${Math.max(min - 2, 0)},${max - 2}}\\S\\s*`] : [],
  ];
  return { pattern: `^\\s*(?:${forms.join("|")})$` };
}

function lengthKeywords(check: Constraint, types = ["string", "array"]): Dict {
  const units = [
    ...types.includes("string") ? ["Length"] : [],
    ...types.includes("array") ? ["Items"] : [],
  ];
  const limits = Object.entries(lengthsOf(check)!);
  return Object.fromEntries(
    units.flatMap((unit) => limits.map(([end, limit]) => [end + unit, limit])),
  );
}

/** The keywords of a limit. OpenAPI 3.0 marks an exclusive one with a flag. */
export function limitKeywords(
  code: "min" | "max" | "gt" | "lt",
  limit: number,
  isOpenApi: boolean,
): Dict {
  const isLower = code === "min" || code === "gt";
  const inclusive = { [isLower ? "minimum" : "maximum"]: limit };
  if (code === "min" || code === "max") return inclusive;
  const exclusive = isLower ? "exclusiveMinimum" : "exclusiveMaximum";
  return isOpenApi ? { ...inclusive, [exclusive]: true } : { [exclusive]: limit };
}

/** The keywords of a check on a value of these JSON types, if there are any that say the same. */
export function keywordsOf(
  check: Constraint,
  types: string[] | undefined,
  isOpenApi: boolean,
): Dict | undefined {
  switch (check.code) {
    case "min_length":
    case "max_length":
    case "length":
    case "non_empty":
      return lengthKeywords(check, types);
    case "min":
    case "max":
    case "gt":
    case "lt": {
      const limit = Number(check.argument);
      const isNumber = typeof check.argument !== "object" && Number.isFinite(limit);
      return isNumber ? limitKeywords(check.code, limit, isOpenApi) : undefined;
    }
    case "multiple_of":
      return { multipleOf: Number(check.argument) };
    case "integer":
      return { type: "integer" };
    case "safe_integer":
      return {
        type: "integer",
        minimum: Number.MIN_SAFE_INTEGER,
        maximum: Number.MAX_SAFE_INTEGER,
      };
    case "starts_with":
      return { pattern: `^${escapeRegex(check.argument)}` };
    case "ends_with":
      return { pattern: `${escapeRegex(check.argument)}$` };
    case "includes":
      return { pattern: escapeRegex(check.argument) };
    case "regex": {
      const pattern = unicodePattern(check.argument);
      return pattern === undefined ? undefined : { pattern };
    }
    default:
      check.code satisfies FormatCode;
      return { ...check.argument };
  }
}
