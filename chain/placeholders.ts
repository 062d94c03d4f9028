// Types that stand, in the signature of a method, for something known only where it is called.

/** Stands for the chain as it is at the call, with every method and runtime field added by then. */
export interface CurrentStateChainRef {
  /** For the type checker only. */
  readonly "~chain": true;
}

/**
 * Stands for a type parameter of the call (`"<0>"` to `"<3>"`), or for the type at a path in the
 * runtime such as `"crew[number]::name"`. `[]` makes an array of it, and `[number]` takes an item.
 * Inside the method, its value can be stored in any array field.
 */
export type ReferTo<Path extends string, Operator extends "" | "[]" | "[number]" = ""> = never[] & {
  /** For the type checker only. */
  readonly "~refer": `${Path}${Operator}`;
};

/** Stands for an object of the runtime's `Keys`, and of one item of each of its `ArrayKeys`. */
export interface ReMapTo<Keys extends string, ArrayKeys extends string = never> {
  /** For the type checker only. */
  readonly "~remap": [Keys, ArrayKeys];
}

/** The result of a method after which the runtime's `Key` has the type that `Path` refers to. */
export interface ChangeChainRuntime<Key extends string, Path extends string> {
  /** For the type checker only. */
  readonly "~change": [Key, Path];
}

/** What a method that is declared to give a {@linkcode ChangeChainRuntime} returns: `undefined`. */
export function ChangeRuntimeReturn<Key extends string, Path extends string>(): ChangeChainRuntime<
  Key,
  Path
> {
  return undefined as never;
}
