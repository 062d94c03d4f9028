// A listing with checks on most fields. The job is to make its schema, and no more.
import { deepStrictEqual, ok } from "node:assert";
import { below, type Job, parsed, times, word } from "./_random.ts";

export const KINDS = ["sail", "motor", "row"] as const;
export const POSTCODE = /^\d{4} ?[A-Z]{2}$/;

const review = () => ({
  stars: 1 + below(5),
  title: word(),
  text: word(),
  by: word(),
});

const listing = () => ({
  id: 1 + below(1e6),
  title: word(),
  kind: KINDS[below(3)],
  price: 1 + below(1e4),
  discount: below(2) ? null : below(100),
  owner: {
    name: word(),
    email: `${word()}@${word()}.org`,
    postcode: `${1000 + below(9000)} AB`,
  },
  drive: below(2) ? { type: "engine", hp: 1 + below(300) } : { type: "sails", area: 1 + below(90) },
  tags: times(1 + below(3), word),
  reviews: times(4, review),
});

/** It has ten issues. */
function badListing() {
  const { owner: { name: _, ...owner }, reviews: [a, b, c, d], ...rest } = listing();
  return {
    ...rest,
    title: "",
    kind: "steam",
    price: -1,
    discount: 120,
    owner: { ...owner, postcode: word() },
    drive: { type: "oars" },
    reviews: [a, { ...b, stars: 6 }, { ...c, title: word().repeat(40) }, {
      ...d,
      by: null,
    }],
  };
}

const [good, bad] = [parsed(listing), parsed(badListing)];

export default {
  "create a listing's schema": {
    inputs: good,
    check(fn) {
      type Standard = {
        "~standard": { validate(input: unknown): { issues?: unknown[] } };
      };
      const schema = fn(undefined) as Standard;
      ok(schema !== fn(undefined));
      for (const input of good) ok(!schema["~standard"].validate(input).issues);
      for (const input of bad) {
        deepStrictEqual(schema["~standard"].validate(input).issues?.length, 10);
      }
    },
  },
} satisfies Record<string, Job>;
