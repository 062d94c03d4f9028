// A Hono app: a sign-up form in two languages, a PATCH route and a typed query.
import { sValidator } from "@hono/standard-validator";
import { deepMerge } from "@keelson/kit/containers";
import * as v from "@keelson/kit/validate";
import { de, en } from "@keelson/kit/validate/locales";
import { Hono } from "hono";
import { formPage } from "./form.ts";
import { type Member, Patch, type RequestContext, Search, SignUp } from "./schemas.ts";

const LANGUAGES = {
  en: { locale: en, nameTaken: "That name is taken" },
  de: { locale: de, nameTaken: "Dieser Name ist vergeben" },
};

/** The options of a run for one request: its database, its signal and its language. */
function optionsFor(request: Request, members: Member[]): v.Options {
  const isGerman = request.headers.get("accept-language")?.startsWith("de");
  const { locale, nameTaken } = LANGUAGES[isGerman ? "de" : "en"];
  const context: RequestContext = {
    // A real look-up would hand the signal to its database.
    isTaken: (name) => Promise.resolve(members.some((member) => member.name === name)),
  };
  const message = (issue: v.Issue) => v.hasCode(issue, "name_taken") ? nameTaken : locale(issue);
  return { context, signal: request.signal, message };
}

export function signUpApp(members: Member[]) {
  return new Hono()
    .get(
      "/",
      (c) => c.html(formPage(SignUp, { values: v.defaultsOf(SignUp), problems: {} })),
    )
    .post("/", async (c) => {
      const form = await c.req.formData();
      const { value, issues } = await v.safeParseAsync(
        SignUp,
        form,
        optionsFor(c.req.raw, members),
      );
      if (issues) {
        const state = { values: Object.fromEntries(form), problems: v.issuesByPath(issues) };
        return c.html(formPage(SignUp, state), 422);
      }
      const { terms: _, ...member } = value;
      members.push(member);
      return c.text(`Welcome, ${member.name}`, 201);
    })
    .patch("/members/:name", async (c) => {
      const index = members.findIndex(({ name }) => name === c.req.param("name"));
      if (index < 0) return c.notFound();
      const { value, issues } = await v.safeParseAsync(
        Patch,
        await c.req.text(),
        optionsFor(c.req.raw, members),
      );
      if (issues) return c.json(v.issuesByPath(issues), 422);
      return c.json(members[index] = deepMerge(members[index], value));
    })
    .get("/members", sValidator("query", Search), (c) => {
      const { minFeet, rig } = c.req.valid("query");
      return c.json(
        members.filter(({ boat }) => boat.feet >= minFeet && boat.rig === (rig ?? boat.rig)),
      );
    });
}
