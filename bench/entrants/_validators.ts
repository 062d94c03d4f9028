type Run = (input: unknown) => unknown;

/** A library's schemas, and its fastest documented way to do each kind of job with one. */
interface Library<S> {
  schemas: Record<
    "flat" | "nested" | "union" | "tree" | "formats" | "dates" | "wide" | "record",
    () => S
  >;
  guard(schema: S): Run;
  /** Left out by a library that cannot give a new value without unknown keys. */
  parse?(schema: S): Run;
  result?(schema: S): Run;
  /** Gives all issues. Left out by a library that stops at the first. */
  issues?(schema: S): Run;
  /** Gives a list that starts with the first issue. */
  first(schema: S): Run;
  /** Gives the Standard Schema. */
  standard?(schema: S): { "~standard": { validate: Run } };
}

const messagesOf = (issues) => issues.map((issue) => issue.message);

/** The functions for the validation jobs. */
export function validators<S>(
  { schemas, guard, parse, result, issues, first, standard }: Library<S>,
): Record<string, Run | undefined> {
  const { flat, nested } = schemas;
  const [findAll, findFirst, framed] = [issues?.(nested()), first(nested()), standard?.(nested())];
  return {
    ...Object.fromEntries(
      Object.entries(schemas).flatMap((
        [name, make],
      ) => [[`${name} guard`, guard(make())], [`${name} parse`, parse?.(make())]]),
    ),
    "flat result": result?.(flat()),
    "nested result": result?.(nested()),
    "nested ~standard": framed && ((input) => framed["~standard"].validate(input)),
    "all issues": findAll && ((input) => messagesOf(findAll(input))),
    "first issue": (input) => [findFirst(input)[0].message],
    "~standard issues": framed && findAll &&
      ((input) => messagesOf(framed["~standard"].validate(input).issues)),
    "create flat and parse": parse && ((input) => parse(flat())(input)),
    "create nested and parse": parse && ((input) => parse(nested())(input)),
  };
}
