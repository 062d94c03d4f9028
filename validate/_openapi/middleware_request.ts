// A web-standard Request for one of `node:http`, whose body may have been read and parsed already.
import { isRecord } from "../../containers/_own.ts";
import { isJsonType, mediaTypeOf } from "../_source/media_types.ts";
import { digitsOf, jsonTextOf } from "./json_text.ts";
import { formPairsFor } from "./serve_bodies.ts";
import type { Middleware } from "./serve_types.ts";

export type NodeRequest = Parameters<Middleware>[0];

/** The methods that no Request can be made with. */
const FORBIDDEN = ["CONNECT", "TRACE", "TRACK"];

const wasRead = (source: NodeRequest) => !!(source.readableDidRead || source.readableEnded);

const bytesOf = (text: string) => new TextEncoder().encode(text);

/** A body that nobody has read. It stays so, for whatever comes next, unless the operation describes one. */
export class UnreadBody {
  private chunks: AsyncIterator<unknown> | undefined;

  constructor(private readonly source: NodeRequest) {}

  get isStarted(): boolean {
    return !!this.chunks;
  }

  stream(): ReadableStream<Uint8Array> {
    return new ReadableStream({
      pull: async (controller) => {
        if (!this.chunks && wasRead(this.source)) throw new Error("Another reader has the body");
        this.chunks ??= this.source[Symbol.asyncIterator]();
        const { done, value } = await this.chunks.next();
        if (done) controller.close();
        else controller.enqueue(typeof value === "string" ? bytesOf(value) : value as Uint8Array);
      },
    }, { highWaterMark: 0 });
  }

  /** Drops the rest of a body that was read in part. Its client may not listen before it has sent all. */
  async drain(): Promise<void> {
    try {
      while (this.chunks && !(await this.chunks.next()).done);
    } catch {
      // The client has gone.
    }
  }
}

function headersOf(source: NodeRequest): Headers {
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(source.headers)) {
    // HTTP/2 has its method and path among them.
    if (name[0] === ":") continue;
    for (const value of [values].flat()) headers.append(name, value);
  }
  return headers;
}

/**
 * A parser may have rounded an integer beyond the safe ones, and nothing tells whether it has. With a fraction
 * too small to count, that is the same number, but it passes for no exact integer.
 */
function parsedDigitsOf(value: unknown): string | undefined {
  const isUnsafe = Number.isInteger(value) && !Number.isSafeInteger(value);
  return isUnsafe ? `${BigInt(value as number)}.1` : digitsOf(value);
}

/** The bytes that a parsed body stands for, if that can be told. It brings `headers` into line with them. */
function bytesFor(body: unknown, headers: Headers): Uint8Array | undefined {
  const type = mediaTypeOf(headers.get("content-type") ?? "");
  const length = Number(headers.get("content-length") ?? NaN);
  headers.delete("content-length");
  headers.delete("content-encoding");
  if (ArrayBuffer.isView(body)) return body as Uint8Array;
  if (body === undefined || !type) return undefined;
  if (type.parameters.has("charset")) {
    const header = headers.get("content-type")!;
    headers.set("content-type", header.replace(/charset\s*=[^;]*/i, "charset=utf-8"));
  }
  // A string that was parsed from JSON has lost its quotes, and so is shorter than what came.
  const isText = typeof body === "string" && (!isJsonType(type) || bytesOf(body).length === length);
  if (isText) return bytesOf(body);
  if (isJsonType(type)) return bytesOf(jsonTextOf(body, { spell: parsedDigitsOf }));
  if (type.subtype !== "x-www-form-urlencoded" || !isRecord(body)) return undefined;
  // A comma may have stood between the items of a list, and means the same either way elsewhere.
  return bytesOf(`${new URLSearchParams(formPairsFor(body))}`.replaceAll("%2C", ","));
}

function hasBody({ method, headers }: NodeRequest): boolean {
  if (method === "GET" || method === "HEAD" || FORBIDDEN.includes(method ?? "")) return false;
  const length = headers["content-length"];
  if (length !== undefined) return Number(length) !== 0;
  return headers["transfer-encoding"] !== undefined || ":method" in headers;
}

/** The URL of a request. The Host header can change nothing but the host. */
export function urlOf(source: NodeRequest, target: string): URL {
  const isSecure = "encrypted" in Object(source.socket);
  const url = new URL(`${isSecure ? "https" : "http"}://localhost${target}`);
  url.host = `${source.headers.host ?? source.headers[":authority"] ?? url.host}`;
  return url;
}

export async function requestOf(
  source: NodeRequest,
  url: URL,
  unread: UnreadBody,
): Promise<Request> {
  const { method = "GET" } = source;
  const headers = headersOf(source);
  if (FORBIDDEN.includes(method)) {
    return Object.defineProperty(new Request(url, { headers }), "method", { value: method });
  }
  if (!hasBody(source)) return new Request(url, { method, headers });
  const body = wasRead(source) ? bytesFor(source.body, headers) : unread.stream();
  const init = { method, headers, body: body ?? "lost", duplex: "half" };
  const request = new Request(url, init as RequestInit);
  // What another reader has taken is gone. That is an error only where the operation describes a body.
  if (!body) await request.arrayBuffer();
  return request;
}
