import { firstIt } from "@keelson/kit/testing";
import { assertEquals } from "@std/assert";
import { startHarbour } from "./harbour_server.ts";
import { request } from "./request_builder.ts";

const bookings = (server) => request(`http://127.0.0.1:${server.addr.port}`).path("bookings");
const answerOf = async (response) => [response.status, await response.json()];

firstIt("the harbour opens", startHarbour, { teardown: (server) => server.shutdown() })
  .softTapIt("a booking that ends before it starts is refused", async (server) => {
    const response = await bookings(server).post({
      boat: " ",
      from: "2027-06-09",
      to: "2027-06-02",
    }).send();
    assertEquals(await answerOf(response), [422, {
      boat: ["Expected a non-empty value, received an empty string"],
      to: ["Must be after the arrival"],
    }]);
  })
  .thenIt("a skipper books a week", async (server) => {
    const response = await bookings(server).post({
      boat: " Tern",
      from: "2027-06-02",
      to: "2027-06-09",
    }).send();
    assertEquals(response.status, 201);
    return response.json();
  })
  .tapIt("the harbour master finds the boat that week", async ({ id: _, ...booking }, server) => {
    const response = await bookings(server).query()("on", "2027-06-05")("limit", 1).send();
    assertEquals(await answerOf(response), [200, [{ ...booking, boat: "Tern" }]]);
  })
  .softTapIt("the berth is free on the day it leaves", async ({ to }, server) => {
    assertEquals(await answerOf(await bookings(server).query()("on", to).send()), [200, []]);
  });
