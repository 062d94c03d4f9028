// A small HTTP API for booking berths. harbour_story_test.ts tells a story against it.
import * as v from "@keelson/kit/validate";

const day = v.pipe(v.string(), v.isoDate());
const Booking = v.json(v.pipe(
  v.object({ boat: v.pipe(v.string(), v.trim(), v.nonEmpty()), from: day, to: day }),
  v.checkFields(["from", "to"], ({ from, to }) => from < to, "Must be after the arrival"),
));
const Search = v.coerce(
  v.object({
    on: v.optional(day),
    limit: v.withDefault(v.pipe(v.number(), v.integer(), v.min(1)), 20),
  }),
);

const refuse = (issues: v.Issue[]) => Response.json(v.issuesByPath(issues), { status: 422 });

/** Serves `/bookings` on a free port of the loopback interface. */
export function startHarbour(): Deno.HttpServer<Deno.NetAddr> {
  const bookings: v.Infer<typeof Booking>[] = [];
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const { pathname, searchParams } = new URL(request.url);
    if (pathname !== "/bookings") return new Response(null, { status: 404 });
    if (request.method === "POST") {
      const { ok, value, issues } = Booking(await request.text());
      return ok
        ? Response.json({ id: bookings.push(value), ...value }, { status: 201 })
        : refuse(issues);
    }
    const { ok, value, issues } = Search(searchParams);
    if (!ok) return refuse(issues);
    const { on, limit } = value;
    return Response.json(
      bookings.filter(({ from, to }) => !on || (from <= on && on < to)).slice(0, limit),
    );
  });
}
