import type { Application } from '../../contract/registration.ts';
import type { Expiring } from '../db/expiry.ts';
import type { User } from '../db/schema.ts';
import type { Context, Transaction } from './context.ts';
import type { Actor, Api } from './http/api.ts';

/** A feature's part in one sign-up. */
export interface Admission {
  /** The newcomer holds an invitation that was mailed to their address. */
  invited?: boolean;
  /** Runs in the transaction that creates the user. */
  complete: (tx: Transaction, user: User) => Promise<void>;
}

type Routes = (app: Api, ctx: Context, features: Feature[]) => void | Promise<void>;

/** How a folder under `features/` plugs in. Every part is optional. */
export interface Feature {
  /** Routes under `/api`. They need a login unless they set `config: { public: true }`. */
  apiRoutes?: Routes;
  /** Routes outside `/api`, which none of its checks apply to. */
  routes?: Routes;
  /** Called for a valid sign-up before its user is created. It throws to refuse it. */
  admit?: (ctx: Context, application: Application) => Promise<Admission | undefined>;
  /** The feature's keys in a user's data export. */
  exportUser?: (ctx: Context, user: Actor) => Promise<Record<string, unknown>>;
  /** Whatever deleting a user needs beyond `on delete cascade`. */
  releaseUser?: (tx: Transaction, user: User) => Promise<void>;
  /** Tables whose rows are deleted once their `expiresAt` has passed. */
  expiring?: Expiring[];
  /** Any other clearing up. It runs every few minutes, on every instance. */
  prune?: (ctx: Context) => Promise<void>;
}
