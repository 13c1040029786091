export const FULL = {
  sessions: 1000,
  rounds: 7,
  seconds: 2,
  warmUp: 5,
  /** The larger table. The smaller has a tenth of it. */
  users: 1_000_000,
};
export type Plan = typeof FULL;

/** Shows that everything runs. Its figures mean little. */
export const QUICK: Plan = { sessions: 50, rounds: 1, seconds: 1, warmUp: 0.5, users: 10_000 };

export const CONNECTIONS = { reads: 32, logins: 8, flood: 32 };
