// Makes a Response of what a handler gives.
import { misuse } from "../../containers/_misuse.ts";
import { isRecord, tagOf } from "../../containers/_own.ts";
import { isJsonType } from "../_source/media_types.ts";
import { jsonTextOf } from "./json_text.ts";
import { isBodiless, type OperationModel } from "./model.ts";
import type { ParameterModel } from "./parameter_model.ts";
import { bodyFor } from "./serve_bodies.ts";
import type { ReplyOf } from "./typed.ts";

type Reply = ReplyOf<unknown, never>;

/** The text of a header's value, in the style `simple` unless the document says that it is JSON. */
function textOf(value: unknown, declared: ParameterModel | undefined): string {
  if (isJsonType(declared?.media?.range) && typeof value !== "string") return jsonTextOf(value);
  if (tagOf(value) === "Date") return (value as Date).toUTCString();
  if (tagOf(value) !== "Object") return `${value}`;
  const entries = Object.entries(value as object).filter(([, part]) => part !== undefined);
  return entries.map((entry) => entry.join(declared?.style.explodes ? "=" : ",")).join(",");
}

function headersOf(given: Reply["headers"] = {}, declared: ParameterModel[]): Headers {
  if (Symbol.iterator in given) return new Headers(given as Headers);
  const headers = new Headers();
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || value === null) continue;
    const key = name.toLowerCase();
    const model = declared.find((header) => header.name.toLowerCase() === key);
    // Cookies cannot share a line.
    const values = key === "set-cookie" ? [value].flat() : [value];
    for (const one of values) headers.append(name, textOf(one, model));
  }
  return headers;
}

/** Whether a value is a Response, of any realm or library. */
const isResponse = (value: unknown): value is Response =>
  typeof (value as Response | undefined)?.clone === "function";

/** The response for what the handler under `key` gave. */
export function responseFor(reply: unknown, key: string, model: OperationModel): Response {
  if (isResponse(reply)) return reply;
  const words = `what the handler of ${JSON.stringify(key)} gives`;
  if (!isRecord(reply)) misuse("serve", words, "a Response or an object with a status", reply);
  const { status, body, headers: given } = reply as unknown as Reply;
  if (!Number.isInteger(status) || status < 200 || status > 599) {
    misuse("serve", `the status in ${words}`, "an integer from 200 to 599", status, RangeError);
  }
  const { content = [], headers: declared = [] } = model.responseFor(status) ?? {};
  const headers = headersOf(given ?? undefined, declared);
  const hasNoBody = body === undefined || (body === null && !content.length);
  // A document may describe content for a 204, and then the types ask for it. HTTP has the last word.
  if (hasNoBody || (isBodiless(status) && content.length)) {
    return new Response(null, { status, headers });
  }
  if (isBodiless(status)) misuse("serve", `the body of a ${status}`, "absent", body);
  return new Response(bodyFor(body, content, headers), { status, headers });
}
