import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { insertClient } from '../../../src/server/features/oauth/clients/clients.queries.ts';
import { NEVER } from '../../../src/server/features/oauth/oauth.tables.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { scratchFolder } from '../../support/server/storage.ts';

export const CALLBACK = 'https://wiki.example.test/callback';

export async function startWithAdmin(settings) {
  const foyer = await startFoyer(settings);
  const admin = await foyer.signUp('ada');
  await foyer.db.updateTable('users').set({ roles: '["ROLE_ADMIN"]' }).execute();
  await admin.prove();
  return { foyer, admin };
}

export const addSelfRegistered = ({ db }, id, name) =>
  insertClient(db, {
    id,
    name,
    secretHash: null,
    selfRegistered: true,
    redirectUris: [CALLBACK],
    postLogoutRedirectUris: [],
    backchannelLogoutUri: null,
    homeUrl: null,
    role: null,
    account: null,
    grantTypes: ['authorization_code'],
    scopes: [],
    resources: [],
    requireSecondFactor: false,
    createdAt: Date.now(),
    expiresAt: NEVER,
  });

/** Writes text or bytes as they are and anything else as JSON, and returns the path. */
export function save(content, path = join(scratchFolder(), 'clients.json')) {
  const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
  writeFileSync(path, isRaw ? content : JSON.stringify(content, null, 2));
  return path;
}
