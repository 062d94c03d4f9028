// TypeScript as text. Whatever comes from a document goes in as a string literal, a name or a comment.
import { type Dict, isRecord } from "../../containers/_own.ts";
import { clipped, printable } from "../../validate/_command.ts";

/** A type. It `isUnion` or an intersection if it needs brackets inside another. */
export interface TypeText {
  text: string;
  /** Its members, if it is a union. */
  options?: TypeText[];
  isIntersection?: boolean;
  /** How many options the type checker will make of it. */
  width?: number;
}

export const UNKNOWN: TypeText = { text: "unknown" };
export const NEVER: TypeText = { text: "never" };
export const UNDEFINED: TypeText = { text: "undefined" };
export const STRING_TYPE: TypeText = { text: "string" };

/** Stands before a global type until it is known whether a declaration hides that. No document's text has it. */
export const GLOBAL = "\0";

/** A global type, such as `File`, which a component may have the name of too. */
export const globalType = (name: string): TypeText => ({ text: GLOBAL + name });

/** The type checker gives up on an intersection of unions that multiply to many more than this. */
const WIDEST = 2000;

const LONGEST_LINE = 80;

/** A string literal that is safe to print, too. */
export const stringLiteral = (text: string): string =>
  printable(JSON.stringify(text)).replaceAll("##[", "#\\u0023[");

/** A template literal for JSON text of several lines. It is safe to print, too. */
export function templateOf(json: string): string {
  // Only a string of the JSON can have such a character, and there an escape means the same.
  const safe = json.replace(/[^\n -~]+/g, printable).replaceAll("##[", "#\\u0023[");
  return `\`${safe.replace(/[\\`]|\$(?=\{)/g, "\\$&")}\``;
}

/** A key as an object type writes it. */
export const keyText = (key: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(key) && key !== "new" ? key : stringLiteral(key);

export const indented = (text: string): string => text.replaceAll("\n", "\n  ");

const bracketed = ({ text }: TypeText) => text[0] === "\n" ? `(${text}\n)` : `(${text})`;

/** A type after a colon or an equals sign. A long union starts on the next line. */
export const following = ({ text }: TypeText): string => text[0] === "\n" ? text : ` ${text}`;

/** A member of an object type, without its semicolon. */
export const memberText = (key: string, type: TypeText, isRequired: boolean): string =>
  `${keyText(key)}${isRequired ? "" : "?"}:${following(type)}`;

export const widthOf = ({ width = 1 }: TypeText): number => width;

export function unionOf(types: TypeText[]): TypeText {
  const possible = types.filter((type) => type !== NEVER);
  if (possible.length < 2) return possible[0] ?? NEVER;
  const byText = new Map(
    possible.flatMap((type) => type.options ?? type).map((type) => [type.text, type]),
  );
  byText.delete(NEVER.text);
  if (byText.has(UNKNOWN.text)) return UNKNOWN;
  // A literal beside its whole type adds nothing.
  const options = [...byText.values()].filter(({ text }) =>
    !(byText.has("string") && /^"[^\n]*"$/.test(text) && !text.includes('" & '))
  );
  if (options.length < 2) return options[0] ?? NEVER;
  const line = options.map(({ text }) => text).join(" | ");
  const isShort = line.length <= LONGEST_LINE ||
    (options.filter(({ text }) => text.includes("\n")).length === 1 && options.length < 4);
  const text = isShort ? line : options.map(({ text }) => indented(`\n| ${text}`)).join("");
  return { text, options, width: options.reduce((sum, option) => sum + widthOf(option), 0) };
}

/** All of several types. A union that would make it too wide is left out, which only allows more. */
export function intersectionOf(types: TypeText[]): TypeText {
  const telling = types.filter((type) => type !== UNKNOWN);
  if (telling.length < 2) return telling[0] ?? UNKNOWN;
  let width = 1;
  const parts = [...new Map(telling.map((type) => [type.text, type])).values()].filter((type) => {
    if (type.text === UNKNOWN.text || (width > 1 && width * widthOf(type) > WIDEST)) return false;
    width *= widthOf(type);
    return true;
  });
  if (parts.some(({ text }) => text === NEVER.text)) return NEVER;
  if (parts.length < 2) return parts[0] ?? UNKNOWN;
  return {
    text: parts.map((part) => part.options ? bracketed(part) : part.text).join(" & "),
    isIntersection: true,
    width,
  };
}

/** A type where `[]` or `?` follows. */
export const operand = (type: TypeText): string =>
  type.options || type.isIntersection ? bracketed(type) : type.text;

/** An object type of these members, each without its semicolon. */
export function objectText(members: string[]): TypeText {
  const line = members.length < 2 && `{ ${members.join("")} }`;
  if (line && line.length <= LONGEST_LINE && !line.includes("\n")) return { text: line };
  return { text: `{\n  ${indented(members.join(";\n"))};\n}` };
}

/** The type of exactly one JSON value. */
export function literalOf(value: unknown): TypeText {
  if (Array.isArray(value)) {
    return { text: `[${value.map((item) => literalOf(item).text).join(", ")}]` };
  }
  if (isRecord(value)) {
    const members = Object.entries(value).map(([key, item]) =>
      `${keyText(key)}: ${literalOf(item).text}`
    );
    return objectText(members.length ? members : ["[key: string]: never"]);
  }
  if (typeof value === "string") return { text: stringLiteral(value) };
  return { text: typeof value === "number" && !Number.isFinite(value) ? "number" : `${value}` };
}

/** A line in which no `@` starts a tag or a directive. */
function withoutTags(line: string): string {
  if (!line.includes("@")) return line;
  const firstWord = line.search(/\w|$/);
  const start = line.slice(0, firstWord).replaceAll("@", "\\@");
  return start + line.slice(firstWord).replace(/@(?=ts-|jsx|deno-|internal)/g, "\\@");
}

/** The doc comment for what a schema says of itself, with a line end. No text can end it, or be a directive. */
export function commentOf(schema: unknown): string {
  const { title, summary, description, deprecated, default: usual } = Object(schema) as Dict;
  const said = description ?? summary ?? title;
  const words = typeof said === "string" ? said.trim() : "";
  if (!words && usual === undefined && !deprecated) return "";
  const lines = words ? words.split(/\r\n?|\n/).map(withoutTags) : [];
  if (usual !== undefined) {
    lines.push(`@default ${clipped(JSON.stringify(usual), 200).replaceAll("@", "\\@")}`);
  }
  if (deprecated === true) lines.push("@deprecated");
  const safe = lines.map((line) =>
    printable(line.replaceAll("\t", " ")).replaceAll("*/", "*\\/").replaceAll("##[", "## [")
      .trimEnd()
  );
  if (safe.length < 2) return safe.length ? `/** ${safe[0]} */\n` : "";
  return `/**\n${safe.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

/** The words of a text that a name can have, without their accents. */
function wordsIn(text: string): string[] {
  const words = text.normalize("NFKD").replace(/\p{M}/gu, "").match(/[\p{L}\d]+/gu) ?? [];
  return words.filter((word) => /^\p{ID_Continue}+$/u.test(word));
}

const typeNames = new Map<string, string>();

/** Any text as the name of a type. A document has the same few keys all over, so each is worked out once. */
export function typeName(text: string): string {
  if (!typeNames.has(text)) typeNames.set(text, newTypeName(text));
  return typeNames.get(text)!;
}

function newTypeName(text: string): string {
  const name = wordsIn(text).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return /^\p{ID_Start}/u.test(name) ? name : `Type${name}`;
}

/** The words that no type can be called, or referred to by. */
const KEYWORDS =
  "any as await bigint boolean break case catch class const continue debugger default delete do else enum export extends false finally for function if implements import in infer instanceof interface intrinsic keyof let never new null number object package private protected public readonly return static string super switch symbol this throw true try typeof undefined unique unknown var void while with yield";

/** Whether a type can have this name. */
export function isTypeName(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) && !KEYWORDS.split(" ").includes(name);
}
