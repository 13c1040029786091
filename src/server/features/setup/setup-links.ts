import type { Context } from '../../shared/context.ts';
import { badLink, missingToken } from '../../shared/errors.ts';
import { hashSecret, newSecret } from '../../shared/secrets.ts';
import { HOUR } from '../../shared/time.ts';
import { listAdmins } from '../admin/last-admin.ts';
import {
  deleteSetupLinks,
  getSetupLink,
  hasRows,
  insertSetupLink,
  type SetupLinkRow,
} from './setup.queries.ts';

/**
 * Returns a new link, unless the database has users. Earlier links stay valid, because another
 * instance may have printed the one that the operator is looking at.
 */
export async function issueSetupLink({ db, clock, config }: Context): Promise<string | undefined> {
  if (await hasRows(db, 'users')) return undefined;
  const token = newSecret();
  await insertSetupLink(db, { secretHash: hashSecret(token), expiresAt: clock.now() + HOUR });
  return `${config.publicUrl}/setup#token=${token}`;
}

/** Deletes the links if there is an admin, so that they stay dead even if that admin goes. */
export async function endSetupIfDone({ db }: Context): Promise<void> {
  if (!(await hasRows(db, 'setupLinks'))) return;
  if ((await listAdmins(db)).length > 0) await deleteSetupLinks(db);
}

export async function requireSetupLink(ctx: Context, token: string): Promise<SetupLinkRow> {
  if (token === '') throw missingToken();
  // A fork or plain SQL can make an admin without an event.
  await endSetupIfDone(ctx);
  const link = await getSetupLink(ctx.db, hashSecret(token));
  if (!link || link.expiresAt <= ctx.clock.now()) throw badLink();
  return link;
}
