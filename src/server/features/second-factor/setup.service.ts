// Setting up a first second factor, for a login that waits. Its challenge takes the place of both
// the session and the proof that the Security page would need.
import type {
  AppSetup,
  AppSetupInput,
  PasskeySetupInput,
} from '../../../contract/second-factor.ts';
import type { LoginMethod } from '../../../contract/sessions.ts';
import type { RecoveryCodes } from '../../../contract/totp.ts';
import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { tryOpen } from '../../shared/vault.ts';
import type { Browser } from '../auth/browser.ts';
import { advanceWith, type LoginOutcome } from '../auth/login-flow.ts';
import { countMethodChange } from '../auth/methods.ts';
import { deletePendingLoginsOf, type PendingLogin } from '../auth/pending-logins.queries.ts';
import { loginExpired, requirePendingLogin, resumeLogin } from '../auth/pending-logins.ts';
import { issueChallenge } from '../passkeys/challenges.ts';
import { creationOptions } from '../passkeys/options.ts';
import { verifyNewPasskey } from '../passkeys/passkeys.service.ts';
import { newKey } from '../totp/codes.ts';
import { addAuthenticator, keyExpired } from '../totp/totp.service.ts';
import { getUser } from '../users/users.queries.ts';
import { maySetUp } from './required-step.ts';

/** A key or a WebAuthn challenge works only for the login that asked for it. */
const purposeOf = ({ challengeHash }: PendingLogin): string => `set-up of login ${challengeHash}`;

async function requireSetup(
  ctx: Context,
  challenge: string,
): Promise<{ pending: PendingLogin; user: User }> {
  const pending = await requirePendingLogin(ctx, challenge);
  const user = await getUser(ctx.db, pending.userId);
  if (!user || !(await maySetUp(ctx, user))) throw loginExpired();
  return { pending, user };
}

async function finishSetup<Added>(
  ctx: Context,
  pending: PendingLogin,
  browser: Browser,
  method: LoginMethod,
  add: (tx: Transaction, user: User) => Promise<Added>,
): Promise<{ added: Added; outcome: LoginOutcome }> {
  await countMethodChange(ctx, pending.userId);
  return transact(ctx, async (tx) => {
    const login = await resumeLogin(tx, pending, browser);
    if (!(await maySetUp(tx, login.user))) throw loginExpired();
    const added = await add(tx, login.user);
    await deletePendingLoginsOf(tx.db, pending.userId);
    return { added, outcome: await advanceWith(tx, login, method) };
  });
}

/** Stores nothing: the client keeps the key, sealed, until it has a code for it. */
export async function startAppSetup(ctx: Context, challenge: string): Promise<AppSetup> {
  const { pending, user } = await requireSetup(ctx, challenge);
  const key = await newKey(ctx.config.appName, user.username);
  return { ...key, sealedKey: ctx.vault.seal(purposeOf(pending), key.secret) };
}

export async function finishAppSetup(
  ctx: Context,
  { challenge, sealedKey, code }: AppSetupInput,
  browser: Browser,
): Promise<{ added: RecoveryCodes; outcome: LoginOutcome }> {
  const { pending } = await requireSetup(ctx, challenge);
  const secret = tryOpen(ctx.vault, purposeOf(pending), sealedKey);
  if (!secret) throw keyExpired();
  return finishSetup(ctx, pending, browser, 'app_code', (tx, user) =>
    addAuthenticator(tx, user, secret, code, browser),
  );
}

export async function startPasskeySetup(
  ctx: Context,
  challenge: string,
): ReturnType<typeof creationOptions> {
  const { pending, user } = await requireSetup(ctx, challenge);
  return creationOptions(ctx.config, issueChallenge(ctx, [purposeOf(pending)]), user, []);
}

export async function finishPasskeySetup(
  ctx: Context,
  { challenge, ...passkey }: PasskeySetupInput,
  browser: Browser,
): Promise<LoginOutcome> {
  const { pending } = await requireSetup(ctx, challenge);
  const store = await verifyNewPasskey(ctx, passkey, browser);
  const { outcome } = await finishSetup(ctx, pending, browser, 'passkey', (tx, user) =>
    store(tx, user, [purposeOf(pending)]),
  );
  return outcome;
}
