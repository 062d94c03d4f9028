import type { MergeTwo } from "../containers/merge_types.ts";
import type { Given, Opaque } from "../containers/types.ts";

/** Settings for a whole chain. */
export interface ChainedTestOptions {
  /** Registers each test, in place of the runner that is detected. */
  test?: ((name: string, fn: () => Promise<void>) => unknown) | undefined;
  /** Is called, in place of the runner's own skipping, by a step behind a failure. */
  skip?: ((why: string) => unknown) | undefined;
}

/** Settings for one step, given after its function. */
export interface StepOptions {
  /** The milliseconds after which the step fails, in whichever test it runs. */
  timeout?: number | undefined;
  /** Skips the step, and those that need it. */
  ignore?: boolean | undefined;
  /** Selects the step and no other. Those that it needs still run. */
  only?: boolean | undefined;
}

/** Settings for a whole chain and for its first step, which gives a `First`. */
export interface FirstOptions<First> extends ChainedTestOptions, StepOptions {
  /**
   * Closes what the first step gave, after the last step that runs. A failure fails the run. A first
   * step that has timed out is waited for, for its `timeout` again or 4 seconds, whichever is longer.
   */
  teardown?: ((first: First) => unknown) | undefined;
}

/**
 * The body of a step. It gets the value passed on to it, and that of the first step.
 *
 * @internal
 */
export type StepFn<Value, First, Result = unknown> = (
  this: { readonly name: string },
  value: Value,
  first: First,
) => Result;

/**
 * Names, functions and any options in turn, which may be nested in arrays. `null` and `undefined`
 * are dropped.
 *
 * @internal
 */
export type Pairs<Fn> = readonly (string | Fn | StepOptions | null | undefined | Pairs<Fn>)[];

/**
 * Adds steps that each pass on their result. Up to five in one call are typed.
 *
 * @internal
 */
export type Then<Value, First> = {
  <A = Value, B = A, C = B, D = C, E = D>(
    name?: string,
    a?: StepFn<Value, First, A>,
    nameOfB?: string,
    b?: StepFn<Awaited<A>, First, B>,
    nameOfC?: string,
    c?: StepFn<Awaited<B>, First, C>,
    nameOfD?: string,
    d?: StepFn<Awaited<C>, First, D>,
    nameOfE?: string,
    e?: StepFn<Awaited<D>, First, E>,
  ): ChainedTest<Awaited<Given<E>>, First>;
  <A>(
    name: string,
    fn: StepFn<Value, First, A>,
    options: StepOptions,
  ): ChainedTest<Awaited<A>, First>;
  (...pairs: Pairs<StepFn<unknown, First>>): ChainedTest<unknown, First>;
};

/**
 * Adds steps that each pass on what they got.
 *
 * @internal
 */
export type Tap<Value, First> = (
  ...pairs: Pairs<StepFn<Value, First>>
) => ChainedTest<Value, First>;

/**
 * Adds a step that needs only the first one to have passed.
 *
 * @internal
 */
export type Always<First> = {
  <Result>(
    name: string,
    fn: StepFn<First, First, Result>,
    options?: StepOptions,
  ): ChainedTest<Awaited<Result>, First>;
  (...pairs: Pairs<StepFn<First, First>>): ChainedTest<unknown, First>;
};

/**
 * `T` with the promises in it awaited.
 *
 * @internal
 */
export type DeepAwaited<T> = T extends PromiseLike<infer Value> ? DeepAwaited<Value>
  : T extends Opaque ? T
  : T extends object ? { [K in keyof T]: DeepAwaited<T[K]> }
  : T;

/**
 * `Value` with the fields of a step's result laid over it.
 *
 * @internal
 */
export type Merged<Value, Result> = Result extends Opaque | readonly unknown[] ? Value
  : Result extends object ? Value extends object ? MergeTwo<Value, Result> : Result
  : Value;

/** A step of a story, to which any number of next steps can be added. */
export interface ChainedTest<Value, First> {
  /** The name of this step's test. */
  readonly name: string;
  /** Adds a step whose result is passed on. If it fails, the steps behind it are skipped. */
  thenIt: Then<Value, First>;
  /** @deprecated Use `thenIt`, which is the same. */
  thenTest: Then<Value, First>;
  /** Adds a step that passes on what it got. If it fails, the steps behind it are skipped. */
  tapIt: Tap<Value, First>;
  /** @deprecated Use `tapIt`, which is the same. */
  tapTest: Tap<Value, First>;
  /** Adds a step that no other needs: it runs only if selected, and its failure stops nothing. */
  softTapIt: Tap<Value, First>;
  /** @deprecated Use `softTapIt`, which is the same. */
  softTapTest: Tap<Value, First>;
  /** Adds a step whose result, with its promises awaited, is merged over the object that it got. */
  thenTestMerged<Result>(
    name: string,
    fn: StepFn<Value, First, Result>,
    options?: StepOptions,
  ): ChainedTest<Merged<Value, DeepAwaited<Result>>, First>;
  /** Adds a clean-up, which runs after a failure too. It gets the first step's value. */
  alwaysIt: Always<First>;
  /** @deprecated Use `alwaysIt`, which is the same. */
  alwaysTest: Always<First>;
  /** @deprecated Use `alwaysIt`, which is the same. */
  finally: Always<First>;
}

/**
 * The type of `firstIt`.
 *
 * @internal
 */
export type FirstIt = {
  <Result>(
    name: string,
    fn: StepFn<undefined, undefined, Result>,
    options?: FirstOptions<Awaited<Result>>,
  ): ChainedTest<Awaited<Result>, Awaited<Result>>;
  <Result = undefined>(
    ...inAnyOrder: (string | StepFn<undefined, undefined, Result> | FirstOptions<Awaited<Result>>)[]
  ): ChainedTest<Awaited<Result>, Awaited<Result>>;
  /** The step that is running. */
  readonly current: { readonly name: string } | undefined;
};
