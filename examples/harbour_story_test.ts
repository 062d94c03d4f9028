import { firstIt } from "@keelson/kit/testing";
import { assertEquals } from "@std/assert";
import { api, startHarbour } from "./harbour_server.ts";
import { request } from "./request_builder.ts";

const bookings = (server) => request(`http://127.0.0.1:${server.addr.port}`).path("bookings");

/** Sends a request, holds the response to the OpenAPI document, and gives its status and body. */
async function answerTo(builder) {
  const { value, issues } = await api.response(builder.build(), await builder.send());
  assertEquals(issues, undefined);
  return [value.status, value.body];
}

firstIt("the harbour opens", startHarbour, { teardown: (server) => server.shutdown() })
  .softTapIt("a booking that ends before it starts is refused", async (server) => {
    const booking = bookings(server).post({
      boat: " ",
      from: "2027-06-09",
      to: "2027-06-02",
    });
    assertEquals(await answerTo(booking), [422, {
      boat: ["Expected a non-empty value, received an empty string"],
      to: ["Must be after the arrival"],
    }]);
  })
  .softTapIt("a search that the document does not allow is a problem", async (server) => {
    const { status, errors } = await (await bookings(server).query()("limit", 0).send()).json();
    assertEquals([status, errors[0].path], [400, ["query", "limit"]]);
  })
  .thenIt("a skipper books a week", async (server) => {
    const [status, receipt] = await answerTo(
      bookings(server).post({
        boat: " Tern",
        from: "2027-06-02",
        to: "2027-06-09",
      }),
    );
    assertEquals(status, 201);
    return receipt;
  })
  .tapIt("the harbour master finds the boat that week", async ({ id: _, ...booking }, server) => {
    const search = bookings(server).query()("on", "2027-06-05")("limit", 1);
    assertEquals(await answerTo(search), [200, [{ ...booking, boat: "Tern" }]]);
  })
  .softTapIt("the berth is free on the day it leaves", async ({ to }, server) => {
    assertEquals(await answerTo(bookings(server).query()("on", to)), [200, []]);
  });
