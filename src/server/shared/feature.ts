import type { EventData } from '../../contract/events.ts';
import type { HealthProblem } from '../../contract/overview.ts';
import type { Application } from '../../contract/registration.ts';
import type { Expiring } from '../db/expiry.ts';
import type { User } from '../db/schema.ts';
import type { Context, Transaction } from './context.ts';
import type { SealedColumn } from './encryption/sealed-column.ts';
import type { Actor, Api } from './http/api.ts';
import type { Instant } from './time.ts';

/** What a feature's `admit` hook contributes to one sign-up. */
export interface Admission {
  /** True if the new user has an invitation that was mailed to their email. */
  invited?: boolean;
  /** Runs in the transaction that creates the user. */
  complete: (tx: Transaction, user: User) => Promise<void>;
}

/** A login method other than the password, such as one passkey or one linked provider. */
export interface WayIn {
  /** For mails, as in `Passkey "Laptop"` or `Google`. */
  name: string;
  /** The same in codes and values, for events. Without it, they get `name` as free text. */
  eventData?: EventData;
  createdAt: Instant;
  /** True if it does not work at present, as when its provider was removed from the settings. */
  isDormant?: boolean;
  remove: () => Promise<void>;
  /** Present if no other kind of second factor guards the user. It leaves this as a second step only. */
  demote?: () => Promise<void>;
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
  /** Routes outside `/api`. The API's token and content-type checks do not apply to them. */
  routes?: Routes;
  /** Called for a valid sign-up before its user is created. It throws to refuse it. */
  admit?: (ctx: Context, application: Application) => Promise<Admission | undefined>;
  /** Lists the user's login methods that this feature stores. The user's row is locked. */
  waysIn?: (tx: Transaction, user: User) => Promise<WayIn[]>;
  /** Returns the keys that this feature adds to a user's data export. */
  exportUser?: (ctx: Context, user: Actor) => Promise<Record<string, unknown>>;
  /** Called before a user is deleted, for clean-up that `on delete cascade` does not cover. */
  releaseUser?: (tx: Transaction, user: User) => Promise<void>;
  /** Called after a user is deactivated or activated. `user` is locked, and has the new state. */
  enabledChanged?: (tx: Transaction, user: User) => Promise<void>;
  /**
   * Called after a user was shut out, as by a reset or a deactivation. It must end every access of
   * theirs that does not end with a session. The user's row is locked.
   */
  accessRevoked?: (tx: Transaction, userId: string) => Promise<void>;
  /**
   * Called when a login takes the place of a browser's session. If both are one user's, `newId` is
   * given and the old session is then deleted. Otherwise the old one is only left behind.
   */
  sessionReplaced?: (tx: Transaction, oldId: string, newId?: string) => Promise<void>;
  /** Replaces the feature's own signing keys, for `foyer keys rotate`. */
  rotateKeys?: (ctx: Context, rotation: { signsFrom: Instant; revoke: boolean }) => Promise<void>;
  /** Lists what an operator should look into, for the admin overview. It must not write. */
  healthProblems?: (ctx: Context) => Promise<HealthProblem[]>;
  /** Tables whose rows are deleted once their `expiresAt` has passed. */
  expiring?: Expiring[];
  /** Every column that holds values from `vault.seal`, so that `APP_SECRET` can be replaced. */
  sealed?: SealedColumn[];
  /** Runs before each round's `prune` hooks, to sum up rows that one of them may delete. */
  beforePrune?: (ctx: Context) => Promise<void>;
  /** Any other periodic clean-up. It runs every ten minutes, on every instance. */
  prune?: (ctx: Context) => Promise<void>;
}
