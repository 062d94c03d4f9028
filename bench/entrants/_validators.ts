type Run = (input: unknown) => unknown;

/** A library's schemas, and its fastest documented way to do each kind of job with one. */
interface Library<S> {
  flat(): S;
  nested: S;
  union: S;
  tree: S;
  guard(schema: S): Run;
  /** Left out by a library that cannot give a new value without unknown keys. */
  parse?(schema: S): Run;
  /** Left out by a library that stops at the first issue. */
  issues?(schema: S): Run;
}

/** The functions for the validation jobs. */
export function validators<S>(
  { flat, nested, union, tree, guard, parse, issues }: Library<S>,
): Record<string, Run | undefined> {
  const schemas = Object.entries({ flat: flat(), nested, union, tree });
  return {
    ...Object.fromEntries(
      schemas.flatMap((
        [name, schema],
      ) => [[`${name} guard`, guard(schema)], [`${name} parse`, parse?.(schema)]]),
    ),
    "all issues": issues?.(nested),
    "create and parse": parse && ((input) => parse(flat())(input)),
  };
}
