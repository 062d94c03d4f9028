// The JSON Schema keywords that say what a check says.
import type { Dict } from "../../containers/_own.ts";
import type { Node, NodeOf } from "../_engine/node.ts";
import { escapeRegex } from "../_engine/patterns.ts";

/** The least and most that a length check allows. */
function lengthsOf({ code, params }: Node): { min?: number; max?: number } | undefined {
  if (code === "non_empty") return { min: 1 };
  if (code === "length") return { min: params!.length as number, max: params!.length as number };
  return code === "min_length" || code === "max_length" ? params : undefined;
}

/** Whether a step looks at nothing but the length of its value. */
export function isLengthCheck(step: Node): boolean {
  return step.kind === "check" && !!lengthsOf(step);
}

/** What a length check that follows `trim` asks of the text before it. */
export function keywordsBeforeTrim(step: Node): Dict {
  const { min = 0, max } = lengthsOf(step)!;
  if (max === undefined) {
    return min ? { pattern: min === 1 ? "\\S" : `\\S[\\s\\S]{${min - 2},}\\S` } : {};
  }
  const forms = [
    ...min === 0 ? [""] : [],
    ...min <= 1 && max >= 1 ? ["\\S\\s*"] : [],
    ...max >= 2 ? [`\\S[\\s\\S]{${Math.max(min - 2, 0)},${max - 2}}\\S\\s*`] : [],
  ];
  return { pattern: `^\\s*(?:${forms.join("|")})$` };
}

function patternOf({ source, flags }: RegExp): Dict | undefined {
  if (/[imsv]/.test(flags)) return undefined;
  try {
    new RegExp(source, "u"); // JSON Schema reads patterns with this flag.
  } catch {
    return undefined;
  }
  return { pattern: flags.includes("y") ? `^(?:${source})` : source };
}

/** The keywords of a check on a value of JSON type `type`, if there are any that say the same. */
export function keywordsOf(
  step: NodeOf<"check">,
  type: unknown,
  isOpenApi: boolean,
): Dict | undefined {
  const { code, argument, params } = step;
  const lengths = lengthsOf(step);
  if (lengths) {
    const units = type === "string"
      ? ["Length"]
      : type === "array"
      ? ["Items"]
      : ["Length", "Items"];
    return Object.fromEntries(
      units.flatMap((unit) => Object.entries(lengths).map(([end, limit]) => [end + unit, limit])),
    );
  }
  const limit = typeof argument === "bigint" ? Number(argument) : argument;
  const ifFinite = (keywords: Dict) => Number.isFinite(limit) ? keywords : undefined;
  const text = escapeRegex(String(params?.text));
  switch (code) {
    case "min":
      return ifFinite({ minimum: limit });
    case "max":
      return ifFinite({ maximum: limit });
    case "gt":
      return ifFinite(
        isOpenApi ? { minimum: limit, exclusiveMinimum: true } : { exclusiveMinimum: limit },
      );
    case "lt":
      return ifFinite(
        isOpenApi ? { maximum: limit, exclusiveMaximum: true } : { exclusiveMaximum: limit },
      );
    case "multiple_of":
      return { multipleOf: limit };
    case "integer":
      return { type: "integer" };
    case "starts_with":
      return { pattern: `^${text}` };
    case "ends_with":
      return { pattern: `${text}$` };
    case "includes":
      return { pattern: text };
    case "regex":
      return patternOf(argument as RegExp);
    default:
      // A format carries its keywords; a check of the user's has none.
      return argument as Dict | undefined;
  }
}
