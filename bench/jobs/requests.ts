// A web-standard request with a path parameter, a query and a JSON body, to an API of 50 resources.
import { deepStrictEqual } from "node:assert";
import { below, type Job, times, word } from "./_random.ts";

const Boat = {
  type: "object",
  required: ["name", "feet"],
  properties: {
    name: { type: "string", minLength: 1 },
    feet: { type: "number", minimum: 0 },
    crew: { type: "array", items: { type: "string" } },
  },
};

export const document = {
  openapi: "3.0.3",
  info: { title: "Harbours", version: "1" },
  components: { schemas: { Boat } },
  paths: Object.fromEntries(times(50, (i) => [`/harbour${i}/boats/{id}`, {
    put: {
      operationId: `put${i}`,
      parameters: [
        { name: "id", in: "path", required: true, schema: { type: "integer" } },
        { name: "notify", in: "query", schema: { type: "boolean" } },
      ],
      requestBody: {
        required: true,
        content: { "application/json": { schema: { $ref: "#/components/schemas/Boat" } } },
      },
      responses: { 204: { description: "Stored" } },
    },
  }])),
};

const init = (boat: object) => ({
  method: "PUT",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(boat),
});
const inputs = times(256, (i) =>
  [
    `http://localhost/harbour${i % 50}/boats/${below(999)}?notify=true`,
    init({ name: word(), feet: below(60), crew: times(3, word) }),
  ] as const);

export default {
  "request": {
    isAsync: true,
    inputs,
    async check(run) {
      for (const input of inputs) deepStrictEqual(await run(input), true);
      const [url, good] = inputs[0];
      for (const bad of [[url, init({ name: "" })], [url.replace("true", "7"), good]]) {
        deepStrictEqual(await run(bad), false);
      }
    },
  },
} satisfies Record<string, Job>;
