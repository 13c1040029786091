import { hash, randomBytes } from 'node:crypto';

export const newSecret = (): string => randomBytes(32).toString('base64url');

/** The hash to store for a random secret. With 256 random bits, a slow hash would add nothing. */
export const hashSecret = (secret: string): string => hash('sha256', secret, 'base64url');
