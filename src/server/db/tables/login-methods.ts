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
  /** True from a reset that would have removed it, until it has answered a second step. */
  secondStepOnly: boolean;
}

interface AuthenticatorsTable {
  userId: string;
  sealedSecret: string;
  /** The 30-second time step of the last accepted code. Only codes of later steps are accepted. */
  lastStep: number;
  createdAt: Instant;
}

/** An app with its recovery codes, as it was before a change. Undoing an email change restores it. */
interface FormerAuthenticatorsTable extends AuthenticatorsTable {
  id: string;
  /** Separated by spaces. */
  codeHashes: string;
  replacedAt: Instant;
  expiresAt: Instant;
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
  /** The first factor, as the activity list names it. */
  method: string;
  /** This and `provenAt` are as in a session. */
  methods: string;
  provenAt: Instant | null;
  expiresAt: Instant;
}

/** Recovery codes and trusted devices are deleted with their authenticator. */
export interface LoginMethodTables {
  passkeys: PasskeysTable;
  spentChallenges: { id: string; expiresAt: Instant };
  authenticators: AuthenticatorsTable;
  formerAuthenticators: FormerAuthenticatorsTable;
  authenticatorSetups: { sessionId: string; sealedSecret: string; expiresAt: Instant };
  recoveryCodes: { userId: string; codeHash: string };
  trustedDevices: TrustedDevicesTable;
  pendingLogins: PendingLoginsTable;
}
