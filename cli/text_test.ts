import { assertEquals, assertRejects } from "@std/assert";
import { Buffer } from "node:buffer";
import { Failure } from "./failure.ts";
import { Undecodable, wholeText } from "./text.ts";

/** A file is read in pieces of this many bytes. */
const PIECE = 65_536;

async function textOf(content, manner, megabytes = 1) {
  const path = Deno.makeTempFileSync();
  try {
    Deno.writeFileSync(path, Buffer.from(content));
    return await wholeText(path, megabytes, manner);
  } finally {
    Deno.removeSync(path);
  }
}

Deno.test("line ends and characters are the same wherever a piece ends", async () => {
  const tail = "\r\n\r\r\n\n\ré€😀\r\n\ufeff\r";
  const read = "\n\n\n\n\né€😀\n\ufeff\n";
  for (let before = 0; before <= 24; before++) {
    const head = "x".repeat(PIECE - before);
    assertEquals((await textOf(head + tail)).slice(head.length), read);
    assertEquals((await textOf(head + tail, { keepsReturns: true })).slice(head.length), tail);
    const half = "x".repeat(PIECE / 2 - before);
    assertEquals(
      (await textOf(Buffer.from(`\ufeff${half}${tail}`, "utf16le"))).slice(half.length),
      read,
    );
  }
});

Deno.test("a line feed that starts a piece belongs only to a return right before it", async () => {
  const line = "x".repeat(PIECE - 1);
  assertEquals(await textOf(`${line}\r\n${line}\n`), `${line}\n${line}\n`);
});

Deno.test("each encoding is told, and its mark is no part of the text", async () => {
  for (
    const [bytes, text, encoding] of [
      ["é", "é"],
      ["", ""],
      ["\ufeffé", "é", "UTF-8 with a byte-order mark"],
      [Buffer.from("\ufeffé", "utf16le"), "é", "UTF-16"],
      [Buffer.from("aé", "utf16le").swap16(), "aé", "UTF-16"],
      [[0x80, 0x20, 0xe9], "€ é", "Windows-1252"],
      [
        Buffer.from(`${"x".repeat(PIECE - 1)}éa`, "latin1"),
        `${"x".repeat(PIECE - 1)}éa`,
        "Windows-1252",
      ],
    ]
  ) {
    let told;
    const found = await textOf(bytes, { allowsLegacy: true, onEncoding: (name) => told = name });
    assertEquals([found, told], [text, encoding]);
  }
});

Deno.test("bytes that would have to be guessed at are refused", async () => {
  const mixed = Buffer.concat([Buffer.from(`é${"x".repeat(PIECE)}`), Buffer.of(0xe9)]);
  await assertRejects(() => textOf(mixed, { allowsLegacy: true }), Undecodable);
  for (const bytes of [[0x61, 0xe2, 0x82], [0xff, 0xfe, 0x61], [0x61, 0, 0, 0]]) {
    await assertRejects(() => textOf(bytes), Undecodable);
  }
});

Deno.test("a text may be as long as its limit, and no longer", async () => {
  assertEquals((await textOf("x".repeat(1e6))).length, 1e6);
  await assertRejects(() => textOf("x".repeat(1e6 + 1)), Failure, "larger than 1 MB");
});
