import { pMapIterable } from "p-map";

export const updates = () => ({
  async "MapConcurrent"([source, fn]) {
    const results = [];
    for await (const result of pMapIterable(source(), fn, { concurrency: 4 })) results.push(result);
    return results;
  },
});
