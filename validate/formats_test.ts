import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { SEEDED } from "../containers/_test_values.ts";
import { printed, sorts } from "./_test_helpers.ts";
import * as v from "./mod.ts";

const text = (step) => v.pipe(v.string(), step);

Deno.test("email() follows RFC 5321", () => {
  sorts(
    text(v.email()),
    [
      "a@b.co",
      "o'neil+x@mail-1.example",
      '"a b@c"@x.org',
      "a@[10.0.0.1]",
      "a@[IPv6:::1]",
      "root@localhost",
      "a@xn--p1ai.com",
    ],
    [
      "",
      "a",
      "@b",
      "a@",
      "a..b@c.de",
      ".a@b.co",
      "a@b..co",
      "a@-b.co",
      "a@b.co\n",
      "a b@c.de",
      "a@[1.2.3]",
      `${"a".repeat(65)}@b.co`,
      `a@${"b".repeat(64)}.co`,
    ],
  );
});

Deno.test("url() takes absolute URLs, of the protocols named", () => {
  sorts(text(v.url()), ["https://example.com/é?x", "mailto:a@b.co", `data:,${"a".repeat(5000)}`], [
    "example.com",
    "/x",
    "http://",
  ]);
  sorts(text(v.url({ protocols: ["HTTPS:"] })), ["Https://a.b"], ["http://a.b", " javascript:x"]);
  assertEquals(printed(text(v.url("No link")), ""), "No link");
});

Deno.test("uuid(), ipv4() and ipv6() take their usual forms", () => {
  const id = "123E4567-e89b-12d3-a456-426614174000";
  sorts(text(v.uuid()), [id], [id.slice(1), `${id}\n`, id.replaceAll("-", "")]);
  sorts(text(v.ipv4()), ["0.0.0.0", "255.1.20.199"], [
    "256.0.0.1",
    "01.2.3.4",
    "1.2.3",
    "1.2.3.4.",
  ]);
  sorts(
    text(v.ipv6()),
    ["::", "::1", "1::", "1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7::", "::ffff:1.2.3.4"],
    [
      "",
      ":",
      ":::",
      "1::2::3",
      "1:2:3:4:5:6:7",
      "1:2:3:4:5:6:7::8",
      "fe80::1%eth0",
      "12345::",
      "1.2.3.4",
      "::1.2.3",
    ],
  );
  fc.assert(fc.property(fc.ipV6(), (address) => v.is(text(v.ipv6()), address)), SEEDED);
});

Deno.test("isoDate() agrees with the calendar on every day of 400 years", () => {
  const isDate = v.guard(text(v.isoDate()));
  const pad = (n) => `${n}`.padStart(2, "0");
  const wrong = [];
  for (let year = 1800; year < 2200; year++) {
    for (let month = 0; month <= 13; month++) {
      for (let day = 0; day <= 32; day++) {
        const date = `${year}-${pad(month)}-${pad(day)}`;
        const isReal = new Date(Date.UTC(year, month - 1, day)).toISOString().startsWith(date);
        if (isDate(date) !== isReal) wrong.push(date);
      }
    }
  }
  assertEquals(wrong, []);
});

Deno.test("times need a zone, unless they may be local", () => {
  sorts(
    text(v.isoTime()),
    ["09:30:00Z", "23:59:59.999+05:30", "23:59:60Z", "15:59:60-08:00"],
    ["09:30:00", "09:30Z", "24:00:00Z", "12:00:60Z", "09:30:00+24:00"],
  );
  sorts(text(v.isoTime({ local: true })), ["09:30", "09:30:00", "09:30:00Z"], ["9:30"]);
  sorts(text(v.isoDateTime()), ["2024-02-29t09:30:00z", "1998-12-31T23:59:60Z"], [
    "2023-02-29T09:30:00Z",
    "2024-02-29T09:30:00",
  ]);
  sorts(text(v.isoDateTime({ local: true })), ["2024-02-29T09:30"], ["2024-02-29"]);
});

Deno.test("formats refuse long near misses", () => {
  const letters = Array.from(
    { length: 200_000 },
    (_, i) => String.fromCharCode(0x4e00 + i % 20_000),
  );
  const misses = ["a", "a.", "1", "1:", " ", "a-", "/"].flatMap((piece) =>
    ["", "a@", '"', "00:00:00.", "2024-01-01T00:00:60."].map((start) =>
      `${start}${piece.repeat(200_000)}!`
    )
  );
  for (const name of ["email", "uuid", "ipv4", "ipv6", "isoDate", "isoTime", "isoDateTime"]) {
    sorts(text(v[name]()), [], misses);
  }
  sorts(text(v.url()), [], [`http://${letters.join("")}`]);
});

Deno.test("the further formats follow their specifications", () => {
  const table = [
    [v.hostname(), ["a", "1host.example", "xn--4gbwdl.xn--wgbh1c", `${"a".repeat(63)}.b`], [
      "",
      "-a",
      "a-",
      "a_b",
      "a..b",
      "a.",
      "a".repeat(64),
      "a.".repeat(127) + "a",
    ]],
    [v.isoDuration(), ["P1Y2M3DT4H5M6S", "P2W", "PT0.5S", "PT1,5H", "P0D"], [
      "P",
      "PT",
      "P1DT",
      "P1H",
      "P1D2Y",
      "P1W1D",
      "P1.5DT1H",
      "-P1D",
      "p1d",
    ]],
    // The vectors of RFC 4648, section 10.
    [v.base64(), ["", "Zg==", "Zm8=", "Zm9v", "Zm9vYg==", "+/+/"], [
      "Zg",
      "Zg=",
      "Z===",
      "Zm9v\n",
      "-_-_",
      "=Zg=",
    ]],
    [v.base64url(), ["", "Zg", "Zg==", "Zm8", "-_-_"], ["Z", "Zg=", "+/+/", "Zm9v="]],
    [v.hex(), ["666F6f", "fff"], ["0x1f", "fg", " f"]],
    [v.ulid(), ["01ARZ3NDEKTSV4RRFFQ69G5FAV", "7zzzzzzzzzzzzzzzzzzzzzzzzz"], [
      "81ARZ3NDEKTSV4RRFFQ69G5FAV",
      "01ARZ3NDEKTSV4RRFFQ69G5FAI",
      "01ARZ3NDEK",
    ]],
    [v.e164(), ["+14155550123", "+6834002", "+123456789012345"], [
      "14155550123",
      "+04155550123",
      "+1234567890123456",
      "+1 415 555 0123",
    ]],
    [v.email({ tld: true }), ["a@b.co", "a@1.2.c3"], [
      "a@b.12",
      "a@1.2.3.4",
      "a@b.0x1f",
      "a@localhost",
      "a.b@c",
      "a@[1.2.3.4]",
      '"a@b.c"@d',
    ]],
  ];
  for (const [step, good, bad] of table) {
    const schema = v.pipe(v.string(), step);
    sorts(schema, good, bad);
    for (const start of ["", "P", "PT", "+", "a@"]) {
      for (const unit of ["1", "a", "a.", "1.1"]) {
        sorts(schema, [], [`${start}${unit.repeat(300_000)}!`]);
      }
    }
  }
  sorts(v.pipe(v.number(), v.safeInteger()), [2 ** 53 - 1, -1], [
    JSON.parse("9007199254740993"),
    0.5,
  ]);
});

Deno.test("url() agrees with the URL parser, whose work it often skips", () => {
  const pieces = [
    "a",
    "xn",
    "-",
    "--",
    ".",
    "0",
    "0x",
    "9",
    "99999",
    "256",
    ":",
    "/",
    "@",
    "#",
    "?",
    "%",
    "\\",
    " ",
    "\n",
    "é",
    "Z",
    "[",
    "_",
  ];
  const isUrl = v.guard(v.pipe(v.string(), v.url()));
  const parses = (text) => {
    try {
      const { hostname } = new URL(text);
      // What the parser would drop, or read as something else.
      const isMended = /\n| $|^https?:(?!\/\/[^/])|^[^?#]*\\/.test(text) ||
        (/^\d+(?:\.\d+){3}$/.test(hostname) && !text.includes(hostname));
      return !(isMended && text.startsWith("http")) && !/^ | $|\n/.test(text);
    } catch {
      return false;
    }
  };
  const texts = fc.tuple(
    fc.constantFrom("http://", "https://", "https:", ""),
    fc.array(fc.constantFrom(...pieces), { maxLength: 7 }),
  );
  fc.assert(
    fc.property(
      texts,
      ([start, rest]) => isUrl(start + rest.join("")) === parses(start + rest.join("")),
    ),
    { ...SEEDED, numRuns: 30_000 },
  );
});
