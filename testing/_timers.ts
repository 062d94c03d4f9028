// The real timers, taken before a test can fake them.
export const startTimer = setTimeout;
export const stopTimer = clearTimeout;
