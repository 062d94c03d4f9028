import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { inFolder, posixTest } from "./_test_command.ts";
import { redirect, serving } from "./_test_server.ts";

/** Calls `action` with a server, and with a folder whose files `filesFor` makes from the server's origin. */
const withServer = (routes, filesFor, action) =>
  serving(
    routes,
    (server) => inFolder(filesFor(server.origin), (tools) => action({ ...server, ...tools })),
  );

/** A repository with one file, whose schema is at `path` on the server. */
const oneFile = (path = "/s.json") => (origin) => ({
  "keelson.json": { refs: "refs", files: [{ match: "a.json", schema: origin + path }] },
  "a.json": {},
});

/** All that is below a folder, with the text of each file. */
const contentsOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true }).sort().map((name) => [
      name,
      statSync(`${folder}/${name}`).isFile() && readFileSync(`${folder}/${name}`, "utf8"),
    ]),
  );

const copiesIn = (folder) =>
  readdirSync(`${folder}/refs`).filter((name) => name.includes(".fetched."));

/** The keys that `check` finds missing, as `file key`. It has no permission for the network. */
async function missingKeys(keelson) {
  const { out, err } = await keelson("check --format json");
  assertEquals(err.replace(/.*: note: .*\n/g, ""), "");
  return JSON.parse(out).map(({ file, path }) => `${file} ${path}`).sort();
}

async function expectFetched(keelson) {
  const result = await keelson("fetch");
  assertEquals(result.code, 0, result.err);
  return result;
}

Deno.test("fetch gets the catalog, what files need and what that refers to, and check is then offline", () =>
  withServer({
    "/api/catalog.json": {
      schemas: [
        { fileMatch: ["tool.yml"], url: "../tool" },
        { fileMatch: ["absent.yml"], url: "/unneeded.json" },
      ],
    },
    "/tool": "required: [tool]\nallOf: [{ $ref: 'parts/a.json#/$defs/a' }]",
    "/parts/a.json": {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      $defs: { a: { required: ["a"], $ref: "b.json" }, back: { $ref: "/tool" } },
      examples: [{ $ref: "/data.json" }],
    },
    "/parts/b.json": {
      required: ["b"],
      properties: { default: { $ref: "own" }, x: { $id: "own" } },
    },
    "/entry.json": '\ufeff{ "required": ["entry"] }',
    "/own.json": { required: ["own"] },
    "/shared.json": { required: ["shared"] },
  }, (origin) => ({
    "keelson.json": {
      refs: "deep/../refs",
      catalog: `${origin}/api/catalog.json`,
      ignore: ["ignored.json"],
      files: [
        { match: ".github/*.yml", schema: `${origin}/entry.json#` },
        { match: "local.toml", schema: "local.schema" },
        { match: "*.csv", schema: "not-built-yet.json" },
        { match: "module.txt", schema: "throws.js" },
      ],
    },
    "local.schema": { $ref: `${origin}/shared.json` },
    "local.toml": "",
    ".github/ci.yml": "{}",
    "app/tool.yml": "{}",
    "own.json": { $schema: `${origin}/own.json` },
    "ignored.json": { $schema: `${origin}/unneeded.json` },
    "module.txt": "",
    "throws.js": "throw new Error('ran');",
  }), async ({ keelson, folder, routes, requests }) => {
    assertMatch(
      (await keelson("check own.json")).err,
      /own.json is not here; run keelson fetch\n$/,
    );
    const { out } = await expectFetched(keelson);
    assertEquals(requests.toSorted(), Object.keys(routes).sort());
    assertMatch(out, /^(?:added: http:.*\n){7}refs is up to date, with 7 copies\n$/);
    Deno.removeSync(`${folder}/module.txt`);
    assertEquals(await missingKeys(keelson), [
      ".github/ci.yml entry",
      "app/tool.yml a",
      "app/tool.yml b",
      "app/tool.yml tool",
      "local.toml shared",
      "own.json own",
    ]);
    const before = contentsOf(folder);
    assertEquals((await expectFetched(keelson)).out, "refs is up to date, with 7 copies\n");
    assertEquals(contentsOf(folder), before);
  }));

Deno.test("fetch --check tells what is missing, stale or not needed, and writes nothing", () =>
  withServer(
    { "/s.json": { $ref: "t.json" }, "/t.json": { required: ["t"] } },
    oneFile(),
    async (tools) => {
      const { keelson, folder, routes, origin, write } = tools;
      async function expectStale(...lines) {
        const before = contentsOf(folder);
        const { code, out } = await keelson("fetch --check", "", { permissions: ["-R", "-W"] });
        assertEquals([code, out.replaceAll(origin, "").trim().split("\n")], [1, lines]);
        assertEquals(contentsOf(folder), before);
        await expectFetched(keelson);
        assertEquals((await keelson("fetch --check")).code, 0);
      }
      await expectStale("missing: /s.json", "missing: /t.json");
      const copy = `refs/${copiesIn(folder).find((name) => name.includes("-t-"))}`;
      write(copy, '{\r\n  "required": [\r\n    "t"\r\n  ]\r\n}\r\n');
      assertEquals((await keelson("fetch --check")).code, 0);
      write(copy, {});
      await expectStale("stale: /t.json");
      write("refs/keelson.refs.json", "<<<<<<< ours");
      assertEquals((await keelson("check")).code, 2);
      await expectStale("missing: /s.json", "missing: /t.json");
      write("refs/mine.json", {});
      routes["/s.json"] = "required: [s]";
      await expectStale("stale: /s.json", "not needed: /t.json");
      assertEquals([copiesIn(folder).length, existsSync(`${folder}/refs/mine.json`)], [1, true]);
      assertEquals(await missingKeys(keelson), ["a.json s"]);
    },
  ));

Deno.test("a failure leaves refs as it was", () =>
  withServer({ "/s.json": { $ref: "t.json" } }, oneFile(), async ({ keelson, folder, routes }) => {
    async function expectFailure(words) {
      const before = contentsOf(folder);
      const { code, err } = await keelson("fetch");
      assertEquals(code, 2, words);
      assertStringIncludes(err, words);
      assertEquals(contentsOf(folder), before);
    }
    await expectFailure("t.json: the server answered with the status 404");
    routes["/t.json"] = {};
    await expectFetched(keelson);
    routes["/s.json"] = { $ref: "t.json", title: "Changed" };
    for (
      const [answer, words] of [
        [undefined, "404"],
        ["<!doctype html><p>Sign in: here", "web page"],
        ['{"type": "obj', "syntax error"],
        ["Not here", "no schema"],
        ["", "no schema"],
        [() => new Response(new Uint8Array([0x7b, 0xc5, 0x7d])), "UTF-8"],
        [{ type: 1 }, "t.json#/type must be"],
      ]
    ) {
      routes["/t.json"] = answer;
      await expectFailure(words);
    }
    // The first copy has been replaced by the time that the second cannot be.
    routes["/t.json"] = { title: "Changed" };
    const second = `${folder}/refs/${copiesIn(folder).sort()[1]}`;
    Deno.removeSync(second);
    Deno.mkdirSync(second);
    await expectFailure("is a folder");
  }));

Deno.test("a reference starts from the URL that answered, and a copy goes by that and by its $id", () =>
  withServer(
    {
      "/s.json": redirect("/v2/s.json?signature=secret"),
      "/v2/s.json": { $ref: "t.json" },
      "/v2/t.json": { $id: "/nowhere/t.json", required: ["t"], $ref: "u.json" },
      "/v2/u.json": { required: ["u"], $ref: "v.json" },
      "/v2/v.json": { required: ["v"] },
    },
    oneFile(),
    async ({ keelson, origin, write, folder }) => {
      assertEquals((await expectFetched(keelson)).err, "");
      assert(!JSON.stringify(contentsOf(folder)).includes("secret"));
      write("b.json", { $schema: `${origin}/nowhere/t.json` });
      write("c.json", { $schema: `${origin}/v2/s.json` });
      const all = ["a", "b", "c"].flatMap((file) => [..."tuv"].map((key) => `${file}.json ${key}`));
      assertEquals(await missingKeys(keelson), all);
      assertEquals((await expectFetched(keelson)).err, "");
      assertEquals(await missingKeys(keelson), all);
      assertStringIncludes(
        (await keelson(`check --schema ${origin}/s.json --refs refs a.json`)).out,
        "3 issues",
      );
    },
  ));

Deno.test("a schema that claims another's $id does not take its place", () =>
  withServer(
    {
      "/s.json": { $id: "/t.json", required: ["s"] },
      "/t.json": { required: ["t"] },
    },
    (origin) => ({ ...oneFile()(origin), "b.json": { $schema: `${origin}/t.json` } }),
    async ({ keelson, routes }) => {
      await expectFetched(keelson);
      assertEquals(await missingKeys(keelson), ["a.json s", "b.json t"]);
      delete routes["/t.json"];
      assertEquals((await keelson("fetch")).code, 2);
    },
  ));

Deno.test("a dead reference that no file reaches is a note, and a copy made by hand is kept", () =>
  withServer({
    "/s.json": { $ref: "private.json", $defs: { dead: { $ref: "gone.json" } } },
    "/public.json": { required: ["public"] },
  }, (origin) => ({
    ...oneFile()(origin),
    "refs/private.json": {
      $id: `${origin}/private.json`,
      allOf: [{ $ref: "public.json" }, { $ref: "beside.json" }],
    },
    "refs/beside.json": { required: ["beside"] },
  }), async ({ keelson, requests }) => {
    const { err } = await expectFetched(keelson);
    assertMatch(err, /note: .*gone.json: .*404\n.*private.json: note: it stands in/);
    assertEquals(requests.toSorted(), ["/gone.json", "/public.json", "/s.json"]);
    assertEquals(await missingKeys(keelson), ["a.json beside", "a.json public"]);
  }));

posixTest("fetch writes only inside refs, whatever a URL or the index says", () => {
  const paths = [
    "/..%2f..%2fout.json",
    "/%2e%2e%5cout.json",
    "/CON",
    "/con",
    "/a/",
    "/",
    `/${"x".repeat(400)}`,
  ];
  const routes = Object.fromEntries(paths.map((path, i) => [path, { required: [`${i}`] }]));
  routes["/s.json"] = { allOf: paths.map(($ref) => ({ $ref })) };
  return withServer(routes, (origin) => ({
    ...oneFile()(origin),
    "mine.json": "mine",
    "refs/keelson.refs.json": { copies: { [`${origin}/s.json`]: { file: "../mine.json" } } },
  }), async ({ keelson, folder }) => {
    const outside = () =>
      Object.entries(contentsOf(folder)).filter(([name]) => !/^refs\/[\w.-]+$/.test(name));
    const before = outside();
    assertStringIncludes((await keelson("check")).err, "no list of copies");
    await expectFetched(keelson);
    assertEquals((await missingKeys(keelson)).length, paths.length);
    const copy = `${folder}/refs/${copiesIn(folder)[0]}`;
    Deno.removeSync(copy);
    Deno.symlinkSync(`${folder}/mine.json`, copy);
    await expectFetched(keelson);
    assertEquals(outside(), before);
  });
});

Deno.test("a downloaded schema or catalog never has a local file read", () =>
  withServer({}, (origin) => ({
    "keelson.json": { refs: "refs", files: [{ match: "a.json", schema: "local.schema" }] },
    "local.schema": {
      $id: `${origin}/local.json`,
      allOf: [{ $ref: "s.json" }, { $ref: "part.schema" }],
    },
    "part.schema": { required: ["part"] },
    "private.schema": { required: ["secret"] },
    "a.json": {},
  }), async ({ keelson, folder, routes, origin, write }) => {
    async function expectRefusal(line) {
      const { code, out, err } = await keelson(line);
      assertEquals([code, (out + err).includes("secret")], [2, false], line + err);
    }
    routes["/s.json"] = {};
    await expectFetched(keelson);
    assertEquals(await missingKeys(keelson), ["a.json part"]);
    const file = `file://${folder}/private.schema`;
    for (
      const schema of [
        { $ref: file },
        { $id: `file://${folder}/x.json`, $ref: "private.schema" },
        { $ref: "#/examples/0", examples: [{ $ref: file }] },
        { $ref: "private.schema" },
        { $ref: "..%2fprivate.schema" },
      ]
    ) {
      routes["/s.json"] = schema;
      await expectRefusal("fetch");
      write(`refs/${copiesIn(folder)[0]}`, schema);
      await expectRefusal("check");
    }
    routes["/catalog.json"] = { schemas: [{ fileMatch: ["a.json"], url: file }] };
    write("keelson.json", { refs: "refs", catalog: `${origin}/catalog.json` });
    await expectRefusal("fetch");
  }));

Deno.test("fetch takes a few files at once", async () => {
  const names = Array.from({ length: 20 }, (_, i) => `/${i}.json`);
  const { promise: isCrowded, resolve } = Promise.withResolvers();
  let running = 0;
  let most = 0;
  // No answer is given until six are waited for, so one download after another would never end.
  async function answer() {
    most = Math.max(most, ++running);
    if (running === 6) resolve();
    await isCrowded;
    running--;
    return new Response("{}");
  }
  const routes = Object.fromEntries(names.map((name) => [name, answer]));
  routes["/s.json"] = { anyOf: names.map(($ref) => ({ $ref })) };
  await withServer(routes, oneFile(), ({ keelson }) => expectFetched(keelson));
  assertEquals(most, 6);
});

Deno.test("fetch says what it lacks", () =>
  inFolder({}, async ({ keelson, write }) => {
    for (
      const [config, line, words] of [
        [undefined, "fetch", "needs a keelson.json"],
        [{}, "fetch", '"refs"'],
        [{ refs: "keelson.json" }, "fetch", "no folder"],
        [{ refs: "refs" }, "fetch a.json", "takes no files"],
      ]
    ) {
      if (config) write("keelson.json", config);
      const { code, err } = await keelson(line);
      assertEquals(code, 2, line);
      assertStringIncludes(err, words);
    }
  }));

Deno.test("a copy is not stale for a redirect that leads elsewhere to the same schema", () =>
  withServer(
    { "/s.json": redirect("/1.json"), "/1.json": {}, "/2.json": {} },
    oneFile(),
    async ({ keelson, routes }) => {
      await expectFetched(keelson);
      routes["/s.json"] = redirect("/2.json");
      assertEquals((await keelson("fetch --check")).code, 0);
    },
  ));

Deno.test("the copy of a part that no file reaches outlasts a server that is down", () =>
  withServer(
    { "/s.json": { $defs: { spare: { $ref: "t.json" } } }, "/t.json": {} },
    oneFile(),
    async ({ keelson, routes, folder }) => {
      await expectFetched(keelson);
      delete routes["/t.json"];
      assertStringIncludes((await expectFetched(keelson)).err, "404");
      assertEquals(copiesIn(folder).length, 2);
    },
  ));

Deno.test("fetch gets an entry's schema before any file has it, so that its advice holds", () =>
  withServer({ "/s.json": { required: ["s"] } }, (origin) => ({
    "keelson.json": { refs: "refs", files: [{ match: "dist/*", schema: `${origin}/s.json` }] },
    ".gitignore": "dist",
  }), async ({ keelson, write, origin }) => {
    await expectFetched(keelson);
    write("dist/a.json", {});
    assertEquals((await keelson("check dist/a.json")).code, 1);
    assertEquals((await keelson("fetch --check")).code, 0);
    assertMatch(
      (await keelson(`check --schema ${origin}/t.json dist/a.json`)).err,
      /give the schema an entry, and run keelson fetch\n$/,
    );
  }));

Deno.test("a copy outlasts a syntax error in the file that names it", () =>
  withServer({ "/s.json": {} }, (origin) => ({
    "keelson.json": { refs: "refs" },
    "a.json": { $schema: `${origin}/s.json` },
  }), async ({ keelson, write, folder, origin }) => {
    await expectFetched(keelson);
    const before = contentsOf(`${folder}/refs`);
    write("a.json", `{ "$schema": "${origin}/s.json",\n<<<<<<< ours`);
    assertMatch((await expectFetched(keelson)).err, /^keelson: a.json: note: .*no copy is removed/);
    assertEquals(contentsOf(`${folder}/refs`), before);
    write("a.json", '{ "a": { "$schema": 1 }, "a": 2 }');
    await expectFetched(keelson);
    assertEquals(copiesIn(folder), []);
  }));
