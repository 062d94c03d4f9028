// A small HTTP API for booking berths. harbour.yaml describes it, and `keelson types` has written
// harbour_api.ts from that. harbour_story_test.ts tells a story against it.
import * as v from "@keelson/kit/validate";
import { fromOpenApi, type OpenApi } from "@keelson/kit/validate/openapi";
import { type Booking, document, type Operations } from "./harbour_api.ts";

/** Checks requests to the harbour, and its responses. */
export const api: OpenApi<Operations> = fromOpenApi<Operations>(document);

// A document cannot say that a stay ends after it starts. A schema can.
const Stay = v.pipe(
  v.object({ boat: v.pipe(v.string(), v.trim(), v.nonEmpty()), from: v.string(), to: v.string() }),
  v.checkFields(["from", "to"], ({ from, to }) => from < to, "Must be after the arrival"),
);

/** Serves `/bookings` on a free port of the loopback interface. */
export function startHarbour(): Deno.HttpServer<Deno.NetAddr> {
  const bookings: Booking[] = [];
  const handle = api.serve({
    book({ body }) {
      const { ok, value, issues } = Stay(body);
      if (!ok) return { status: 422, body: v.issuesByPath(issues) };
      return { status: 201, body: { id: bookings.push(value), ...value } };
    },
    search({ query: { on, limit } }) {
      const found = bookings.filter(({ from, to }) => !on || (from <= on && on < to));
      return { status: 200, body: found.slice(0, limit) };
    },
  });
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, handle);
}
