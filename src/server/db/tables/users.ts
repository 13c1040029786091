import type { JSONColumnType } from 'kysely';
import type { Instant } from '../../shared/time.ts';

interface UsersTable {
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

interface SessionsTable {
  id: string;
  userId: string;
  secretHash: string;
  address: string;
  userAgent: string;
  createdAt: Instant;
  lastUsedAt: Instant;
  expiresAt: Instant;
}

interface SigningKeysTable {
  id: string;
  publicKey: string;
  sealedPrivateKey: string;
  createdAt: Instant;
  retiredAt: Instant | null;
}

interface CountersTable {
  id: string;
  count: number;
  expiresAt: Instant;
}

export interface UserTables {
  users: UsersTable;
  sessions: SessionsTable;
  signingKeys: SigningKeysTable;
  counters: CountersTable;
}
