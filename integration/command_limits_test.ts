// The built command where room runs out: a small heap, a full disk, and streams that nobody reads.
import { assertEquals, assertMatch } from "@std/assert";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { project, run, tool, writeFiles } from "./_project.ts";

const BIN = "node_modules/@keelson/kit/bin/keelson.cjs";
const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));

const feet = { type: "number" };
const folder = project("command_limits", {
  "fleet.json": JSON.stringify({
    properties: { boats: { items: { properties: { feet } } } },
  }),
  "wide.json": JSON.stringify({
    properties: Object.fromEntries(
      listOf(2000, (index) => [`key${index}`, feet]),
    ),
  }),
  "good.json": "{}",
  "bad.json": '{"key1": ""}',
  "noted.csv": "key1,other\n1,2\n",
});
const shell = (line) => run(["bash", "-c", line], folder);

const RUNTIMES = {
  Node: `node ${BIN}`,
  Bun: `${tool("bun")} ${BIN}`,
  Deno: `${Deno.execPath()} run -RW --no-config --node-modules-dir=manual npm:@keelson/kit/cli`,
};

for (const [name, keelson] of Object.entries(RUNTIMES)) {
  Deno.test(`the command gives its verdict, on ${name}`, async () => {
    const good = await shell(`${keelson} check --schema wide.json good.json`);
    assertEquals([good.code, good.output], [0, "No issues in 1 file\n"]);
    assertEquals(
      (await shell(`${keelson} check --schema wide.json bad.json`)).code,
      1,
    );
  });

  Deno.test(`output that does not fit ends with 2 and changes no file, on ${name}`, async () => {
    if (existsSync("/dev/full")) {
      for (
        const call of ["types wide.json", "check --schema wide.json good.json"]
      ) {
        const { code, output } = await shell(`${keelson} ${call} > /dev/full`);
        assertEquals([code, output], [
          2,
          "keelson: standard output: the disk is full\n",
        ]);
      }
    }
    writeFiles(folder, { "old.ts": "old", "cut.ts": "" });
    const before = readdirSync(folder);
    for (
      const target of ["--out old.ts", "--out new/folder/new.ts", "> cut.ts"]
    ) {
      const line = `trap "" XFSZ; ulimit -f 8; ${keelson} types wide.json ${target}`;
      assertEquals((await shell(line)).code, 2, target);
    }
    assertEquals([
      readdirSync(folder),
      readFileSync(`${folder}/old.ts`, "utf8"),
    ], [before, "old"]);
  });

  Deno.test(`a stream that nobody reads changes no exit code, on ${name}`, async () => {
    // The reader has gone by the time that `wait` returns.
    const hungUp = "exec 3> >(true); wait $!;";
    for (const streams of ["2>&3", ">&3", "2>&-"]) {
      const check = `${hungUp} ${keelson} check --schema wide.json noted.csv`;
      assertEquals((await shell(`${check} ${streams}`)).code, 0, streams);
      assertEquals(
        (await shell(`${check} nowhere.json ${streams}`)).code,
        2,
        streams,
      );
    }
  });
}

const FLEETS = {
  yaml: [
    "boats:\n",
    (id, feet) => `  - id: ${id}\n    name: Boat ${id}\n    feet: ${feet}\n`,
  ],
  toml: [
    "",
    (id, feet) => `[[boats]]\nid = ${id}\nname = "Boat ${id}"\nfeet = ${feet}\n`,
  ],
};

for (
  const [format, megabytes, heap] of [["yaml", 5, 256], ["toml", 3, 256], [
    "yaml",
    16,
    1024,
  ], ["toml", 16, 1024]]
) {
  Deno.test(`${megabytes} MB of ${format} fit a heap of ${heap} MB, and an issue has its line`, async () => {
    const [head, boat] = FLEETS[format];
    const count = Math.floor(megabytes * 1e6 / boat(100_000, 31).length) - 1;
    const text = head +
      listOf(count, (index) => boat(100_000 + index, index === count - 1 ? '""' : 31)).join("");
    writeFiles(folder, { [`large.${format}`]: text });
    const { code, output } = await shell(
      `node --max-old-space-size=${heap} ${BIN} check --schema fleet.json large.${format}; code=$?; rm large.${format}; exit $code`,
    );
    assertEquals(code, 1, output);
    const line = text.split("\n").length - 1;
    assertMatch(
      output,
      new RegExp(
        `^large.${format}:${line}:\\d+: boats\\[${count - 1}\\].feet: `,
      ),
    );
  });
}

const CROWDS = {
  "tables.toml": "[[a]]\n".repeat(2_600_000),
  "dotted.toml": listOf(1_000_000, (index) => `k${index}.a.b=1\n`).join(""),
  "pairs.yaml": `[${"a: ,".repeat(3_900_000)}]`,
  "objects.json": `[${"{},".repeat(20_000_000)}1]`,
};

Deno.test("a file whose values would not fit the heap is refused, and the others are checked", async () => {
  writeFiles(folder, CROWDS);
  const names = Object.keys(CROWDS).join(" ");
  const { code, output } = await shell(
    `node --max-old-space-size=1024 ${BIN} check --schema wide.json ${names} good.json; code=$?; rm ${names}; exit $code`,
  );
  assertEquals(code, 2, output);
  for (const name of Object.keys(CROWDS)) {
    assertMatch(
      output,
      new RegExp(`${name}: its values need a heap of about \\d+ MB, and the limit`),
    );
  }
  assertMatch(output, /1 file; 4 could not be checked/);
});
