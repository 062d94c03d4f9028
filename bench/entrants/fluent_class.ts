class Tally {
  total = 0;
  set(n) {
    this.total = n;
    return this;
  }
  scale(n) {
    this.total *= n;
    return this;
  }
  read() {
    return this.total;
  }
}
const tally = new Tally();

export const chain = () => ({
  "three chained calls": (n) => tally.set(n).scale(2).read(),
  "build and call": (n) => new Tally().set(n).scale(2).read(),
});
