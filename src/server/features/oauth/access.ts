import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { listGroups } from '../accounts/groups.ts';
import type { Client } from './clients/client.ts';

/** Returns `undefined` if the client is limited to a role or an account that the user lacks. */
export const groupsFor = (
  ctx: Context,
  user: User,
  { role, account }: Client,
): Promise<string[] | undefined> =>
  listGroups(ctx, user, { role: role ?? undefined, account: account ?? undefined });

/** It runs at every use of a token, so the user's accounts are read only for a limited client. */
export async function mayUse(ctx: Context, user: User, client: Client): Promise<boolean> {
  const isLimited = client.role !== null || client.account !== null;
  return user.enabled && (!isLimited || (await groupsFor(ctx, user, client)) !== undefined);
}
