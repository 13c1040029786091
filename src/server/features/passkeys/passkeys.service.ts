import type { EventData } from '../../../contract/events.ts';
import type { NewPasskey, Passkey, PasskeyRequest } from '../../../contract/passkeys.ts';
import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError, forbidden } from '../../shared/errors.ts';
import type { Feature, WayIn } from '../../shared/feature.ts';
import { assertValid, lineProblems, type Problems } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { timestamp } from '../../shared/time.ts';
import { describeMethod } from '../activity/details.ts';
import { announceMethod, changeMethods, requireWayIn } from '../auth/methods.ts';
import { deletePendingLoginsOf } from '../auth/pending-logins.queries.ts';
import { assertProven } from '../auth/proof.ts';
import { listEnforcedFactors, requireFactorLeft } from '../auth/second-factors.ts';
import { emitEvent } from '../events/emit.ts';
import { ensureTransaction } from '../events/ensure-transaction.ts';
import { readNewKey } from './answers.ts';
import { issueChallenge, spendChallenge } from './challenges.ts';
import { creationOptions } from './options.ts';
import {
  deletePasskey,
  getPasskey,
  getPasskeyByCredential,
  insertPasskey,
  listPasskeys,
  type PasskeyRow,
  updatePasskey,
} from './passkeys.queries.ts';

const MAX_PASSKEYS = 20;
const NAME_MAX_LENGTH = 60;

const nameProblems = (name: string): Problems => ({ name: lineProblems(name, NAME_MAX_LENGTH) });
export const methodOf = ({ name }: PasskeyRow): EventData => ({
  method: 'passkey',
  passkeyName: name,
});

/**
 * The user gave proof to get this challenge, so it is valid only in the same session and while the
 * password is unchanged.
 */
const scopeOf = (actor: Actor): string[] => ['add', actor.sessionId, actor.passwordHash ?? ''];

export const passkeyView = (passkey: PasskeyRow): Passkey => ({
  id: passkey.id,
  name: passkey.name,
  createdAt: timestamp(passkey.createdAt),
  lastUsedAt: passkey.lastUsedAt === null ? undefined : timestamp(passkey.lastUsedAt),
});

/** Lets a passkey log in by itself again, or stops that. */
export async function setSecondStepOnly(
  tx: Transaction,
  passkey: PasskeyRow,
  secondStepOnly: boolean,
): Promise<void> {
  if (passkey.secondStepOnly === secondStepOnly) return;
  await updatePasskey(tx.db, passkey.id, { secondStepOnly });
  const data = { ...methodOf(passkey), reason: secondStepOnly ? 'second_step_only' : 'restored' };
  await emitEvent(tx, 'login_method.updated', {
    subject: { type: 'user', id: passkey.userId },
    data,
  });
}

export async function passkeyWaysIn(tx: Transaction, user: User): Promise<WayIn[]> {
  const factors = await listEnforcedFactors(tx, user);
  const isOnlyFactor = factors.length > 0 && factors.every(({ kind }) => kind === 'passkey');
  return (await listPasskeys(tx.db, user.id)).map((passkey) => ({
    name: describeMethod(methodOf(passkey)),
    eventData: methodOf(passkey),
    createdAt: passkey.createdAt,
    isDormant: passkey.secondStepOnly,
    remove: () => deletePasskey(tx.db, passkey.id),
    demote: isOnlyFactor ? () => setSecondStepOnly(tx, passkey, true) : undefined,
  }));
}

function requireRoom(existing: PasskeyRow[]): void {
  if (existing.length < MAX_PASSKEYS) return;
  const message = `You have ${MAX_PASSKEYS} passkeys, which is the limit. Remove one first.`;
  throw new ApiError(409, 'too_many_passkeys', message);
}

export async function startAdding(
  ctx: Context,
  actor: Actor,
  input: PasskeyRequest,
  visit: Visit,
): ReturnType<typeof creationOptions> {
  await assertProven(ctx, actor, input, visit, nameProblems(input.name));
  const existing = await listPasskeys(ctx.db, actor.id);
  requireRoom(existing);
  return creationOptions(ctx.config, issueChallenge(ctx, scopeOf(actor)), actor, existing);
}

/** Stores a verified passkey, if it answered a challenge of `scope`. The user must be locked. */
type StorePasskey = (tx: Transaction, user: User, scope: string[]) => Promise<Passkey>;

/** Call it outside a transaction, and the function that it returns inside one. */
export async function verifyNewPasskey(
  ctx: Context,
  { name, credential }: NewPasskey,
  visit: Visit,
): Promise<StorePasskey> {
  assertValid(nameProblems(name));
  const answer = await readNewKey(ctx.config, credential);
  if (!answer) throw new ApiError(400, 'invalid_passkey', 'This passkey could not be verified.');
  const { challenge, ...key } = answer;

  return async (tx, user, scope) => {
    await spendChallenge(tx, scope, challenge);
    requireRoom(await listPasskeys(tx.db, user.id));
    if (await getPasskeyByCredential(tx.db, key.credentialId)) {
      throw new ApiError(409, 'passkey_exists', 'This passkey has already been added.');
    }
    const passkey = {
      ...key,
      id: tx.ids.next(),
      userId: user.id,
      name: name.trim(),
      transports: credential.response.transports ?? [],
      createdAt: tx.clock.now(),
      lastUsedAt: null,
      secondStepOnly: false,
    };
    await insertPasskey(tx.db, passkey);
    await announceMethod(tx, user, 'added', methodOf(passkey), visit);
    return passkeyView(passkey);
  };
}

export async function addPasskey(
  ctx: Context,
  actor: Actor,
  input: NewPasskey,
  visit: Visit,
): Promise<Passkey> {
  const store = await verifyNewPasskey(ctx, input, visit);
  return changeMethods(ctx, actor, (tx, user) => store(tx, user, scopeOf(user)));
}

export async function renamePasskey(ctx: Context, id: string, name: string): Promise<void> {
  assertValid(nameProblems(name));
  await ensureTransaction(ctx, async (tx) => {
    await updatePasskey(tx.db, id, { name: name.trim() });
    const passkey = await getPasskey(tx.db, id);
    if (!passkey) return;
    const subject = { type: 'user', id: passkey.userId };
    await emitEvent(tx, 'login_method.updated', { subject, data: methodOf(passkey) });
  });
}

export function removePasskey(
  ctx: Context,
  features: Feature[],
  actor: Actor,
  id: string,
  visit: Visit,
): Promise<void> {
  return changeMethods(ctx, actor, async (tx, user) => {
    const passkey = await getPasskey(tx.db, id);
    if (!passkey) throw forbidden();
    await deletePasskey(tx.db, id);
    await requireWayIn(tx, features, user);
    await requireFactorLeft(tx, user);
    // A login that waits for this passkey must not turn into one that may set up a factor.
    await deletePendingLoginsOf(tx.db, user.id);
    await announceMethod(tx, user, 'removed', methodOf(passkey), visit);
  });
}
