import type { Opaque, Simplify } from "../containers/types.ts";

/** One problem with an input. It is plain JSON data, and never holds the value itself. */
export interface Issue {
  /** What went wrong, such as `type`, `missing` or `min_length`. */
  code: string;
  /** The keys and indices that lead from the input to the problem. */
  path: (string | number)[];
  /** The problem in a sentence. */
  message: string;
  /** What was wanted, in words. */
  expected: string;
  /** The kind of value that came, such as `string`, `null` or `array`. */
  received: string;
  /** The parameters of the check that failed, such as `min`. */
  [parameter: string]: unknown;
}

/** What running a schema gives. */
export type Result<T> =
  | { ok: true; value: T; issues?: undefined }
  | { ok: false; issues: Issue[]; value?: undefined };

/** A message of your own: text, or a function of the issue with its default message. */
export type Message = string | ((issue: Issue) => string | undefined);

/** Settings for one run. */
export interface Options {
  /** Stop at the first issue. */
  abortEarly?: boolean | undefined;
  /** Stop after this many issues, and add `too_many_issues`. Default: 1,000. */
  maxIssues?: number | undefined;
  /** Refuse input nested deeper than this with `too_deep`. Default: 1,000. */
  maxDepth?: number | undefined;
  /** How many steps of an async run may be at work at once. Default: 1,000. */
  concurrency?: number | undefined;
  /** Words each issue whose schema has no message of its own; `undefined` keeps the default. */
  message?: ((issue: Issue) => string | undefined) | undefined;
  /** Anything that your own steps need, such as a request's database. `withRun` hands it to them. */
  context?: unknown;
  /** Once it is aborted, no further step starts, and the run throws or rejects with its reason. */
  signal?: AbortSignal | undefined;
}

/** What a function inside `withRun` is told of the run that calls it. */
export interface Run<Context = unknown> {
  /** The `context` option. Its type is the function's own claim. */
  readonly context: Context;
  /** The `signal` option. */
  readonly signal: AbortSignal | undefined;
}

/** A schema of any library that implements [Standard Schema v1](https://standardschema.dev). */
export interface StandardSchema<out Input = unknown, out Output = Input> {
  /** The properties that the standard defines. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
      options?: {
        readonly libraryOptions?: Record<string, unknown> | undefined;
      } | undefined,
    ) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?:
      | { readonly input: Input; readonly output: Output }
      | undefined;
  };
}

/**
 * What a Standard Schema answers.
 *
 * @internal
 */
export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
    readonly issues: readonly {
      readonly message: string;
      readonly path?:
        | readonly (PropertyKey | { readonly key: PropertyKey })[]
        | undefined;
    }[];
  };

/** A step of a `pipe` that takes `In`. `Effect` says what it does to the type. */
export interface Step<In, Effect> {
  /**
   * For the type checker only. It infers callable arguments last, and so a step must look callable
   * to be inferred after the schema in front of it.
   */
  (input: never): unknown;
  /** For the type checker only. */
  readonly "~step": (input: In) => Effect;
}

/** A step that leaves its value as it is. */
export type Check<In> = Step<In, []>;

/** A step that only says something about its schema. */
export interface Note extends Check<unknown> {
  /** For the type checker only. */
  readonly "~fits"?: "anything";
}

/** A check of a length or a size. */
export interface SizeCheck extends Check<Sized> {
  /** For the type checker only. */
  readonly "~fits"?: "anything" | "lists";
}

/** A step that turns `In` into `Out`. */
export type Transform<In, Out> = Step<In, [Out]>;

/** A function that checks an input. Its output may differ from the input that it accepts. */
export interface Schema<out Output = unknown, out Input = Output>
  extends StandardSchema<Input, Output> {
  /** Checks `input`. Further arguments are ignored. */
  (input: unknown): Result<Output>;
  /** For the type checker only. */
  readonly "~step": (input: unknown) => [Output];
  /** For the type checker only. */
  readonly "~output": Output;
  /** For the type checker only. */
  readonly "~input": Input;
}

/** A schema whose key may be absent from an object, and then stays absent. */
export interface OptionalSchema<out Output = unknown, out Input = Output>
  extends Schema<Output, Input> {
  /** For the type checker only. */
  readonly "~absent": "skip";
}

/** A schema whose key may be absent from an object, and is then filled in. */
export interface DefaultSchema<out Output = unknown, out Input = Output>
  extends Schema<Output, Input> {
  /** For the type checker only. */
  readonly "~absent": "fill";
}

/**
 * A {@linkcode Schema} whose two types are worked out only when they are read, which lets one refer to
 * itself through a getter.
 *
 * @internal
 */
export interface Deferred<Self extends Typed> {
  /** Checks `input`. Further arguments are ignored. */
  (input: unknown): Result<Self["~output"]>;
  /** The properties that Standard Schema defines. */
  readonly "~standard": StandardSchema<
    Self["~input"],
    Self["~output"]
  >["~standard"];
  /** For the type checker only. */
  readonly "~step": (input: unknown) => [Self["~output"]];
  /** For the type checker only. */
  readonly "~output": unknown;
  /** For the type checker only. */
  readonly "~input": unknown;
}

/**
 * A shape whose values the type checker does not look at, as it must not at those of a getter.
 *
 * @internal
 */
// deno-lint-ignore no-explicit-any
export type UncheckedShape = { readonly [key: string]: any };

/**
 * What a shape must be besides: all schemas, unless it has a getter, which makes a key read-only.
 *
 * @internal
 */
export type CheckedShape<S> = (<T>() => T extends { [K in keyof S]: 0 } ? 1 : 0) extends
  (<T>() => T extends { -readonly [K in keyof S]: 0 } ? 1 : 0) ? TypedShape
  : unknown;

/**
 * Any schema, by the two members that hold its types. As a constraint it is far cheaper to check.
 *
 * @internal
 */
export type Typed = { readonly "~output": unknown; readonly "~input": unknown };

/**
 * A {@linkcode Shape}, as a constraint.
 *
 * @internal
 */
export type TypedShape = { readonly [key: string]: Typed };

/** The type of the value that a schema gives. */
export type Infer<S extends Typed> = S["~output"];

/** The type of the input that a schema accepts. */
export type InferInput<S extends Typed> = S["~input"];

/**
 * A schema of new types that treats an absent key as `S` does.
 *
 * @internal
 */
export type Like<S, Output, Input> = S extends { "~absent": infer Absent }
  ? Absent extends "skip" ? OptionalSchema<Output, Input>
  : DefaultSchema<Output, Input>
  : Schema<Output, Input>;

/** The schemas of an object's keys. */
export type Shape = { readonly [key: string]: Schema };

/**
 * What an object schema does with keys that its shape lacks. A schema checks and keeps them.
 */
export type UnknownKeys = "drop" | "reject" | "keep" | Typed;

/**
 * The object type of one side of a shape. Schemas whose `~absent` is `Absent` give optional keys.
 *
 * @internal
 */
export type ObjectOf<
  S extends TypedShape,
  Side extends "~input" | "~output",
  Absent,
  Mode,
> = Simplify<
  & {
    -readonly [K in keyof S as S[K] extends { "~absent": Absent } ? never : K]: S[K][Side];
  }
  & {
    -readonly [K in keyof S as S[K] extends { "~absent": Absent } ? K : never]?: S[K][Side];
  }
  & (Mode extends "keep" ? { [key: string]: unknown }
    : Mode extends Typed ? { [key: string]: Mode[Side] }
    : unknown)
>;

/** The schema of an object, from which `pick`, `extend` and their like derive others. */
export interface ObjectSchema<
  S extends TypedShape = Shape,
  Mode extends UnknownKeys = "drop",
> extends Deferred<ObjectSchema<S, Mode>> {
  /** For the type checker only. */
  readonly "~output": ObjectOf<S, "~output", "skip", Mode>;
  /** For the type checker only. */
  readonly "~input": ObjectOf<S, "~input", string, Mode>;
  /** The schemas of its keys. */
  readonly shape: S;
  /** For the type checker only. */
  readonly "~unknownKeys": Mode;
}

/** A schema that gives `T`, whatever its input: the parameter of a generic function. */
export type SchemaOf<T> = Schema<T, unknown>;

/** Any schema of an object, whatever it does with unknown keys: the constraint of a generic function. */
export interface AnyObjectSchema extends Schema<object, unknown> {
  /** The schemas of its keys. */
  readonly shape: Shape;
  /** For the type checker only. */
  readonly "~unknownKeys": UnknownKeys;
}

/** An object schema behind checks, notes or a reader of text. Others can still be derived from it. */
export interface WrappedObjectSchema<Output, Input, S, Mode, Around> extends Schema<Output, Input> {
  /** The schemas of its keys. */
  readonly shape: S;
  /** For the type checker only. */
  readonly "~unknownKeys": Mode;
  /** For the type checker only: whether the output is `"readonly"`, and the input `"text"` or a `"query"`. */
  readonly "~around": Around;
}

/**
 * {@linkcode Like} for a wrapper through which an object keeps its shape.
 *
 * @internal
 */
export type Wrapped<
  S,
  Output,
  Input,
  Around,
  Otherwise = Like<S, Output, Input>,
> = S extends { shape: infer Fields; "~unknownKeys": infer Mode } ? WrappedObjectSchema<
    Output,
    Input,
    Fields,
    Mode,
    Around | (S extends { "~around": infer Inner } ? Inner : never)
  >
  : Otherwise;

/** Marks a wrapper, array or set with the schema that it holds, which `unwrap` gives. */
export interface Holding<out Inner> {
  /** For the type checker only. */
  readonly "~inner"?: Inner;
}

/** The schema of one of a list of values. */
export interface OneOfSchema<out Options extends readonly unknown[]>
  extends Schema<Options[number]> {
  /** The values. */
  readonly options: Options;
}

/** The schema of a union. Its key may be absent if that of any option may. */
export type UnionSchema<
  Options extends readonly Typed[],
  S extends Typed = Options[number],
> = [S extends { "~absent": infer Absent } ? Absent : never] extends [infer Absent]
  ? [Absent] extends [never] ? Union<Options>
  : Union<Options> & {
    readonly "~absent": "skip" extends Absent ? "skip" : "fill";
  }
  : never;

/** The schema of a union whose key must be there. */
export interface Union<Options extends readonly Typed[]> extends Deferred<Union<Options>> {
  /** For the type checker only. */
  readonly "~output": Infer<Options[number]>;
  /** For the type checker only. */
  readonly "~input": InferInput<Options[number]>;
  /** The schemas that it chooses among. */
  readonly options: Options;
}

/** What `meta` says about a schema. Keys of your own are kept too. */
export interface Meta {
  /** The name under which JSON Schema defines it. */
  id?: string | undefined;
  /** A short name for people. */
  title?: string | undefined;
  /** What it means. */
  description?: string | undefined;
  /** Some values of it. */
  examples?: readonly unknown[] | undefined;
  /** Whether it should no longer be used. */
  deprecated?: boolean | undefined;
  /** Anything else. */
  [key: string]: unknown;
}

/** A message for a failed transform: text, or a function of the issue and of what was thrown. */
export type TransformMessage =
  | string
  | ((issue: Issue, error: unknown) => string | undefined);

/**
 * A value that has a length or a size.
 *
 * @internal
 */
export type Sized =
  | string
  | readonly unknown[]
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>;

/** The schema of an array of `S`. */
export interface ArraySchema<S extends Typed> extends Deferred<ArraySchema<S>>, Holding<S> {
  /** For the type checker only. */
  readonly "~output": Infer<S>[];
  /** For the type checker only. */
  readonly "~input": InferInput<S>[];
  /** For the type checker only. */
  readonly "~items"?: true;
}

/** The schema of a Set of `S`. */
export interface SetSchema<S extends Typed> extends Deferred<SetSchema<S>>, Holding<S> {
  /** For the type checker only. */
  readonly "~output": Set<Infer<S>>;
  /** For the type checker only. */
  readonly "~input": Set<InferInput<S>>;
  /** For the type checker only. */
  readonly "~items"?: true;
}

/** What `optional` makes of `S`. */
export interface Optional<S extends Typed> extends Deferred<Optional<S>>, Holding<S> {
  /** For the type checker only. */
  readonly "~output": Infer<S> | undefined;
  /** For the type checker only. */
  readonly "~input": InferInput<S> | undefined;
  /** For the type checker only. */
  readonly "~absent": "skip";
}

/** What `exactOptional` makes of `S`. */
export interface ExactOptional<S extends Typed> extends Deferred<ExactOptional<S>>, Holding<S> {
  /** For the type checker only. */
  readonly "~output": Infer<S>;
  /** For the type checker only. */
  readonly "~input": InferInput<S>;
  /** For the type checker only. */
  readonly "~absent": "skip";
}

/** What `nullable` makes of `S`, if its key must be there. */
export interface Nullable<S extends Typed> extends Deferred<Nullable<S>>, Holding<S> {
  /** For the type checker only. */
  readonly "~output": Infer<S> | null;
  /** For the type checker only. */
  readonly "~input": InferInput<S> | null;
}

/** What `nullish` makes of `S`. */
export interface Nullish<S extends Typed> extends Deferred<Nullish<S>>, Holding<S> {
  /** For the type checker only. */
  readonly "~output": Infer<S> | null | undefined;
  /** For the type checker only. */
  readonly "~input": InferInput<S> | null | undefined;
  /** For the type checker only. */
  readonly "~absent": "skip";
}

/** What `withDefault` makes of `S`. */
export interface WithDefault<S extends Typed> extends Deferred<WithDefault<S>>, Holding<S> {
  /** For the type checker only. */
  readonly "~output": Exclude<Infer<S>, undefined>;
  /** For the type checker only. */
  readonly "~input": InferInput<S> | undefined;
  /** For the type checker only. */
  readonly "~absent": "fill";
}

/** What `withInputDefault` makes of `S`. */
export interface WithInputDefault<S extends Typed>
  extends Deferred<WithInputDefault<S>>, Holding<S> {
  /** For the type checker only. */
  readonly "~output": Infer<S>;
  /** For the type checker only. */
  readonly "~input": InferInput<S> | undefined;
  /** For the type checker only. */
  readonly "~absent": "fill";
}

/** What `fallback` and `preprocess` make of `S`, if its key must be there. It takes any input. */
export interface Lenient<S extends Typed> extends Deferred<Lenient<S>>, Holding<S> {
  /** For the type checker only. */
  readonly "~output": Infer<S>;
  /** For the type checker only. */
  readonly "~input": unknown;
  /** For the type checker only. */
  readonly "~absent": "fill";
}

/** What they make of `S`, if its key may stay absent. */
export interface LenientOptional<S extends Typed> extends Deferred<LenientOptional<S>>, Holding<S> {
  /** For the type checker only. */
  readonly "~output": Infer<S>;
  /** For the type checker only. */
  readonly "~input": unknown;
  /** For the type checker only. */
  readonly "~absent": "skip";
}

/** A value that `literal` and `oneOf` can stand for. */
export type Literal =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined;

/**
 * `string`, if one text can stand for a `T`. None can for an object, or a list of them.
 *
 * @internal
 */
export type TextFor<T> = T extends readonly (infer Item)[]
  ? Item extends readonly unknown[] ? string : TextFor<Item>
  : T extends null | undefined ? never
  : T extends Opaque ? string
  : T extends object ? never
  : string;

/**
 * The text beside a `T` that may be `null`, which a blank stands for. Beside an object it is any string still,
 * but has that object's keys too, so that a form library can type the errors of its fields.
 *
 * @internal
 */
export type BlankFor<T> = [T] extends [never] ? string
  : [TextFor<T>] extends [never] ? T extends readonly unknown[] ? never
    : string & { [K in Exclude<keyof T, keyof string>]?: QueryValue<T[K]> }
  : string;

/** What a query may hold for a value of type `T`: that value, or text. */
export type QueryValue<T, Whole = T> = T extends readonly (infer Item)[]
  ? QueryValue<Item>[] | TextFor<T>
  : T extends undefined ? T
  : T extends null ? T | BlankFor<NonNullable<Whole>>
  : T extends Opaque ? T | string
  : T extends object ? QueryInput<T>
  : T | string;

/** The input of `coerceQuery`, for a schema that takes `T`. */
export type QueryInput<T> = unknown extends T ? Record<string, unknown>
  : { [K in keyof T]: QueryValue<T[K]> };
