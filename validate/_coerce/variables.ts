// Gathers the variables that a schema needs from an environment, in the shape of that schema.
import { type Dict, getOwn, isRecord, setOwn, tagOf } from "../../containers/_own.ts";
import { deepMergeWith } from "../../containers/deep_merge.ts";
import { absenceOf } from "../_engine/faults.ts";
import { isDictionary } from "../_engine/leaves.ts";
import type { Node } from "../_engine/node.ts";
import type { Path } from "../_engine/state.ts";
import { jsonValueNode } from "../_nodes/json_value.ts";
import { scanJson } from "../_source/json_scanner.ts";
import { Unreadable } from "../_source/unreadable.ts";
import { type Choice, choicesOf, isKeyed, isNull } from "./choices.ts";
import { splitList } from "./form_names.ts";
import { readNumber, tidy } from "./scalars.ts";

/** An environment: asked by name, and listed only where nothing else will do. */
export interface Environment {
  get(name: string): unknown;
  names(): string[];
  /** Whether asking for a name, or with none for all, is sure to bring no prompt. */
  mayRead(name?: string): boolean;
  /** Whether listing it needs no more permission than asking. */
  isOpen: boolean;
}

/** As much of Deno as its environment needs. */
interface Runtime {
  Deno?: { env: unknown; permissions?: { querySync(what: object): { state: string } } };
  process?: { env: unknown };
}

/** Tells whether a variable of a source, or with no name all of them, may be read without asking anyone. */
function permissionFor(source: unknown): (name?: string) => boolean {
  // dnt-shim-ignore
  const { Deno, process } = globalThis as Runtime;
  const permissions = Deno && (source === Deno.env || source === process?.env)
    ? Deno.permissions
    : undefined;
  return (variable) =>
    !permissions || permissions.querySync({ name: "env", variable }).state === "granted";
}

/** The environment that a value is, if it is one. */
export function environmentOf(source: unknown): Environment | undefined {
  if (!isRecord(source)) return undefined;
  const mayRead = permissionFor(source);
  const { get, toObject, keys } = source as Record<string, (name?: string) => never>;
  if (typeof get !== "function") {
    return isDictionary(source)
      ? {
        get: (name) => name in Object.prototype ? getOwn(source, name) : source[name],
        names: () => Object.keys(source),
        mayRead,
        isOpen: mayRead(),
      }
      : undefined;
  }
  const names = () =>
    toObject
      ? Object.keys(toObject.call(source))
      : [...keys?.call(source) ?? []].filter((name) => typeof name === "string");
  return {
    get: (name) => get.call(source, name) ?? undefined,
    names,
    mayRead,
    isOpen: tagOf(source) === "Map",
  };
}

const SEPARATOR = "__";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** The name for a path with `_` between the words of each key, as in `max_Boats` or `api_URL_Path`. */
function inWords(path: Path): string {
  const boundary = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|[-.]/gu;
  return path.map((key) => String(key).replace(boundary, "_")).join(SEPARATOR);
}

/** Text that was surely meant as a JSON array, and not as a list such as `[::1],[::2]`. */
const LIKE_JSON = /^\[\s*["'\u201c{[]|^\[[^\]]*,[^\]]*\]$/;

const isBlank = (value: unknown) =>
  value === undefined || (typeof value === "string" && !tidy(value));
const isDenied = (error: unknown) =>
  /^(?:NotCapable|PermissionDenied)$/.test((error as Error)?.name);

/** The choices of a node, with those of an intersection's parts in its place. */
function flatChoices(node: Node): Choice[] {
  return choicesOf(node).flatMap((choice) =>
    choice.node.kind === "intersection" ? choice.node.parts.flatMap(flatChoices) : choice
  );
}

export class Variables {
  /** The variables that were found, by their paths. */
  private readonly found = new Map<string, string>();
  /** The variables that hold broken JSON. */
  readonly broken: { path: string[]; text: string }[] = [];
  private byUpperCase: Map<string, string> | undefined;

  /** `prefix` stands before the name of every variable. */
  constructor(private readonly environment: Environment, private readonly prefix = "") {}

  /** The variable that the value at a path came from, or else the one that would supply it. */
  nameAt(path: Path): string {
    for (let length = path.length; length > 0; length--) {
      const name = this.found.get(path.slice(0, length).join(SEPARATOR));
      if (name) return name;
    }
    return this.usualName(path);
  }

  private usualName(path: Path): string {
    return this.prefix + inWords(path).toUpperCase();
  }

  private listed(): Map<string, string> {
    return this.byUpperCase ??= new Map(
      this.environment.names().map((name) => [name.toUpperCase(), name]),
    );
  }

  /** The spellings of a path's variable, from the one that wins. */
  private *spellingsOf(path: string[]): Iterable<string> {
    for (const name of new Set([path.join(SEPARATOR), inWords(path)])) {
      const { prefix } = this;
      const upper = prefix + name.toUpperCase();
      yield* [prefix + name, upper];
      yield this.environment.isOpen
        ? this.listed().get(upper.toUpperCase()) ?? upper
        : prefix + name.toLowerCase();
    }
  }

  /** The value of the variable for a path. Under Deno, only the spellings that are permitted count. */
  private ask(path: string[], isNeeded: boolean): unknown {
    const { get, mayRead } = this.environment;
    const asked = new Set<string>();
    let isAnswered = false;
    for (const name of this.spellingsOf(path)) {
      if (asked.has(name) || !mayRead(name)) continue;
      asked.add(name);
      let value;
      try {
        value = get(name);
      } catch (error) {
        if (isDenied(error)) continue;
        throw error;
      }
      isAnswered = true;
      if (isBlank(value)) continue;
      this.found.set(path.join(SEPARATOR), name);
      return value;
    }
    if (!isNeeded || isAnswered) return undefined;
    // A variable that may not be read is not known to be absent, so the runtime prompts or throws.
    const name = this.usualName(path);
    this.found.set(path.join(SEPARATOR), name);
    const value = get(name);
    return isBlank(value) ? undefined : value;
  }

  private fromJson(text: string, path: string[]): unknown {
    if (typeof scanJson(text, false) !== "string") return void this.broken.push({ path, text });
    // A number that parsing would round goes on as text, to be read or refused as it would be on its own.
    const isRounded = (token: string) =>
      token[0] !== '"' && readNumber(token) instanceof Unreadable;
    return JSON.parse(
      text.replace(STRING_OR_NUMBER, (token) => isRounded(token) ? `"${token}"` : token),
    );
  }

  /** The value at a path, for which any of `nodes` may be meant. Unless it `mayPrompt`, only what is permitted counts. */
  gather(nodes: Node[], path: string[], within: Node[] = [], mayPrompt = true): unknown {
    const choices = nodes.flatMap(flatChoices);
    const sections = choices.filter(({ manner, node }) =>
      manner === "keyed" && !within.includes(node)
    ).map(({ node }) => node);
    let value = path.length ? this.ask(path, mayPrompt && !sections.length) : undefined;
    if (typeof value === "string") value = this.structured(value, choices, path);
    if (!sections.length) return value;
    // Text that is no JSON object may be another program's, as `MAIL` is the shell's.
    const isText = value !== undefined && !isRecord(value);
    mayPrompt &&= !isText;

    const parts: Dict = {};
    const foundBefore = this.found.size;
    for (const [key, fields] of this.keysOf(sections, path, mayPrompt)) {
      const part = this.gather(fields, [...path, key], [...within, ...sections], mayPrompt);
      if (part !== undefined) setOwn(parts, key, part);
    }
    const hasVariables = this.found.size > foundBefore;
    if (isText && !hasVariables) return value;
    if (isText) this.found.delete(path.join(SEPARATOR));
    else if (value !== undefined) {
      return hasVariables ? deepMergeWith({ arrays: "replace" }, value, parts) : value;
    }
    // A required section is there even so: its defaults apply, and its issues name their variables.
    const mayBeAbsent = nodes.some((node) => absenceOf(node).absent) || choices.some(isNull);
    return hasVariables || !path.length || !mayBeAbsent ? parts : undefined;
  }

  /** Text as the list or object that it holds, if the schema wants one. */
  private structured(given: string, choices: Choice[], path: string[]): unknown {
    const text = tidy(given);
    if (text[0] === "{" && choices.some(isKeyed)) return this.fromJson(text, path);
    if (!choices.some(({ manner }) => manner === "list")) return given;
    if (LIKE_JSON.test(text) || (text[0] === "[" && typeof scanJson(text, false) === "string")) {
      return this.fromJson(text, path);
    }
    return text.includes(",") || choices.every(({ manner }) => manner === "list")
      ? splitList(text, ",")
      : given;
  }

  /** The keys of some objects and records, and the nodes of each. */
  private keysOf(sections: Node[], path: string[], mayPrompt: boolean): Map<string, Node[]> {
    const keys = new Map<string, Node[]>();
    const add = (key: string, node: Node) => keys.set(key, [...keys.get(key) ?? [], node]);
    const rests: Node[] = [];
    for (const node of sections) {
      if (node.kind === "record") rests.push(node.item);
      if (node.kind !== "object") continue;
      for (const { key, node: field } of node.fields) add(key, field);
      if (node.otherKeys?.mode === "rest") rests.push(node.otherKeys.rest);
      if (node.otherKeys?.mode === "keep") rests.push(jsonValueNode());
    }
    if (!rests.length || !(mayPrompt || this.environment.mayRead())) return keys;
    // Only a listing can tell the keys of a record.
    const spellingsOf = (path: string[]) =>
      [path.join(SEPARATOR), inWords(path)].map((name) => name.toUpperCase());
    const prefixes = (path.length ? spellingsOf(path).map((name) => name + SEPARATOR) : [""])
      .map((start) => this.prefix.toUpperCase() + start);
    const named = new Set([...keys.keys()].flatMap((key) => spellingsOf([key])));
    const isNested = rests.flatMap(flatChoices).some(isKeyed);
    for (const [upper, name] of this.listed()) {
      const prefix = prefixes.find((one) => upper.startsWith(one));
      if (prefix === undefined) continue;
      const [first = ""] = name.slice(prefix.length).split(SEPARATOR);
      const key = isNested ? first : name.slice(prefix.length);
      if (key && !named.has(first.toUpperCase())) keys.set(key, rests);
    }
    return keys;
  }
}
