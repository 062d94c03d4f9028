/** Why something could not be read. `cause` words what came, and `hint` adds to what was wanted. */
export class Unreadable {
  constructor(readonly cause: string, readonly hint = "") {}
}
