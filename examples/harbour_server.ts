// A small HTTP API for booking berths, behind its own OpenAPI document. harbour_story_test.ts tells a
// story against it.
import * as v from "@keelson/kit/validate";
import { fromOpenApi, type OpenApi, toProblem } from "@keelson/kit/validate/openapi";

const day = v.pipe(v.string(), v.isoDate());
const Booking = v.pipe(
  v.object({ boat: v.pipe(v.string(), v.trim(), v.nonEmpty()), from: day, to: day }),
  v.checkFields(["from", "to"], ({ from, to }) => from < to, "Must be after the arrival"),
);

const json = (description: string, name: string) => ({
  description,
  content: { "application/json": { schema: { $ref: `#/components/schemas/${name}` } } },
});

const document = {
  openapi: "3.1.0",
  info: { title: "Harbour", version: "1.0.0" },
  components: v.toComponents({
    Booking,
    Bookings: v.array(Booking),
    Receipt: v.object({ id: v.number(), boat: v.string(), from: day, to: day }),
    Refusal: v.record(v.string(), v.array(v.string())),
  }),
  paths: {
    "/bookings": {
      get: {
        operationId: "search",
        parameters: [
          { name: "on", in: "query", schema: { type: "string", format: "date" } },
          { name: "limit", in: "query", schema: { type: "integer", minimum: 1 } },
        ],
        responses: { 200: json("The bookings", "Bookings") },
      },
      post: {
        operationId: "book",
        requestBody: { ...json("A stay", "Booking"), required: true },
        responses: { 201: json("The booking", "Receipt"), 422: json("What is wrong", "Refusal") },
      },
    },
  },
};

/** Checks requests to the harbour, and its responses. */
export const api: OpenApi = fromOpenApi(document);

/** Serves `/bookings` on a free port of the loopback interface. */
export function startHarbour(): Deno.HttpServer<Deno.NetAddr> {
  const bookings: v.Infer<typeof Booking>[] = [];

  function book(body: unknown): Response {
    // A document cannot say that a stay ends after it starts. The schema can.
    const { ok, value, issues } = Booking(body);
    return ok
      ? Response.json({ id: bookings.push(value), ...value }, { status: 201 })
      : Response.json(v.issuesByPath(issues), { status: 422 });
  }

  function search({ on, limit = 20 }: { on?: string; limit?: number }): Response {
    return Response.json(
      bookings.filter(({ from, to }) => !on || (from <= on && on < to)).slice(0, limit),
    );
  }

  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const { ok, value, issues } = await api.request(request);
    if (!ok) return toProblem(issues);
    return value.operationId === "book" ? book(value.body) : search(value.query);
  });
}
