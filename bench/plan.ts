export const FULL = {
  sessions: 1000,
  rounds: 7,
  seconds: 2,
  warmUp: 5,
  /** The number of users in the large database. The small one has a tenth as many. */
  users: 1_000_000,
};
export type Plan = typeof FULL;

/** A short run that only shows that the benchmark works. Its figures mean little. */
export const QUICK: Plan = { sessions: 50, rounds: 1, seconds: 1, warmUp: 0.5, users: 10_000 };

export const CONNECTIONS = { reads: 32, logins: 8, flood: 32 };
