// Gets the bytes at a URL. This is the only module that uses the network.
import { Buffer } from "node:buffer";
import manifest from "../deno.json" with { type: "json" };
import { Failure, wordsOf } from "./failure.ts";
import { isWebAddress } from "./paths.ts";

export interface Limits {
  /** For one attempt, with its redirects and its body. */
  seconds: number;
  /** Of one body, once it is decompressed. */
  megabytes: number;
  redirects: number;
  /** The wait before each further attempt, in milliseconds, unless the server asks for a longer one. */
  waits: number[];
}

export const LIMITS: Limits = {
  seconds: 30,
  megabytes: 32,
  redirects: 10,
  waits: [250, 1000, 3000],
};

export interface Downloaded {
  bytes: Uint8Array;
  /** The URL that answered, after any redirects. */
  url: string;
}

const REDIRECTS = [301, 302, 303, 307, 308];

const HEADERS = {
  "accept": "application/schema+json, application/json, application/yaml;q=0.9, */*;q=0.5",
  "user-agent": `keelson/${manifest.version}`,
};

/** A server's answer that may be another in a while. */
class Busy extends Failure {
  constructor(message: string, readonly waitMs: number) {
    super(message);
  }
}

/** The wait that `Retry-After` asks for, in seconds or by a date. */
function waitAskedBy({ headers }: Response): number {
  const value = headers.get("retry-after") ?? "";
  return (/^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0;
}

/** The URL that a redirect leads to, if it may be followed. */
export function redirected(url: string, location: string): string {
  const next = URL.canParse(location, url) ? new URL(location, url).href : "";
  if (!isWebAddress(next)) throw new Failure("it redirects to something that is not on the web");
  if (url.startsWith("https:") && !next.startsWith("https:")) {
    throw new Failure("it redirects from https to http");
  }
  return next;
}

async function bodyOf({ body }: Response, megabytes: number): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of body ?? []) {
    length += piece.length;
    if (length > megabytes * 1e6) throw new Failure(`it is larger than the limit, ${megabytes} MB`);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

async function followRedirects(
  first: string,
  limits: Limits,
  signal: AbortSignal,
): Promise<Downloaded> {
  let url = first;
  for (let count = 0; count <= limits.redirects; count++) {
    const { username, password } = new URL(url);
    if (username || password) {
      throw new Failure("a URL with a user name or password is not fetched");
    }
    const response = await fetch(url, { headers: HEADERS, redirect: "manual", signal });
    const { status, headers } = response;
    if (status === 200) return { bytes: await bodyOf(response, limits.megabytes), url };
    await response.body?.cancel();
    const words = `the server answered with the status ${status}`;
    if (status === 429 || status >= 500) throw new Busy(words, waitAskedBy(response));
    const location = headers.get("location");
    if (!REDIRECTS.includes(status) || location === null) throw new Failure(words);
    url = redirected(url, location);
  }
  throw new Failure(`it redirects more than ${limits.redirects} times`);
}

async function attempt(url: string, limits: Limits): Promise<Downloaded> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), limits.seconds * 1000);
  try {
    return await followRedirects(url, limits, controller.signal);
  } catch (error) {
    if (error instanceof Failure) throw error;
    if (controller.signal.aborted) {
      throw new Failure(`it took longer than the limit, ${limits.seconds} seconds`);
    }
    // Node says "fetch failed", and keeps the reason as the cause.
    const { cause } = error as Error;
    const { code = "" } = Object(cause) as { code?: string };
    throw new Failure(`it could not be downloaded: ${wordsOf(cause ?? error) || code}`);
  } finally {
    clearTimeout(timer);
  }
}

/** Downloads a URL, and tries again where the server is busy or at fault. */
export async function download(url: string, limits: Limits = LIMITS): Promise<Downloaded> {
  for (const wait of limits.waits) {
    try {
      return await attempt(url, limits);
    } catch (error) {
      if (!(error instanceof Busy) || error.waitMs > limits.seconds * 1000) throw error;
      const waitMs = Math.max(wait, error.waitMs);
      await new Promise((resolve) => setTimeout(resolve, waitMs));
    }
  }
  return await attempt(url, limits);
}
