// The public types around `serve`, `security` and `toMiddleware`. They stand apart from the code, so that a
// user's type checker need not load the declarations of all that this imports.
import type { Options } from "../types.ts";

/** Settings for `serve`. Those of a run apply to each check. */
export interface ServeOptions extends Options {
  /**
   * Whether a handler's response is held to the document too. One that it does not allow rejects with a
   * `ValidationError`. Default: `false`.
   */
  checkResponses?: boolean | undefined;
}

/**
 * Whether a credential is good for a security scheme. Only `true` lets the request in. `credential` is the API
 * key, or what follows `Bearer` or `Basic`, as it came; for `mutualTLS` it is empty. `scopes` are those that the
 * operation asks for.
 */
export type SecurityCheck = (
  credential: string,
  details: { scopes: string[]; request: Request },
) => boolean | PromiseLike<boolean>;

/**
 * What `toMiddleware` uses of a request of `node:http` or Express.
 *
 * @internal
 */
type NodeRequest = AsyncIterable<unknown> & {
  /** The method. */
  readonly method?: string | undefined;
  /** The path and the query, less what a router has taken off. */
  readonly url?: string | undefined;
  /** The same as they came, in Express. */
  readonly originalUrl?: string | undefined;
  /** What the routers of Express have taken off. */
  readonly baseUrl?: string | undefined;
  /** The headers, by their names in lower case. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  /** Its connection. */
  readonly socket?: object | null | undefined;
  /** Whether any of the body has been read. */
  readonly readableDidRead?: boolean | undefined;
  /** Whether all of it has. */
  readonly readableEnded?: boolean | undefined;
  /** What a body parser has made of the body. */
  readonly body?: unknown;
};

/**
 * What `toMiddleware` uses of a response of `node:http` or Express.
 *
 * @internal
 */
type NodeResponse = {
  /** The status to answer with. */
  statusCode: number;
  /** Sets a header. */
  setHeader(name: string, value: string): unknown;
  /** Sends the body. */
  end(text: string): unknown;
};

/** A middleware for Express and `node:http`. It calls `next`, or answers, and never both. */
export type Middleware = (
  req: NodeRequest,
  res: NodeResponse,
  next: (error?: unknown) => void,
) => Promise<void>;
