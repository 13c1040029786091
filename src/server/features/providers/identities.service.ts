import type { EventData } from '../../../contract/events.ts';
import type { Identity } from '../../../contract/providers.ts';
import type { User } from '../../db/schema.ts';
import type { Provider } from '../../shared/config/services.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError, forbidden } from '../../shared/errors.ts';
import type { Feature, WayIn } from '../../shared/feature.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { timestamp } from '../../shared/time.ts';
import { announceMethod, changeMethods, requireWayIn } from '../auth/methods.ts';
import {
  deleteIdentity,
  getIdentity,
  getLinkedUser,
  type IdentityRow,
  insertIdentity,
  listIdentities,
} from './identities.queries.ts';
import type { Person } from './person.ts';

function identityView({ config }: Context, row: IdentityRow): Identity {
  const provider = config.providers.find(({ issuer }) => issuer === row.authority);
  return {
    id: row.id,
    provider: provider?.id,
    name: provider?.name ?? new URL(row.authority).hostname,
    issuer: row.issuer,
    subject: row.subject,
    email: row.email ?? undefined,
    createdAt: timestamp(row.createdAt),
  };
}

export const identitiesOf = async (ctx: Context, user: User): Promise<Identity[]> =>
  (await listIdentities(ctx.db, user.id)).map((row) => identityView(ctx, row));

const methodOf = (provider: string): EventData => ({ method: 'provider', provider });

export const waysInOf = async (tx: Transaction, user: User): Promise<WayIn[]> =>
  (await identitiesOf(tx, user)).map(({ id, provider, name, createdAt }) => ({
    name,
    eventData: methodOf(name),
    createdAt: Date.parse(createdAt),
    isDormant: provider === undefined,
    remove: () => deleteIdentity(tx.db, id),
  }));

export const storeIdentity = (
  { db, ids, clock }: Transaction,
  user: User,
  provider: Provider,
  { issuer, subject, email }: Person,
): Promise<void> =>
  insertIdentity(db, {
    id: ids.next(),
    userId: user.id,
    issuer,
    subject,
    authority: provider.issuer,
    email,
    createdAt: clock.now(),
  });

export function link(
  ctx: Context,
  actor: Actor,
  provider: Provider,
  person: Person,
  visit: Visit,
): Promise<void> {
  return changeMethods(ctx, actor, async (tx, user) => {
    const holder = await getLinkedUser(tx.db, person);
    if (holder?.id === user.id) return;
    if (holder) {
      const message = `This ${provider.name} account is linked to another user.`;
      throw new ApiError(409, 'identity_taken', message);
    }
    await storeIdentity(tx, user, provider, person);
    await announceMethod(tx, user, 'added', methodOf(provider.name), visit);
  });
}

export function unlink(
  ctx: Context,
  features: Feature[],
  actor: Actor,
  id: string,
  visit: Visit,
): Promise<void> {
  return changeMethods(ctx, actor, async (tx, user) => {
    const identity = await getIdentity(tx.db, id);
    if (!identity) throw forbidden();
    await deleteIdentity(tx.db, id);
    await requireWayIn(tx, features, user);
    await announceMethod(tx, user, 'removed', methodOf(identityView(tx, identity).name), visit);
  });
}
