// What the sign-up app takes in. One schema gives the form, its check, and the body of a PATCH.
import * as v from "@keelson/kit/validate";

/** What a rule may use of the request that it runs for. */
export interface RequestContext {
  isTaken(name: string, signal?: AbortSignal): Promise<boolean>;
}

const isFree = v.withRun(async (name: string, { context, signal }: v.Run<RequestContext>) =>
  await context.isTaken(name, signal) ? { code: "name_taken" } : undefined
);

export const Member = v.object({
  name: v.pipe(
    v.string(),
    v.trim(),
    v.minLength(2),
    v.refineAsync(isFree),
    v.meta({ title: "Name" }),
  ),
  email: v.pipe(v.string(), v.email(), v.meta({ title: "Email" })),
  boat: v.object({
    rig: v.withDefault(v.pipe(v.oneOf(["sloop", "ketch"]), v.meta({ title: "Rig" })), "sloop"),
    feet: v.withDefault(v.pipe(v.number(), v.min(8), v.meta({ title: "Length in feet" })), 24),
  }),
});
export type Member = v.Infer<typeof Member>;

export const SignUp = v.coerce(v.extend(Member, {
  terms: v.pipe(v.literal(true), v.meta({ title: "I accept the terms" })),
}));
export const Patch = v.json(v.deepPartial(Member));
export const Search = v.coerceQuery(
  v.object({ minFeet: v.number(), rig: v.optional(Member.shape.boat.shape.rig) }),
);
