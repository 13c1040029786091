import { solveChallenge } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';

/** Challenges that take a few milliseconds. */
export const BOT_CHECK = { BOT_CHECK: 'on', BOT_CHECK_TRIES: '3' };

export const encode = (payload) => btoa(JSON.stringify(payload));

export const solve = async (challenge) => ({
  challenge,
  solution: await solveChallenge({ challenge, deriveKey }),
});

/** The value for a request's field `altcha`. */
export const solved = async (challenge) => encode(await solve(challenge));
