import type { Generated, JSONColumnType } from 'kysely';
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
  /** The `LoginMethod`s that its login passed, separated by spaces. Empty if none were recorded. */
  methods: string;
  /** When its user last proved who they are. Null if a provider did not say. */
  provenAt: Instant | null;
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
  /** Guesses that are being checked right now, and may yet turn out wrong. */
  pending: Generated<number>;
  /** After this, `pending` is void: the process that was checking them has died. */
  pendingUntil: Generated<Instant>;
  expiresAt: Instant;
}

/** What taking a login back by mail needs to know. No row means 0 and false. */
interface RecoveryStatesTable {
  userId: string;
  /** The user's mailbox has heard of every way in that was added at this time or later. */
  mailboxToldSince: Generated<Instant>;
  passwordSetAt: Generated<Instant>;
  /** The email was first confirmed by a visitor, when the user had a second factor already. */
  emailDisputable: Generated<boolean>;
}

export interface UserTables {
  users: UsersTable;
  recoveryStates: RecoveryStatesTable;
  sessions: SessionsTable;
  signingKeys: SigningKeysTable;
  counters: CountersTable;
}
