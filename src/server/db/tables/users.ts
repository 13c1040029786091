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

/** State for password resets and undone email changes. A missing row means 0 and false. */
interface RecoveryStatesTable {
  userId: string;
  /** Every login method that was added at this time or later was announced to the user's email. */
  mailboxToldSince: Generated<Instant>;
  passwordSetAt: Generated<Instant>;
  /**
   * True if the user already had a second factor when the email was first confirmed, by somebody
   * who was not logged in as them. "This was not me" then stays available.
   */
  emailDisputable: Generated<boolean>;
}

export interface UserTables {
  users: UsersTable;
  recoveryStates: RecoveryStatesTable;
  sessions: SessionsTable;
  signingKeys: SigningKeysTable;
  counters: CountersTable;
}
