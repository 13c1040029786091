import { pbkdf2 } from '@noble/hashes/pbkdf2.js';
import { sha256 } from '@noble/hashes/sha2.js';
import type { DeriveKeyFunction } from 'altcha-lib/types';

const LONGEST_TASK_MS = 25;

let pausedAt = 0;

/** PBKDF2 without WebCrypto. It runs on the main thread, so it pauses for input and painting. */
export const deriveInScript: DeriveKeyFunction = async ({ cost, keyLength }, salt, password) => {
  if (performance.now() - pausedAt > LONGEST_TASK_MS) {
    await new Promise((resume) => setTimeout(resume));
    pausedAt = performance.now();
  }
  return { derivedKey: pbkdf2(sha256, password, salt, { c: cost, dkLen: keyLength }) };
};
