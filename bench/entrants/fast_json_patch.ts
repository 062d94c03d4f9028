import jsonPatch from "fast-json-patch";

export const updates = () => ({
  "diff": ([before, after]) => jsonPatch.compare(before, after),
  "diff, nothing shared": ([before, after]) => jsonPatch.compare(before, after),
  "patch": ([state, operations]) =>
    jsonPatch.applyPatch(state, operations, false, false).newDocument,
});
