// Operations, which turn an instance of one type into an instance of another, step by step.
import { isThenable } from "../../containers/_kinds.ts";
import { type Dict, getOwn, hasOwn, isRecord } from "../../containers/_own.ts";
import { TypeSpecError } from "./type_spec_error.ts";
import { isTypeSpec, type TypeSpec } from "./type_spec_type.ts";

/**
 * The keys of a step, and then its function.
 *
 * @internal
 */
export type TransformArgs = [...keys: (string | string[])[], fn: (...args: never) => unknown];

/**
 * The forms of `ontoResult` and `ontoEnv`, for a step on `Value`.
 *
 * @internal
 */
export type Onto<Value, Op> = {
  (fn: (pair: [result: Dict, env: Dict]) => unknown): Op;
  (
    ...args: [...keys: string[], fn: (value: Value, pair: [result: Dict, env: Dict]) => unknown]
  ): Op;
  (from: string[], fn: (values: never, pair: [result: Dict, env: Dict]) => unknown): Op;
  (from: string[], to: string, fn: (values: never, pair: [result: Dict, env: Dict]) => unknown): Op;
};

/** One step of an operation. */
export class TypeSpecTransform {
  /** The keys that the step writes by name. */
  readonly keys: string[];
  private readonly from: string[] | undefined;
  private readonly fn: (...args: unknown[]) => unknown;

  /** Takes the same arguments as `ontoResult`. */
  constructor(...args: TransformArgs) {
    const keys: unknown[] = args.slice(0, -1);
    this.fn = args.at(-1) as () => unknown;
    this.from = Array.isArray(keys[0]) ? keys.shift() as string[] : undefined;
    this.keys = keys as string[];
    if (
      typeof this.fn !== "function" || keys.some((key) => typeof key !== "string") ||
      (this.from && keys.length > 1)
    ) {
      throw TypeSpecError.INVALID_VALUE("A step of an operation", "its keys and then a function");
    }
  }

  /** The same as the constructor. */
  static init<T>(this: new (...args: TransformArgs) => T, ...args: TransformArgs): T {
    return new this(...args);
  }

  /** Calls the function with what its form asks for. */
  protected call(value: Dict, [result, env]: [Dict, Dict]): unknown {
    const pair = [{ ...result }, { ...env }];
    const values = this.from?.map((key) => getOwn(value, key));
    if (values) return this.fn(values.length === 1 ? values[0] : values, pair);
    return this.keys.length ? this.fn({ ...value }, pair) : this.fn(pair);
  }

  /** The next value, from what the function gave. */
  protected store(value: Dict, answer: unknown): Dict {
    if (this.from && this.keys.length) return { ...value, [this.keys[0]!]: answer };
    if (!isRecord(answer)) {
      throw TypeSpecError.INVALID_VALUE("What this step of an operation returns", "an object");
    }
    const written = this.keys.filter((key) => hasOwn(answer, key)).map((key) => [key, answer[key]]);
    return this.keys.length ? { ...value, ...Object.fromEntries(written) } : answer;
  }

  /** The result or the environment after this step. `pair` holds both as they are before it. */
  run(value: Dict, pair: [Dict, Dict] = [value, {}]): Dict | Promise<Dict> {
    const answer = this.call(value, pair);
    if (!isThenable(answer)) return this.store(value, answer);
    Promise.resolve(answer).catch(() => {});
    throw new TypeSpecError("A step of a TypeSpecOp returned a promise; use TypeSpecAsyncOp", 4);
  }
}

/** A step whose function may answer later. */
export class TypeSpecAsyncTransform extends TypeSpecTransform {
  /** Awaits the function. */
  override async run(value: Dict, pair: [Dict, Dict] = [value, {}]): Promise<Dict> {
    return this.store(value, await this.call(value, pair));
  }
}

/** What a step changes (0 for the result, 1 for the environment), and its arguments. */
type Step = [side: 0 | 1, args: TransformArgs];

/** Opens the parts that were composed by reference, as they are now. */
function flatten<T>(owner: object, within: object[] = []): T[] {
  if (within.includes(owner)) {
    throw new TypeSpecError("An operation or procedure cannot contain itself", 4);
  }
  const { parts } = owner as { parts: object[] };
  return parts.flatMap((part) =>
    Array.isArray(part) ? [part as T] : flatten<T>(part, [...within, owner])
  );
}

/** Turns an instance of `In` into one of `Out`. `Result` is what `run` gives. */
export class TypeSpecOp<
  In extends object = Dict,
  Out extends object = Dict,
  Result = Readonly<Out> & Dict,
> {
  /** The type that `run` takes. */
  readonly inputType: TypeSpec<In>;
  /** The type that `run` gives. */
  readonly outputType: TypeSpec<Out>;
  private readonly parts: object[] = [];

  /** Starts an operation with no steps. */
  constructor(inputType: TypeSpec<In>, outputType: TypeSpec<Out>) {
    if (!isTypeSpec(inputType) || !isTypeSpec(outputType)) {
      throw TypeSpecError.INVALID_VALUE("The input and output type of an operation", "a TypeSpec");
    }
    this.inputType = inputType;
    this.outputType = outputType;
  }

  /** The same as the constructor. */
  static init<In extends object, Out extends object, T>(
    this: new (input: TypeSpec<In>, output: TypeSpec<Out>) => T,
    inputType: TypeSpec<In>,
    outputType: TypeSpec<Out>,
  ): T {
    return new this(inputType, outputType);
  }

  /** Adds a step. */
  private add(...step: Step): this {
    new TypeSpecTransform(...step[1]); // Refuses a wrong form now, and not on the first run.
    this.parts.push(step);
    return this;
  }

  /**
   * Adds a step that changes the result. With keys, `fn` gets the whole result, and those keys of
   * what it returns are written, whether the output type has them or not.
   */
  readonly ontoResult: Onto<In & Dict, this> = (...args: TransformArgs): this => this.add(0, args);

  /** Adds a step that changes the environment, in the same forms. */
  readonly ontoEnv: Onto<Dict, this> = (...args: TransformArgs): this => this.add(1, args);

  /** The same as `ontoResult`. */
  readonly left: Onto<In & Dict, this> = this.ontoResult;

  /** The same as `ontoEnv`. */
  readonly right: Onto<Dict, this> = this.ontoEnv;

  /** Adds the steps of another operation, by reference. */
  compose(operation: Runnable): this {
    this.parts.push(needOperation(operation));
    return this;
  }

  /**
   * Yields the answer of each step, and is given it back awaited or not, so that one loop serves both
   * kinds of operation.
   *
   * @internal
   */
  protected *perform(
    input: unknown,
    env: object,
    Transform: typeof TypeSpecTransform,
  ): Generator<unknown, unknown, Dict> {
    const pair: [Dict, Dict] = [{ ...this.inputType.check(input) }, { ...env }];
    const named = new Set<string>();
    for (const [side, args] of flatten<Step>(this)) {
      const transform = new Transform(...args);
      pair[side] = yield transform.run(pair[side], pair);
      if (side === 0 && !Array.isArray(args[0])) transform.keys.forEach((key) => named.add(key));
    }
    const { propNames } = this.outputType;
    const extras = Object.entries(pair[0]).filter(([key]) => named.has(key) && !propNames.has(key));
    return Object.freeze({ ...this.outputType.create(pair[0]), ...Object.fromEntries(extras) });
  }

  /** Checks the input, runs the steps and creates the output. */
  run(input: unknown, env: object = {}): Result {
    const steps = this.perform(input, env, TypeSpecTransform);
    let state = steps.next();
    while (!state.done) state = steps.next(state.value as Dict);
    return state.value as Result;
  }
}

/** An operation that awaits its input and each step. */
export class TypeSpecAsyncOp<In extends object = Dict, Out extends object = Dict>
  extends TypeSpecOp<In, Out, Promise<Readonly<Out> & Dict>> {
  /** Checks the input, runs the steps and creates the output. */
  override async run(input: unknown, env: object = {}): Promise<Readonly<Out> & Dict> {
    const steps = this.perform(await input, env, TypeSpecAsyncTransform);
    let state = steps.next();
    while (!state.done) state = steps.next(await state.value as Dict);
    return state.value as Readonly<Out> & Dict;
  }
}

/**
 * An operation of any types.
 *
 * @internal
 */
export type Runnable = { run(input: unknown, env?: object): unknown; readonly inputType: unknown };

function needOperation(operation: Runnable): Runnable {
  if (isTypeSpec(operation?.inputType)) return operation;
  throw TypeSpecError.INVALID_VALUE("An operation", "a TypeSpecOp");
}

/** Operations that run one after another. It can be run any number of times. */
export class TypeSpecProc {
  private readonly parts: object[] = [];

  /** Starts a procedure with these operations. */
  constructor(operations: readonly Runnable[] = []) {
    for (const operation of operations) this.op(operation);
  }

  /** The same as the constructor. */
  static init(operations?: readonly Runnable[]): TypeSpecProc {
    return new TypeSpecProc(operations);
  }

  /** Adds an operation, with the environment that it gets. */
  op(operation: Runnable, env?: object): this {
    this.parts.push([needOperation(operation), env]);
    return this;
  }

  /** Adds the operations of another procedure, by reference. */
  compose(procedure: TypeSpecProc): this {
    if (typeof procedure?.op !== "function") {
      throw TypeSpecError.INVALID_VALUE("A procedure", "a TypeSpecProc");
    }
    this.parts.push(procedure);
    return this;
  }

  /** Hands the input to the first operation, its output to the second, and so on. */
  async run(input: unknown): Promise<Readonly<Dict>> {
    let value = await input;
    if (!isRecord(value)) {
      throw TypeSpecError.INVALID_VALUE("The input of a TypeSpecProc", "an object");
    }
    for (const [operation, env] of flatten<[Runnable, object?]>(this)) {
      value = await operation.run(value, env);
    }
    return value as Dict;
  }
}
