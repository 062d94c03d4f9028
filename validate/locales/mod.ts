/**
 * Messages for a person at a form, in ten languages. Each is a function for the `message` option. All
 * but English are model-translated, and were not reviewed by native speakers.
 *
 * ```ts
 * import * as v from "@keelson/kit/validate";
 * import { de } from "@keelson/kit/validate/locales";
 * import { assertEquals } from "@std/assert";
 *
 * const { issues } = v.safeParse(v.pipe(v.string(), v.minLength(3)), "ab", { message: de });
 * assertEquals(issues?.[0].message, "Geben Sie mindestens 3 Zeichen ein");
 * ```
 *
 * @module
 */
export { de } from "./de.ts";
export { en } from "./en.ts";
export { es } from "./es.ts";
export { fr } from "./fr.ts";
export { it } from "./it.ts";
export { ja } from "./ja.ts";
export { ko } from "./ko.ts";
export { nl } from "./nl.ts";
export { pt } from "./pt.ts";
export { zh } from "./zh.ts";
