import type { JSONColumnType } from 'kysely';
import type { Instant } from '../../shared/time.ts';

export interface UsersTable {
  id: string;
  username: string;
  usernameKey: string;
  email: string;
  emailKey: string;
  emailVerified: boolean;
  pendingEmail: string | null;
  passwordHash: string | null;
  roles: JSONColumnType<string[]>;
  enabled: boolean;
  createdAt: Instant;
}

export interface SessionsTable {
  id: string;
  userId: string;
  secretHash: string;
  address: string;
  userAgent: string;
  createdAt: Instant;
  lastUsedAt: Instant;
  expiresAt: Instant;
}

export interface SigningKeysTable {
  id: string;
  publicKey: string;
  sealedPrivateKey: string;
  createdAt: Instant;
  retiredAt: Instant | null;
}

export interface CountersTable {
  id: string;
  count: number;
  expiresAt: Instant;
}
