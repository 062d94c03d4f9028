// Renders a form for any object schema, from what `inspect` says of it.
import { obj } from "@keelson/kit/fp";
import * as v from "@keelson/kit/validate";
import { html } from "hono/html";

/** The values of the fields, nested or by dotted name, and their messages by that name. */
export interface FormState {
  values: Record<string, unknown>;
  problems: Record<string, string[]>;
}

function control(view: v.Inspected, name: string, value: unknown) {
  if (view.kind === "oneOf") {
    const options = view.values.map((one) =>
      html`<option ${one === value ? "selected" : ""}>${one}</option>`
    );
    return html`<select name="${name}">${options}</select>`;
  }
  if (view.kind === "boolean" || view.kind === "literal") {
    return html`<input type="checkbox" name="${name}" ${value ? "checked" : ""}>`;
  }
  const isEmail = view.checks.some(({ code }) => code === "email");
  const type = view.kind === "number" ? "number" : isEmail ? "email" : "text";
  return html`<input type="${type}" name="${name}" value="${value}" ${
    view.isOptional ? "" : "required"
  }>`;
}

function fields(schema: v.InspectedChild, path: string[], state: FormState): unknown {
  const view = v.inspect(schema);
  if (view.kind === "object") {
    return Object.entries(view.shape).map(([key, child]) => fields(child, [...path, key], state));
  }
  const name = path.join(".");
  return html`<p><label>${view.meta.title} ${
    control(view, name, state.values[name] ?? obj.Get(path, state.values))
  }</label> <output name="${name}:problem">${state.problems[name]}</output></p>`;
}

/** A page with the form. The server has the last word, so the browser's own checks are off. */
export function formPage(schema: v.InspectedChild, state: FormState) {
  return html`
    <!doctype html>
    <meta charset="utf-8">
    <title>Sign up</title>
    <form method="post" novalidate>${fields(schema, [], state)}<button>Sign up</button></form>
  `;
}
