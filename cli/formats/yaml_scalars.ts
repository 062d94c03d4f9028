// What a scalar of YAML stands for, by the core schema of YAML 1.2.2 (section 10.3).

/** The start of the tags that YAML itself defines. */
export const STANDARD = "tag:yaml.org,2002:";

const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;

const NULLS = ["", "~", "null", "Null", "NULL"];

function booleanOf(text: string): boolean | undefined {
  if (text === "true" || text === "True" || text === "TRUE") return true;
  return text === "false" || text === "False" || text === "FALSE" ? false : undefined;
}

function floatOf(text: string): number | undefined {
  if (FLOAT.test(text)) return Number(text);
  if (/^[-+]?\.(?:inf|Inf|INF)$/.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  return /^\.(?:nan|NaN|NAN)$/.test(text) ? NaN : undefined;
}

const integerOf = (text: string) => INTEGER.test(text) ? Number(text) : undefined;

/** The value of a scalar with no quotes and no tag. */
export function plainValueOf(text: string): unknown {
  // Digits, signs and the point come before the letters.
  if (text.charCodeAt(0) <= 0x39) return integerOf(text) ?? floatOf(text) ?? text;
  if (text.length > "false".length) return text;
  return NULLS.includes(text) ? null : booleanOf(text) ?? text;
}

/** The value of a scalar under a standard tag such as `int`, or `undefined` if it cannot be one of those. */
export function taggedValueOf(name: string, text: string): unknown {
  switch (name) {
    case "null":
      return NULLS.includes(text) ? null : undefined;
    case "bool":
      return booleanOf(text);
    case "int":
      return integerOf(text);
    case "float":
      return floatOf(text);
    case "map":
      return text ? undefined : {};
    case "seq":
      return text ? undefined : [];
    default:
      return text;
  }
}

/** Whether a list or a map may have a standard tag. */
export function fitsCollection(name: string, isList: boolean): boolean {
  return !["null", "bool", "int", "float", "str", isList ? "map" : "seq"].includes(name);
}
