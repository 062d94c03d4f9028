// Tells the instances whose state is out of reach. A class's source text shows its `#private` members.
import { hasOwn } from "./_own.ts";

/** Comments, strings and regexes, in which a `#` means nothing. */
const NOT_CODE =
  /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\[^]|[^\\])*?\1|[(,=:|&n] ?\/(?![/*])(?:\\.|[^\n/])+\//g;

/** A private name that is neither being read nor static. */
const DECLARATION = /(?<!\.|static[\w *]*)#/;

const known = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether the class of a prototype, or a class that it extends, gives instances private members. */
export function declaresPrivate(prototype: object | null): boolean {
  // A class with a tag is told by that tag. Some runtimes write their built-ins with `#` too.
  if (!prototype || hasOwn(prototype, Symbol.toStringTag)) return false;
  if (!known.has(prototype)) {
    const source = typeof prototype.constructor === "function"
      ? Function.toString.call(prototype.constructor)
      : "";
    known.set(
      prototype,
      DECLARATION.test(source.replace(NOT_CODE, "")) ||
        declaresPrivate(Object.getPrototypeOf(prototype)),
    );
  }
  return known.get(prototype)!;
}
