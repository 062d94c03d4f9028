import makeClone from "rfdc";

const clone = makeClone();

export const utilities = () => ({
  "deepClone": (value) => clone(value),
});
