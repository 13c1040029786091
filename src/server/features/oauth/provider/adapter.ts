import type { Adapter, AdapterFactory, AdapterPayload } from 'oidc-provider';
import type { Context } from '../../../shared/context.ts';
import { getSession } from '../../sessions/sessions.queries.ts';
import { getClient } from '../clients/find-clients.ts';
import { deleteGrant } from '../grants.queries.ts';
import { authenticationOf } from './claims.ts';
import { metadataOf } from './client-metadata.ts';
import { findGrant } from './grants.ts';
import { storeRegistration } from './registration.ts';
import { createTokenStore } from './token-store.ts';

const nothing = (): Promise<undefined> => Promise.resolve(undefined);

/**
 * What a store leaves out is not needed. Sessions and grants are written by Foyer, user codes are
 * looked up by its own page, and a grant's tokens are deleted with it by the database.
 */
const UNUSED: Adapter = {
  upsert: nothing,
  find: nothing,
  findByUid: nothing,
  findByUserCode: nothing,
  consume: nothing,
  destroy: nothing,
  revokeByGrantId: nothing,
};

/** `id` never comes from a browser: `callProvider` passes it once Foyer has checked its cookie. */
async function findSession({ db }: Context, id: string): Promise<AdapterPayload | undefined> {
  const session = await getSession(db, id);
  if (!session) return undefined;
  const { acr, amr, authTime } = authenticationOf(session);
  return { jti: id, uid: id, accountId: session.userId, acr, amr, loginTs: authTime };
}

export function createAdapter(ctx: Context): AdapterFactory {
  const views: Record<string, Partial<Adapter>> = {
    Session: { find: (id) => findSession(ctx, id) },
    Grant: { find: (id) => findGrant(ctx, id), destroy: (id) => deleteGrant(ctx.db, id) },
    Client: {
      find: (id) => getClient(ctx, id).then((client) => client && metadataOf(ctx.config, client)),
      upsert: (id, metadata) => storeRegistration(ctx, id, metadata),
    },
  };
  return (kind) => ({ ...UNUSED, ...(views[kind] ?? createTokenStore(ctx, kind)) });
}
