import { ChainCore } from "../../chain/mod.ts";

const methods = {
  set: (ch, n) => void (ch.runtime.total = n),
  scale: (ch, n) => void (ch.runtime.total *= n),
  read: (ch) => ch.runtime.total,
};
const build = () => ChainCore().extendRuntime({ total: 0 }).extendInstanceFunctions(methods);
const tally = build();

export const chain = () => ({
  "three chained calls": (n) => tally.set(n).scale(2).read(),
  "build and call": (n) => build().set(n).scale(2).read(),
});
