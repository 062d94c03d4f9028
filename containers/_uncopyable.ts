// Tells the instances that a copy would not stand in for: those whose state is out of reach, which a
// class's source text shows as `#private` members, and those that others hold on to.
import { hasBuiltInTag } from "./_class_kinds.ts";

/** Comments, strings and regexes, in which a `#` means nothing. */
const NOT_CODE =
  /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\[^]|[^\\])*?\1|[(,=:|&n] ?\/(?![/*])(?:\\.|[^\n/])+\//g;

/** A private name that is neither being read nor static. */
const DECLARATION = /(?<!\.|static[\w *]*)#/;

const known = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether instances emit events, as an emitter, a stream or a subject does, or hold a resource. */
export function isLive(prototype: object): boolean {
  const { dispose, asyncDispose } = Symbol as unknown as Record<string, symbol>;
  return [
    ["on", "emit"],
    ["addEventListener"],
    ["subscribe", "next"],
    ["ref", "unref"],
    [dispose],
    [asyncDispose],
  ].some((methods) => methods.every((name) => name && name in prototype));
}

/** Whether the class of a prototype, or one that it extends, is live or has private members. */
export function isUncopyable(prototype: object | null): boolean {
  if (!prototype) return false;
  if (!known.has(prototype)) {
    const source = typeof prototype.constructor === "function"
      ? Function.toString.call(prototype.constructor)
      : "";
    known.set(
      prototype,
      // A built-in is told by its tag. Some runtimes write theirs with `#` too.
      !hasBuiltInTag(prototype) &&
        (isLive(prototype) || DECLARATION.test(source.replace(NOT_CODE, "")) ||
          isUncopyable(Object.getPrototypeOf(prototype))),
    );
  }
  return known.get(prototype)!;
}
