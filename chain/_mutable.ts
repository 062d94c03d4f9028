// Builds a chain whose calls change its state.
import { misuse, needArray, needObject } from "../containers/_misuse.ts";
import { defineOwn, type Dict } from "../containers/_own.ts";
import { IDENTITY, makeAwaitable, standsFor, viewOf } from "./_cursor.ts";
import { Loan } from "./_loan.ts";
import { type Callable, eachMethod } from "./_methods.ts";
import { Place } from "./_queue.ts";
import { addFields, catchUp, type Chain, copyOf, type Method, type State } from "./_state.ts";
import { applyCache } from "./arg_cache.ts";

function invoke(
  state: State,
  { fn, takesChain, owner }: Method,
  args: unknown[],
  ch: Chain,
): unknown {
  const { thisArg } = state;
  applyCache(args, state.cache ?? [], thisArg);
  const self = thisArg ?? owner ?? thisArg;
  return takesChain ? fn.call(self, ch, ...args) : fn.apply(self, args);
}

function loanFor(state: State, method: Method, ch: Chain, isAsync: boolean): Loan | undefined {
  return state.freeze && method.takesChain ? new Loan(ch, isAsync) : undefined;
}

/** A method's result for its caller. A function becomes the operation instead. */
function keep(state: State, chain: Chain, result: unknown, loan: Loan | undefined): unknown {
  if (typeof result !== "function") return result;
  if (standsFor(chain, result)) return undefined;
  // An immutable chain's method may give one that it derived from a clone, or from a base.
  if (state.freeze && (result as Chain)[IDENTITY]) return result;
  const fn = result as Callable;
  state.operation = loan?.operationOf(fn) ?? { fn, takesChain: false };
  return undefined;
}

/** A chain over a state. With a place in a queue, it is async. */
export function buildMutable(state: State, start?: Place): Chain {
  const { methods, freeze } = state;
  const cursor = start && { place: start };

  async function invokeAsync(method: Method, args: unknown[], isNamed: boolean): Promise<unknown> {
    // On this queue, what the method calls would wait for the method itself.
    const inner = method.takesChain ? new Place() : undefined;
    const ch = inner ? buildMutable(state, inner) : chain;
    const loan = isNamed ? loanFor(state, method, ch, true) : undefined;
    const count = methods.size;
    const given = invoke(state, method, args, loan?.standIn ?? ch);
    const result = given === undefined || standsFor(chain, given) ? undefined : await given;
    if (inner?.isBusy || inner?.hasFailed) await inner.drain();
    if (methods.size > count) methods.forEach(install);
    return isNamed ? keep(state, chain, result, loan) : result;
  }

  /** Runs the operation once for each list of arguments. */
  function operate(rows: unknown[][]): Chain {
    if (!cursor || rows.length === 0) {
      for (const args of rows) chain(...args);
      return chain;
    }
    let last = cursor.place;
    for (const args of rows) {
      last = last.add(() => state.operation && invokeAsync(state.operation, args, false));
    }
    return viewOf(chain, cursor, last);
  }

  const chain = ((...args: unknown[]) => {
    if (cursor) return operate([args]);
    if (state.operation) invoke(state, state.operation, args, chain);
    return chain;
  }) as Chain;

  function install(method: Method, name: string): void {
    const call = (...args: unknown[]) => {
      if (cursor) {
        return viewOf(chain, cursor, cursor.place.add(() => invokeAsync(method, args, true)));
      }
      const loan = freeze && loanFor(state, method, chain, false);
      const given = invoke(state, method, args, loan ? loan.standIn : chain);
      if (given === undefined) return chain;
      const result = keep(state, chain, given, loan);
      return result === undefined ? chain : result;
    };
    // A function's `name`, `length` and `__proto__` cannot simply be assigned.
    if (name in chain) defineOwn(chain, name, call);
    else chain[name] = call;
  }

  /** Changes the state, after the calls that are still to run. */
  function inTurn(change: () => unknown): Chain {
    if (cursor?.place.isBusy) cursor.place.addAside(change);
    else change();
    return chain;
  }

  const extender = (caller: string, takesChain: boolean) => (source: unknown) => {
    eachMethod(caller, source, (name, fn, owner) => {
      if (cursor && name === "then") {
        throw new TypeError(`Cannot call ${caller}: an async chain needs the name "then" itself`);
      }
      const method = { fn, takesChain, owner };
      methods.set(name, method);
      install(method, name);
    });
    return chain;
  };

  const setter = (caller: string, takesChain: boolean) => (given: unknown) => {
    if (given === null || given === undefined) return chain;
    const isFunction = typeof given === "function" && !standsFor(chain, given);
    const method = isFunction
      ? { fn: given as Callable, takesChain }
      : methods.get(given as string);
    if (method?.takesChain !== takesChain) {
      const argument = typeof given === "string" ? `"${given}"` : "fn";
      misuse(caller, argument, "a function or the name of a method of its kind", given);
    }
    return inTurn(() => state.operation = method);
  };

  chain.runtime = state.runtime;
  chain.setFunction = setter("setFunction", false);
  chain.setInstanceFunction = setter("setInstanceFunction", true);
  chain.extendFunctionsFromObject = extender("extendFunctionsFromObject", false);
  chain.extendInstanceFunctions = extender("extendInstanceFunctions", true);
  chain.extendRuntime = (fields: Dict = {}) => {
    needObject("extendRuntime", "fields", fields);
    const added = { ...fields };
    return inTurn(() => addFields(state.runtime, added));
  };
  chain.batch = (...rows: unknown[][]) => {
    // All are checked first, so that a bad row leaves no batch half done.
    for (const row of rows) needArray("batch", "each row", row);
    return operate(rows.map((row) => [...row]));
  };
  chain.zipBatch = (...columns: unknown[][]) => {
    for (const column of columns) needArray("zipBatch", "each column", column);
    const length = Math.max(0, ...columns.map((column) => column.length));
    return operate(Array.from({ length }, (_, i) => columns.map((column) => column[i])));
  };
  chain.clearArgCache = () => inTurn(() => state.cache &&= []);
  chain.getThis = () => state.thisArg;
  chain.setThis = (value: unknown) => inTurn(() => state.thisArg = value);
  chain.clone = (isDeep?: boolean) => {
    const copy = copyOf(state, isDeep);
    const place = cursor?.place;
    // It starts from what the calls before it leave.
    const own = place?.isBusy
      ? place.addAside(() => catchUp(copy, state, isDeep)).fork()
      : place && new Place();
    return (freeze ?? buildMutable)(copy, own);
  };
  if (cursor) makeAwaitable(chain, cursor);
  else if (freeze) chain[IDENTITY] = state;
  methods.forEach(install);
  return chain;
}
