// A row of a CSV file, all text, for a library that turns it into typed values.
import { deepStrictEqual } from "node:assert";

export const RIGS = ["sloop", "ketch", "yawl"];

const typed = Array.from({ length: 256 }, (_, i) => ({
  id: 1000 + i * 7,
  name: `Boat ${i}`,
  rig: RIGS[i % 3],
  feet: 20 + i / 4,
  crew: i % 9,
  insured: i % 2 === 0,
  harbour: `Harbour ${i % 17}`,
  built: 1950 + i % 70,
}));
const inputs = JSON.parse(
  JSON.stringify(typed, (key, value) => key && typeof value !== "object" ? `${value}` : value),
);

export default {
  "CSV row": {
    inputs,
    check(run) {
      deepStrictEqual(inputs.map((row) => run(row)), typed);
      deepStrictEqual([run({ ...inputs[0], feet: "long" }), inputs[0].id], [undefined, "1000"]);
    },
  },
};
