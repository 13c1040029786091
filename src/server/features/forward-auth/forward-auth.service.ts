import type { ForwardAuthQuery } from '../../../contract/forward-auth.ts';
import type { User } from '../../db/schema.ts';
import type { Context } from '../../shared/context.ts';
import { forbidden } from '../../shared/errors.ts';
import { listGroups } from '../accounts/groups.ts';

/** Percent-encodes every character that a header cannot carry, or that would split a list. */
const headerText = (text: string): string =>
  text.toWellFormed().replace(/[^!-~]|[%,]/gu, encodeURIComponent);

/** Returns the `Remote-*` headers, or throws a 403 if the user lacks the role or the account. */
export async function vouchFor(
  ctx: Context,
  user: User,
  required: ForwardAuthQuery,
): Promise<Record<string, string>> {
  const groups = await listGroups(ctx, user, required);
  if (!groups) throw forbidden();
  return {
    'remote-user': headerText(user.id),
    'remote-name': headerText(user.username),
    'remote-email': headerText(user.email),
    'remote-email-verified': String(user.emailVerified),
    'remote-groups': groups.map(headerText).join(','),
  };
}
