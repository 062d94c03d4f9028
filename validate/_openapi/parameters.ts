// Reads the parameters of a request, or the headers of a response or a part, into typed values.
import { type Dict, setOwn } from "../../containers/_own.ts";
import { deepClone } from "../../containers/deep_clone.ts";
import { locate, missing, mustStop, report, reportAt } from "../_engine/faults.ts";
import type { Context } from "../_engine/state.ts";
import { unknownKeyRule } from "../_nodes/other_keys.ts";
import { isJsonType } from "../_source/media_types.ts";
import { type Field, valueOf } from "./fields.ts";
import { encodedFormOf, encodedPairsOf } from "./forms.ts";
import { jsonOf } from "./json.ts";
import { Malformed, malformed } from "./malformed.ts";
import { isFormType, type MediaModel } from "./media_model.ts";
import type { OperationModel } from "./model.ts";
import { Owners } from "./owners.ts";
import {
  crumbsOf,
  decode,
  decoded,
  formPairsOf,
  halvesOf,
  type Pairs,
  pairsOf,
  unquoted,
} from "./pairs.ts";
import type { ParameterModel, Place } from "./parameter_model.ts";
import { ValueReading } from "./reading.ts";
import { scalarOf, wantsInteger } from "./scalars.ts";
import { nodeOf } from "./shape.ts";
import {
  fromHeader,
  fromOlderLabel,
  fromPairs,
  fromSegment,
  PERCENT_ENCODED,
  spellingOf,
} from "./styles.ts";

type HeaderSource = Pick<Headers, "get"> & { getSetCookie?(): string[] };

/** What a parameter gives when it is not there. */
const ABSENT = /* @__PURE__ */ Symbol("absent");

/** Browsers send a cookie as it was set, so a percent sign in one need not start an escape. */
const FORM_COOKIE = /* @__PURE__ */ spellingOf((text) =>
  text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => decoded(escapes) ?? escapes)
);
const PLAIN_COOKIE = /* @__PURE__ */ spellingOf((text) => text);

/** The value of a parameter that has a `content`. What has a structure that is not read here stays text. */
function contentOf(text: string, media: MediaModel, reading: ValueReading): unknown {
  if (isJsonType(media.range)) return jsonOf(text, media.shape, reading);
  if (!isFormType(media.range)) return scalarOf(text, media.shape, reading);
  return encodedFormOf(encodedPairsOf(text, reading), media, reading);
}

function fromFields({ shape }: ParameterModel, fields: Field[], reading: ValueReading): unknown {
  return fields.length ? valueOf(fields, shape, reading) : ABSENT;
}

function segmentOf(parameter: ParameterModel, text: string, reading: ValueReading): unknown {
  const { media, style, shape } = parameter;
  if (media) return contentOf(decode(text), media, reading);
  const read = () => fromFields(parameter, fromSegment(parameter, text, reading), reading);
  if (style.name !== "label") return read();
  const readOlder = () => fromFields(parameter, fromOlderLabel(parameter, text) ?? [], reading);
  const isRight = (value: unknown) => value !== ABSENT && shape.accepts(value);
  // Among integers, `.1.0` is two of them.
  const isOfIntegers = shape.takesList && wantsInteger(shape.item());
  const [first, second] = isOfIntegers ? [readOlder, read] : [read, readOlder];
  const found = reading.attempt(first, isRight) ?? reading.attempt(second, isRight);
  return found ? found[0] : read();
}

function headerOf(
  parameter: ParameterModel,
  headers: HeaderSource,
  reading: ValueReading,
): unknown {
  const { name, media, shape } = parameter;
  // The runtime throws for a name that no header can have.
  const text = /^[\w!#$%&'*+.^`|~-]+$/.test(name) ? headers.get(name) : null;
  if (text === null) return ABSENT;
  const lines = (name.toLowerCase() === "set-cookie" && headers.getSetCookie?.()) || [text];
  if (media) return contentOf(lines.join("\n"), media, reading);
  if (!shape.takesList && !shape.takesObject) return scalarOf(text, shape, reading);
  return fromFields(parameter, fromHeader(parameter, lines), reading);
}

/** The value of a parameter of a query or of a cookie, from the pairs that are its own. */
function pairedOf(
  parameter: ParameterModel,
  pairs: Pairs | undefined,
  reading: ValueReading,
): unknown {
  if (!pairs) return ABSENT;
  const { name, location, style, media, allowsEmpty, isRequired } = parameter;
  const values = pairs.get(name) ?? [];
  const isEmpty = pairs.size === 1 && values.length === 1 && !values[0];
  if (isEmpty && allowsEmpty && !isRequired) return ABSENT;
  let spelling = PERCENT_ENCODED;
  if (location === "cookie") spelling = style.name === "cookie" ? PLAIN_COOKIE : FORM_COOKIE;
  if (spelling === FORM_COOKIE) {
    for (const [key, own] of pairs) pairs.set(key, own.map(unquoted));
  }
  if (!media) return fromFields(parameter, fromPairs(parameter, pairs, spelling, reading), reading);
  if (values.length > 1) throw malformed("one value", "a repeated name");
  return contentOf(spelling.decode(pairs.get(name)![0]!), media, reading);
}

/** Whether the schema of a parameter is about what is read. One of XML, say, is not about its text. */
function isChecked({ media, shape }: ParameterModel): boolean {
  return !media || isJsonType(media.range) || isFormType(media.range) || shape.takesScalar;
}

/** Puts the value that `read` gives for a parameter into `output`. The paths of its faults start with its name. */
function readInto(
  output: Dict,
  parameter: ParameterModel,
  read: (reading: ValueReading) => unknown,
  bigints: boolean,
  context: Context,
): void {
  const { name, subschema, isRequired } = parameter;
  const node = subschema && isChecked(parameter) ? nodeOf(subschema, true) : undefined;
  const start = context.faults.length;
  const reading = new ValueReading(bigints);
  let value;
  try {
    value = read(reading);
    if (value !== ABSENT) value = reading.judge(node, value, context);
    else if (isRequired) {
      value = report(context, missing(node ?? { expected: "a value" }), undefined);
    } else value = deepClone(parameter.default);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    value = report(context, error.rule, "");
  }
  locate(context, start, name);
  if (value !== undefined) setOwn(output, name, value);
}

/** The values of some headers. The paths of their faults start with their names. */
export function readHeaders(
  parameters: ParameterModel[],
  headers: HeaderSource,
  bigints: boolean,
  context: Context,
): Dict {
  const output: Dict = {};
  for (const parameter of parameters) {
    if (mustStop(context)) break;
    readInto(
      output,
      parameter,
      (reading) => headerOf(parameter, headers, reading),
      bigints,
      context,
    );
  }
  return output;
}

/** What a request offers its parameters. */
export interface Sources {
  /** The text of each parameter of the path, as it came. */
  path: Map<string, string>;
  /** What follows the question mark. */
  query: string;
  headers: Headers;
}

/** The names of the API keys that may come in a query or in a cookie. */
function keyNamesOf(model: OperationModel, location: string): Set<unknown> {
  const schemes = model.security.flat().flatMap(({ scheme }) => scheme ? [scheme.value] : []);
  const keys = schemes.filter((scheme) => scheme.type === "apiKey" && scheme.in === location);
  return new Set(keys.map(({ name }) => name));
}

/** Reads the parameters of one operation. */
export class ParameterReader {
  private readonly query: Owners<ParameterModel>;
  private readonly cookies: Owners<ParameterModel>;
  private readonly locations: Set<string>;

  constructor(
    private readonly model: OperationModel,
    private readonly options: { bigints: boolean; refusesUnknownQuery: boolean },
  ) {
    const ownersIn = (location: string) => {
      let keyNames: Set<unknown> | undefined;
      return new Owners(
        model.parameters.filter((parameter) => parameter.location === location),
        (name) => (keyNames ??= keyNamesOf(model, location)).has(name),
      );
    };
    this.query = ownersIn("query");
    this.cookies = ownersIn("cookie");
    this.locations = new Set(model.parameters.map(({ location }) => location));
  }

  /** The pairs of a Cookie header. The style `form` explodes a value into `a=1&a=2`, all in one cookie. */
  private cookiePairsOf(header: string | null): Pairs {
    const isExploded = ({ style, shape, media }: ParameterModel) =>
      !media && style.name === "form" && style.explodes && !shape.takesScalar;
    return pairsOf(
      crumbsOf(header).flatMap((crumb) => {
        const pieces = crumb.split("&");
        const isOwn = (piece: string) => {
          const [name] = halvesOf(piece);
          return piece.includes("=") && this.cookies.of(decoded(name) ?? name).some(isExploded);
        };
        return pieces.length > 1 && pieces.every(isOwn) ? pieces : crumb;
      }),
    );
  }

  /** The value of a parameter that is the whole query. */
  private wholeQueryOf(media: MediaModel, query: string, reading: ValueReading): unknown {
    if (!isFormType(media.range)) return query ? contentOf(decode(query), media, reading) : ABSENT;
    const pairs = encodedPairsOf(query, reading);
    for (const name of pairs.keys()) {
      if (this.query.isReserved(name) && !media.shape.keys.has(name)) pairs.delete(name);
    }
    return pairs.size ? encodedFormOf(pairs, media, reading) : ABSENT;
  }

  private refuseUnknown(rest: Pairs, context: Context): void {
    const names = () =>
      this.model.parameters.filter(({ location }) => location === "query").map(({ name }) => name);
    for (const name of rest.keys()) {
      if (this.query.isReserved(name)) continue;
      if (reportAt(context, unknownKeyRule(names), name, ["query", name])) return;
    }
  }

  /** Puts the value of each parameter into `output`, under its place and its declared name. */
  read(sources: Sources, output: Record<Place, Dict>, context: Context): void {
    const { locations, options: { bigints, refusesUnknownQuery } } = this;
    const readsQuery = locations.has("query") ||
      (refusesUnknownQuery && !locations.has("querystring"));
    const query = readsQuery ? this.query.share(formPairsOf(sources.query)) : undefined;
    const cookies = locations.has("cookie")
      ? this.cookies.share(this.cookiePairsOf(sources.headers.get("cookie")))
      : undefined;

    const valueFor = (parameter: ParameterModel, reading: ValueReading): unknown => {
      const { name, location, media } = parameter;
      switch (location) {
        case "path":
          return segmentOf(parameter, sources.path.get(name)!, reading);
        case "query":
          return pairedOf(parameter, query!.shares.get(parameter), reading);
        case "querystring":
          return this.wholeQueryOf(media!, sources.query, reading);
        case "header":
          return headerOf(parameter, sources.headers, reading);
        case "cookie":
          return pairedOf(parameter, cookies!.shares.get(parameter), reading);
      }
    };
    for (const parameter of this.model.parameters) {
      const start = context.faults.length;
      const read = (reading: ValueReading) => valueFor(parameter, reading);
      readInto(output[parameter.place], parameter, read, bigints, context);
      if (locate(context, start, parameter.place)) return;
    }
    if (query && refusesUnknownQuery) this.refuseUnknown(query.rest, context);
  }
}
