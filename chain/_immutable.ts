// Builds a chain that never changes: each call is made on a mutable copy, which is then given back
// as an immutable chain.
import { defineOwn } from "../containers/_own.ts";
import { IDENTITY, makeAwaitable, standsFor } from "./_cursor.ts";
import type { Callable } from "./_methods.ts";
import { buildMutable } from "./_mutable.ts";
import type { Place } from "./_queue.ts";
import { catchUp, type Chain, copyOf, type State } from "./_state.ts";

const BUILT_INS = [
  "setFunction",
  "setInstanceFunction",
  "extendFunctionsFromObject",
  "extendInstanceFunctions",
  "extendRuntime",
  "batch",
  "zipBatch",
  "clearArgCache",
  "setThis",
  "clone",
];

/** A chain over a state. With a place, it is async, and the state is final once that queue is empty. */
export function buildImmutable(state: State, place?: Place): Chain {
  /** Each copy has a queue of its own, so that it waits for no call but those that led to it. */
  function queueFor(copy: State, from: Place): Place {
    const own = from.fork();
    if (from.isBusy || from.hasFailed) {
      const ask = from.asker();
      own.add(async () => {
        const last = await ask();
        catchUp(copy, state, true);
        return last;
      });
    }
    return own;
  }

  function onCopy(act: (draft: Chain) => unknown): unknown {
    const copy = copyOf(state, true);
    const own = place && queueFor(copy, place);
    const draft = buildMutable(copy, own);
    const result = act(draft);
    return standsFor(draft, result) ? buildImmutable(copy, own) : result;
  }

  const chain = ((...args: unknown[]) => onCopy((draft) => draft(...args))) as Chain;
  chain.runtime = state.runtime;
  chain.getThis = () => state.thisArg;
  if (place) makeAwaitable(chain, { place });
  else chain[IDENTITY] = chain;
  for (const name of [...BUILT_INS, ...state.methods.keys()]) {
    const call = (...args: unknown[]) => onCopy((draft) => (draft[name] as Callable)(...args));
    defineOwn(chain, name, call);
  }
  return chain;
}
