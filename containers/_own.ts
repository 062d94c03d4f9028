/**
 * An object read and written by key.
 *
 * @internal
 */
export type Dict = Record<PropertyKey, unknown>;

/** Whether a value is an object other than an array. */
export function isRecord(value: unknown): value is Dict {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `Object.hasOwn`, in the form that V8 elides inside `for...in` and that dnt does not polyfill. */
export function hasOwn(object: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Whether a key is own and enumerable. */
export function isEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** Reads a key, ignoring inherited members. */
export function getOwn(object: object, key: PropertyKey): unknown {
  return hasOwn(object, key) ? (object as Dict)[key] : undefined;
}

/** Creates an ordinary property without consulting the prototype. */
export function defineOwn(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** Assigns a key, treating `__proto__` as data. */
export function setOwn(object: object, key: PropertyKey, value: unknown): void {
  if (key === "__proto__") defineOwn(object, key, value);
  else (object as Dict)[key] = value;
}

/** The own enumerable symbol keys. */
export function symbolsOf(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length ? symbols.filter((symbol) => isEnumerable(object, symbol)) : symbols;
}

/** The own enumerable keys, symbols included. */
export function ownKeys(object: object): (string | symbol)[] {
  const [keys, symbols] = [Object.keys(object), symbolsOf(object)];
  return symbols.length ? [...keys, ...symbols] : keys;
}

/** The built-in tag, such as `Date` or `Map`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** An empty object, without a prototype if `model` has none. */
export function emptyLike(model: object): Dict {
  return Object.getPrototypeOf(model) === null ? Object.create(null) : {};
}

/** Whether a key is an index of an array, as a number or as its plain digits. */
export function isIndex(key: PropertyKey): boolean {
  return typeof key === "number" ? key >>> 0 === key : /^(?:0|[1-9]\d*)$/.test(String(key));
}

/** A copy of the top level of an array or a plain object. */
export function shallowCopy(container: Dict): Dict {
  if (Array.isArray(container)) return container.slice() as unknown as Dict;
  return Object.getPrototypeOf(container)
    ? { ...container }
    : Object.assign(emptyLike(container), container);
}
