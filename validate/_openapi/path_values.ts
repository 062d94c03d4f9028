// The text of each parameter of a path. Where two touch, as in `/{id}{kind}`, their styles part them.
import type { ApiDescription } from "./description.ts";
import { barePath, type Endpoint } from "./endpoints.ts";
import type { OperationModel } from "./model.ts";
import { declarationsOf, type ParameterModel } from "./parameter_model.ts";
import { styleOf } from "./style_model.ts";
import { prefixOf } from "./styles.ts";

/** One parameter, or several with nothing between them. A route finds one value for each of these. */
export const SLOT = /(?:\{[^{}]*\})+/g;

/** The names in each slot of a path. */
function slotsOf(template: string): string[][] {
  return Array.from(barePath(template).matchAll(SLOT), ([slot]) => slot.slice(1, -1).split("}{"));
}

/** For each slot of an operation's path, the test of whether a text has room for all its parameters. */
export function slotTestsOf(
  description: ApiDescription,
  endpoint: Endpoint,
): ((text: string) => boolean)[] {
  const prefixFor = (name: string) => {
    const declared = declarationsOf(description, endpoint);
    const own = declared.find((one) => one.location === "path" && one.name === name);
    return own ? prefixOf(styleOf(description, own.part, "path")) : "";
  };
  return slotsOf(endpoint.template).map((names) => {
    const prefixes = names.slice(1).map(prefixFor);
    return (text) => {
      let at = 0;
      for (const prefix of prefixes) at = at < 0 ? at : text.indexOf(prefix, at + 1);
      return at >= 0 && at < text.length;
    };
  });
}

/** Where the text of a parameter starts, in text that it is the end of. `before` is the parameter before it. */
function startOf(text: string, parameter?: ParameterModel, before?: ParameterModel): number {
  const prefix = parameter ? prefixOf(parameter.style) : "";
  if (!parameter || !prefix) return text.length - (/%[\da-f]{2}$/i.test(text) ? 3 : 1);
  const { name, style, shape } = parameter;
  if (prefix === ";") {
    const starts = Array.from(text.matchAll(/;([^;=]*)/g)).filter(({ index }) => index! > 0);
    const own = starts.find(([, key]) => key === name || shape.keys.has(key!)) ?? starts[0];
    return own?.index ?? text.length;
  }
  const hasPoints = style.explodes && !shape.takesScalar && before?.style.name !== "label";
  const at = hasPoints ? text.indexOf(".", 1) : text.lastIndexOf(".");
  return at > 0 ? at : text.length;
}

const slotsByModel = /* @__PURE__ */ new WeakMap<OperationModel, string[][]>();

/** The text of each parameter, given that of each slot. An earlier parameter takes as much as it can. */
export function pathValuesOf(model: OperationModel, values: string[]): Map<string, string> {
  if (!slotsByModel.has(model)) slotsByModel.set(model, slotsOf(model.endpoint.template));
  const named = (name: string | undefined) =>
    model.parameters.find((one) => one.location === "path" && one.name === name);
  const texts = new Map<string, string>();
  for (const [index, names] of slotsByModel.get(model)!.entries()) {
    let text = values[index]!;
    for (let i = names.length - 1; i > 0; i--) {
      const start = Math.max(startOf(text, named(names[i]), named(names[i - 1])), 0);
      texts.set(names[i]!, text.slice(start));
      text = text.slice(0, start);
    }
    texts.set(names[0]!, text);
  }
  return texts;
}
