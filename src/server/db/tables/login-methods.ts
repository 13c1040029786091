import type { JSONColumnType } from 'kysely';
import type { Instant } from '../../shared/time.ts';

interface PasskeysTable {
  id: string;
  userId: string;
  credentialId: string;
  publicKey: string;
  counter: number;
  transports: JSONColumnType<string[]>;
  name: string;
  createdAt: Instant;
  lastUsedAt: Instant | null;
}

interface AuthenticatorsTable {
  userId: string;
  sealedSecret: string;
  /** The 30-second step of the last code that was accepted. Only later ones are from then on. */
  lastStep: number;
  createdAt: Instant;
}

interface TrustedDevicesTable {
  id: string;
  userId: string;
  secretHash: string;
  address: string;
  userAgent: string;
  createdAt: Instant;
  expiresAt: Instant;
}

interface PendingLoginsTable {
  challengeHash: string;
  userId: string;
  /** The first factor. */
  method: string;
  expiresAt: Instant;
}

/** Recovery codes, trusted devices and pending logins are deleted with their authenticator. */
export interface LoginMethodTables {
  passkeys: PasskeysTable;
  spentChallenges: { id: string; expiresAt: Instant };
  authenticators: AuthenticatorsTable;
  authenticatorSetups: { sessionId: string; sealedSecret: string; expiresAt: Instant };
  recoveryCodes: { userId: string; codeHash: string };
  trustedDevices: TrustedDevicesTable;
  pendingLogins: PendingLoginsTable;
}
