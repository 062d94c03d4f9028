// What the type that `keelson types` writes says of a checked request, and of a handler's reply. Each of its
// operations has `params`, `query`, `headers`, `cookies` and `body` where the document has such, `responses`,
// and members that only these types read: `operationId`, `defaults`, `responseHeaders` and `ignoresBody`.
//
// What this module does not export is an alias, never an interface, so that a user's declarations can write it out.

/** A request that fits its operation. Parameters are typed, and are under their declared names. */
export interface CheckedRequest {
  /** That of the operation, if it has one. */
  operationId: string | undefined;
  /** The parameters in the path. */
  params: Record<string, unknown>;
  /** Those in the query. */
  query: Record<string, unknown>;
  /** Those in headers. */
  headers: Record<string, unknown>;
  /** Those in cookies. */
  cookies: Record<string, unknown>;
  /** The value of JSON or of a form, a text, a `Uint8Array`, or `undefined` for no body. */
  body: unknown;
}

/** A response that fits its operation. */
export interface CheckedResponse extends Pick<CheckedRequest, "headers" | "body"> {
  /** Its status code. */
  status: number;
}

/**
 * A checked request for the operation `Key`, or else for any of them: a union, told apart by `operationId`.
 * `Operations` is the type that `keelson types` writes.
 */
export type RequestOf<Operations, Key extends keyof Operations = keyof Operations> = unknown extends
  Operations ? CheckedRequest
  : Key extends unknown ? TypedRequest<Operations[Key], Key>
  : never;

/**
 * A checked request for one operation.
 *
 * @internal
 */
type TypedRequest<Operation, Key> = {
  /** That of the operation, if it has one. */
  operationId: "operationId" extends keyof Operation ? IdOf<Operation["operationId"]> : Key;
  /** The parameters in the path. */
  params: ParametersAt<Operation, "params">;
  /** Those in the query. One with a default is always there. */
  query: ParametersAt<Operation, "query">;
  /** Those in headers. */
  headers: ParametersAt<Operation, "headers">;
  /** Those in cookies. */
  cookies: ParametersAt<Operation, "cookies">;
  /** The value of the body, or `undefined` for none. */
  body: "ignoresBody" extends keyof Operation ? undefined
    : "body" extends keyof Operation ? Operation["body"]
    : undefined;
};

/**
 * The id of an operation that is listed under its method and path.
 *
 * @internal
 */
type IdOf<Stated> = [Stated] extends [undefined] ? undefined : NonNullable<Stated>;

/**
 * The parameters in one place, of which those with a default are there.
 *
 * @internal
 */
type ParametersAt<Operation, Place> = Place extends keyof Operation
  ? "defaults" extends keyof Operation
    ? NonNullable<Operation["defaults"]> extends Record<Place, infer Names>
      ? WithRequired<Operation[Place], Names>
    : Operation[Place]
  : Operation[Place]
  : Record<never, never>;

/**
 * `T`, with some keys required.
 *
 * @internal
 */
type WithRequired<T, Names> = T & Required<Pick<T, Names & keyof T>> extends infer Both
  ? { [Name in keyof Both]: Both[Name] }
  : never;

/**
 * A reply of any operation.
 *
 * @internal
 */
type Reply = {
  /** The status code. */
  status: number;
  /** A value to write in the media type of the status; or bytes, a `Blob` or a stream, which go as they are. */
  body?: unknown;
  /** The headers. A list or an object is written in the style `simple`. */
  headers?: Headers | Readonly<Record<string, unknown>> | undefined;
};

/** What the handler of the operation `Key` may give in place of a `Response`: `{ status, body?, headers? }`. */
export type ReplyOf<Operations, Key extends keyof Operations> = unknown extends Operations ? Reply
  : Operations[Key] extends { responses: infer Responses }
    ? unknown extends Responses ? Reply : TypedReply<Operations[Key], Responses>
  : never;

/**
 * One reply for each of an operation's responses.
 *
 * @internal
 */
type TypedReply<Operation, Responses, Name = keyof Responses> = Name extends keyof Responses ?
    & { status: StatusOf<Name, keyof Responses> }
    & ReplyBody<Responses[Name]>
    & ReplyHeaders<
      "responseHeaders" extends keyof Operation
        ? NonNullable<Operation["responseHeaders"]> extends Record<Name, infer Declared> ? Declared
        : unknown
        : unknown
    >
  : never;

/**
 * The statuses that a key of `responses` stands for. A code counts before a range, and that before `default`.
 *
 * @internal
 */
type StatusOf<Name, All> = Name extends number ? Name
  : Name extends "default" ? Exclude<StatusesIn<`${2 | 3 | 4 | 5}XX`>, All | StatusesIn<All>>
  : Exclude<StatusesIn<Name>, All>;

/**
 * The hundred statuses of a range such as `4XX`.
 *
 * @internal
 */
type StatusesIn<Range, Digit extends number = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9> = Range extends
  `${infer First}${"XX" | "xx"}`
  ? `${First}${Digit}${Digit}` extends `${infer Status extends number}` ? Status : never
  : never;

/**
 * The body of a reply. Bytes may be given in any form that a `Response` takes.
 *
 * @internal
 */
type ReplyBody<Body> = undefined extends Body ? { body?: Body | OtherBytes<Body> }
  : { body: Body | OtherBytes<Body> };

/**
 * What may stand in for a `Uint8Array`, if a body may be one.
 *
 * @internal
 */
type OtherBytes<Body> = Body extends Uint8Array ? ArrayBuffer | Blob | ReadableStream<Uint8Array>
  : never;

/**
 * The headers of a reply: the declared ones, under their own names or in lower case, and any others.
 *
 * @internal
 */
type ReplyHeaders<Declared> = unknown extends Declared ? Pick<Reply, "headers">
  : Record<never, never> extends Declared ? { headers?: HeadersWith<Declared> | undefined }
  : { headers: HeadersWith<Declared> };

/**
 * Headers that have the declared ones, each as its value or as its text.
 *
 * @internal
 */
type HeadersWith<Declared> =
  | Headers
  | (
    & Readonly<Record<string, unknown>>
    & HeaderValues<Partial<Declared & InLowerCase<Declared>>>
    & (HeaderValues<Declared> | HeaderValues<InLowerCase<Declared>>)
  );

/**
 * Headers whose values may be text too.
 *
 * @internal
 */
type HeaderValues<Declared> = {
  [Name in keyof Declared]:
    | Declared[Name]
    | (NonNullable<Declared[Name]> extends string ? never : string);
};

/**
 * `T` with its keys in lower case.
 *
 * @internal
 */
type InLowerCase<T> = { [Name in keyof T as Lowercase<Name & string>]: T[Name] };

/**
 * What answers the requests of one operation.
 *
 * @internal
 */
type Handler<Checked, Answer> = (
  checked: Checked,
  request: Request,
) => Response | Answer | PromiseLike<Response | Answer>;

/**
 * Handlers by `operationId`. That of an operation with none is under its method and path: `"GET /boats"`. Each gets
 * the checked request and the one that came, and gives a `Response` or a {@linkcode ReplyOf}.
 */
export type Handlers<Operations = unknown> = unknown extends Operations
  ? Readonly<Record<string, Handler<CheckedRequest, Reply> | undefined>>
  : {
    readonly [Key in keyof Operations]?:
      | Handler<TypedRequest<Operations[Key], Key>, ReplyOf<Operations, Key>>
      | undefined;
  };
