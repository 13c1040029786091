import type { Application } from '../../contract/registration.ts';
import type { Expiring } from '../db/expiry.ts';
import type { User } from '../db/schema.ts';
import type { Context, Transaction } from './context.ts';
import type { Actor, Api } from './http/api.ts';
import type { Instant } from './time.ts';

/** A feature's part in one sign-up. */
export interface Admission {
  /** The newcomer holds an invitation that was mailed to their address. */
  invited?: boolean;
  /** Runs in the transaction that creates the user. */
  complete: (tx: Transaction, user: User) => Promise<void>;
}

/** Something other than the password that a user can log in with, such as one passkey. */
export interface WayIn {
  /** For mails and the activity list, as in `Passkey "Laptop"` or `Google`. */
  name: string;
  createdAt: Instant;
  /** It does not work for now, but could again: its provider was taken out of the settings. */
  isDormant?: boolean;
  remove: () => Promise<void>;
}

/** `features` is the list that `ctx.features()` gives. */
type Routes = (app: Api, ctx: Context, features: Feature[]) => void | Promise<void>;

/**
 * A feature's routes and hooks. Every part is optional. `features/auth` adds `loginStep` and
 * `secondFactor`, and `features/accounts` adds `account`. Settings and migrations are in `Manifest`.
 */
export interface Feature {
  /** Routes under `/api`. They need a login unless they set `config: { public: true }`. */
  apiRoutes?: Routes;
  /** Routes outside `/api`, which none of its checks apply to. */
  routes?: Routes;
  /** Called for a valid sign-up before its user is created. It throws to refuse it. */
  admit?: (ctx: Context, application: Application) => Promise<Admission | undefined>;
  /** The user's ways in that the feature keeps. The user's row is locked. */
  waysIn?: (tx: Transaction, user: User) => Promise<WayIn[]>;
  /** The feature's keys in a user's data export. */
  exportUser?: (ctx: Context, user: Actor) => Promise<Record<string, unknown>>;
  /** Whatever deleting a user needs beyond `on delete cascade`. */
  releaseUser?: (tx: Transaction, user: User) => Promise<void>;
  /** Called when a user has been deactivated or activated. `user` is locked, and as it is now. */
  enabledChanged?: (tx: Transaction, user: User) => Promise<void>;
  /** Tables whose rows are deleted once their `expiresAt` has passed. */
  expiring?: Expiring[];
  /** Any other clearing up. It runs every few minutes, on every instance. */
  prune?: (ctx: Context) => Promise<void>;
}
