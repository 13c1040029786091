import { randomInt } from 'node:crypto';
import type { RecoveryCodes } from '../../../contract/totp.ts';
import type { User } from '../../db/schema.ts';
import type { Context, Transaction } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { queueMail } from '../../shared/mail/queue.ts';
import { hashSecret } from '../../shared/secrets.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { changeMethods } from '../auth/methods.ts';
import { normalizeCode } from './codes.ts';
import { archiveAuthenticator } from './history.ts';
import { countRecoveryCodes, deleteCodeHash, replaceCodeHashes } from './recovery.queries.ts';
import { codesReplacedLetter, codeUsedLetter } from './totp.mails.ts';
import { getAuthenticator } from './totp.queries.ts';

const CODES = 10;
/**
 * Leaves out 0, 1, l and o, which are easily misread. A code has 24 characters, and so 120 bits,
 * which is enough for a fast hash. Stored codes may have 16, so nothing may check a code's length.
 */
const ALPHABET = '23456789abcdefghijkmnpqrstuvwxyz';

const repeat = (length: number, make: () => string): string[] => Array.from({ length }, make);
const newGroup = (): string =>
  repeat(6, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');
const newCode = (): string => repeat(4, newGroup).join('-');

const hashOf = (user: User, code: string): string =>
  hashSecret(`${user.id} ${normalizeCode(code)}`);

/** Replaces the user's codes, and returns the new ones. Only their hashes are stored. */
export async function issueRecoveryCodes(tx: Transaction, user: User): Promise<RecoveryCodes> {
  const recoveryCodes = repeat(CODES, newCode);
  const hashes = recoveryCodes.map((code) => hashOf(user, code));
  await replaceCodeHashes(tx.db, user.id, hashes);
  return { recoveryCodes };
}

export function replaceRecoveryCodes(
  ctx: Context,
  actor: Actor,
  visit: Visit,
): Promise<RecoveryCodes> {
  return changeMethods(ctx, actor, async (tx, user) => {
    if (!(await getAuthenticator(tx.db, user.id))) {
      throw new ApiError(409, 'totp_off', 'Set up an authenticator app first.');
    }
    await archiveAuthenticator(tx, user);
    await recordEvent(tx, user.id, 'recovery_codes_replaced', visit);
    await queueMail(tx, codesReplacedLetter(user));
    return issueRecoveryCodes(tx, user);
  });
}

export async function spendRecoveryCode(
  tx: Transaction,
  user: User,
  code: string,
  visit: Visit,
): Promise<boolean> {
  if (!(await deleteCodeHash(tx.db, user.id, hashOf(user, code)))) return false;
  await recordEvent(tx, user.id, 'recovery_code_used', visit);
  await queueMail(tx, codeUsedLetter(user, await countRecoveryCodes(tx.db, user.id)));
  return true;
}
