// An instance function may return an operation that goes on using its `ch`. On an immutable chain
// each later call has another copy to work on, so that `ch` has to follow the call that is running.
import type { Dict } from "../containers/_own.ts";
import type { Callable } from "./_methods.ts";
import type { Chain, Method } from "./_state.ts";

/** The `ch` of one call of an instance function. */
export class Loan {
  readonly standIn: Chain;
  /** Ends when the async calls of its operation so far have. */
  private turn: Promise<unknown> = Promise.resolve();
  private isInTurn = false;

  constructor(private chain: Chain, private readonly isAsync: boolean) {
    // An arrow function has no key that a proxy must report as it is.
    this.standIn = new Proxy((() => {}) as Chain, {
      get: (_, key) => (this.chain as Dict)[key],
      apply: (_, __, args) => this.chain(...args),
    });
  }

  /** The operation for a function that the borrower returned. Async calls of it take turns. */
  operationOf(operation: Callable): Method {
    const run = (self: unknown, chain: Chain, args: unknown[]) => {
      this.chain = chain;
      return operation.apply(self, args);
    };
    const inTurn = (self: unknown, chain: Chain, args: unknown[]) => {
      // A call that the operation makes itself is part of its turn.
      if (this.isInTurn && chain.runtime === this.chain.runtime) return run(self, chain, args);
      const result = this.turn.then(() => {
        this.isInTurn = true;
        return run(self, chain, args);
      }).finally(() => this.isInTurn = false);
      this.turn = result.catch(() => {});
      return result;
    };
    const call = this.isAsync ? inTurn : run;
    return {
      takesChain: true,
      fn(chain, ...args) {
        return call(this, chain as Chain, args);
      },
    };
  }
}
