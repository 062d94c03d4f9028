import { create } from "mutative";
import { triple } from "./_callbacks.ts";

export const updates = () => ({
  "SetAt": ([state, i]) => create(state, (draft) => void (draft.boats[i].berth.pier = "Z")),
  "UpdateAt": ([state, i]) =>
    create(state, ({ boats }) => void (boats[i].visits = triple(boats[i].visits))),
});
