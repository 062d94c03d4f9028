// Numbers that equal values share. They narrow the search for a partner in a Map or a Set.
import { builtInOf } from "./_class_kinds.ts";
import { type Content, contentOf } from "./_instances.ts";
import { isPlainObject } from "./is_plain_object.ts";

/** Gives the sketch of a value, from the top `levels` of its objects. */
export type Sketcher = (value: unknown, levels: number) => number;

function mix(hash: number, part: number): number {
  hash = Math.imul(hash ^ part, 0x5bd1e995);
  return hash ^ hash >>> 15;
}

function ofText(text: string): number {
  let hash = text.length;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i) + 1);
  return hash;
}

/** A sketcher that remembers its results, so that shared parts are read once. */
export function sketcher(): Sketcher {
  const known: Map<object, number>[] = [];
  const identities = new Map<unknown, number>();

  function ofIdentity(value: unknown): number {
    if (!identities.has(value)) identities.set(value, mix(1, identities.size));
    return identities.get(value)!;
  }

  function ofParts(value: object, levels: number): number {
    const content: Content | undefined = Array.isArray(value)
      ? { kind: "list", items: value }
      : isPlainObject(value)
      ? { kind: "list", items: [] }
      : contentOf(value, builtInOf(value));
    if (!content) return ofIdentity(value);
    let hash = 1;
    if (content.kind === "list") {
      const { items } = content;
      for (let i = 0; i < items.length; i++) hash = mix(hash + i, sketch(items[i], levels));
    }
    if (Array.isArray(value) || ArrayBuffer.isView(value)) return hash;
    // A sum is the same in any order.
    for (
      const entries of [
        Object.entries(value),
        content.kind === "entries" ? content.entries.entries() : [],
      ]
    ) {
      for (const [key, part] of entries) {
        hash = hash + mix(mix(7, sketch(key, levels)), sketch(part, levels)) | 0;
      }
    }
    return hash;
  }

  function sketch(value: unknown, levels: number): number {
    if (typeof value === "function" || typeof value === "symbol") return ofIdentity(value);
    if (typeof value !== "object" || !value) return ofText(String(value));
    if (!levels) return 0;
    const ofLevel = known[levels] ??= new Map();
    if (!ofLevel.has(value)) ofLevel.set(value, ofParts(value, levels - 1));
    return ofLevel.get(value)!;
  }
  return sketch;
}
