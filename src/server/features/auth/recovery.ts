// Rule 3 of docs/security.md: what a password reset or an undone email change removes.
import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import type { WayIn } from '../../shared/feature.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import type { Instant } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { revokeAccess } from '../sessions/sessions.service.ts';
import { updateUser } from '../users/users.queries.ts';
import { demotionNote, waysInLetter } from './auth.mails.ts';
import { DECOY } from './hashing.ts';
import { getRecoveryState, updateRecoveryState } from './recovery.queries.ts';

/** The period in which new login methods were announced to this mailbox. `until` is exclusive. */
interface Told {
  since: Instant;
  until?: Instant;
}

export async function listWaysIn(tx: Transaction, user: User): Promise<WayIn[]> {
  const ways: WayIn[] = [];
  for (const feature of await tx.features())
    ways.push(...((await feature.waysIn?.(tx, user)) ?? []));
  return ways;
}

/**
 * Removes the login methods that were never announced to this mailbox. Then it mails the user what
 * was removed and what remains, together with the `notes`. With `keepsFactor`, methods that are the
 * user's only second factor are demoted instead: they log nobody in, but still guard the second step.
 * Those from after the period are never demoted, since an intruder may have added them.
 */
export async function voidUntoldWaysIn(
  tx: Transaction,
  user: User,
  { since, until = Infinity, keepsFactor }: Told & { keepsFactor?: boolean },
  visit: Visit,
  notes: string[] = [],
): Promise<void> {
  const ways = await listWaysIn(tx, user);
  const kept = ways.filter(({ createdAt }) => createdAt >= since && createdAt < until);
  const untold = ways.filter((way) => !kept.includes(way));
  const losesFactor = keepsFactor && !kept.some(({ demote }) => demote);
  const demoted = losesFactor ? untold.filter((way) => way.demote && way.createdAt < until) : [];
  const removed = untold.filter((way) => !demoted.includes(way));
  for (const way of demoted) await way.demote?.();
  for (const way of removed) {
    await way.remove();
    await recordEvent(tx, user.id, 'login_method_removed', visit, way.eventData ?? way.name);
  }
  const said = [...notes, ...demoted.map(demotionNote)];
  if (ways.length + said.length > 0) await queueMail(tx, waysInLetter(user, removed, kept, said));
  await updateRecoveryState(tx.db, user.id, { mailboxToldSince: 0 });
}

/**
 * Call it after a password reset, with the user as read before the reset. Second factors stay,
 * whoever set them up.
 */
export async function recoverByReset(tx: Transaction, user: User, visit: Visit): Promise<void> {
  const { mailboxToldSince } = await getRecoveryState(tx.db, user.id);
  // Until an email is confirmed, anybody may have signed up with it.
  const since = user.emailVerified ? mailboxToldSince : Infinity;
  await voidUntoldWaysIn(tx, user, { since, keepsFactor: true }, visit);
}

const DEACTIVATED =
  'Your user is deactivated, so you can neither log in nor reset your password for now. Ask an administrator to activate it.';

/**
 * Disables a password that was set since the email change. A deactivated user's password is
 * disabled whenever it was set, because they cannot reset it yet and whoever changed the email
 * knows it. The hash becomes a decoy and not null, so that a passkey alone does not count as proof.
 */
async function voidPassword(
  tx: Transaction,
  user: User,
  since: Instant,
  visit: Visit,
): Promise<string | undefined> {
  const { passwordSetAt } = await getRecoveryState(tx.db, user.id);
  if (user.passwordHash === null || (user.enabled && passwordSetAt < since)) return undefined;
  await updateUser(tx.db, user.id, { passwordHash: DECOY });
  await recordEvent(tx, user.id, 'login_method_removed', visit, { method: 'password' });
  return 'Your password no longer works, because somebody else may know it. Choose a new one with "Forgot your password?" on the login page.';
}

/**
 * Call it after undoing an email change. It removes every credential that was set since the change,
 * because those were announced only to the other mailbox.
 */
export async function recoverByUndo(
  tx: Transaction,
  user: User,
  told: Required<Told>,
  visit: Visit,
): Promise<void> {
  await revokeAccess(tx, user.id);
  const notes = [await voidPassword(tx, user, told.until, visit)];
  for (const { secondFactor } of await tx.features()) {
    notes.push(await secondFactor?.restore?.(tx, user, told.until, visit));
  }
  if (!user.enabled) notes.push(DEACTIVATED);
  const said = notes.filter((note) => note !== undefined);
  await voidUntoldWaysIn(tx, user, { ...told, keepsFactor: true }, visit, said);
}
