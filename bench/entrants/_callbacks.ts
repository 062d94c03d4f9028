export const isOdd = (n) => n % 2 === 1;
export const triple = (n) => n * 3;
export const add = (a, b) => a + b;
