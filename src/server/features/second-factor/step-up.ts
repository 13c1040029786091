// A step-up is a new login by a signed-in user, which waits for a second factor whatever the
// settings say. Its session replaces the old one, so a thief of the old cookie gains nothing.
import type { StepUpNeeds } from '../../../contract/second-factor.ts';
import { type Context, transact } from '../../shared/context.ts';
import { assertValid } from '../../shared/form-errors.ts';
import type { Actor } from '../../shared/http/api.ts';
import { lockActor } from '../auth/authenticate.ts';
import type { Browser } from '../auth/browser.ts';
import { lockLoginUser, waitAt, type WaitingLogin } from '../auth/login-flow.ts';
import { loginExpired } from '../auth/pending-logins.ts';
import { firstFactorProblems, hasFreshLogin } from '../auth/proof.ts';
import { emailNotVerified, mustConfirmEmail } from '../auth/required-email.ts';
import { canAnswerSecondStep } from '../auth/second-factors.ts';
import { type Evidence, evidenceOf } from '../sessions/evidence.ts';
import { requiredStep } from './required-step.ts';

function firstFactorOf({ methods = '', provenAt = null }: Actor): Evidence {
  const [first = 'other'] = evidenceOf({ methods, provenAt }).methods;
  return { methods: [first], provenAt };
}

/** Setting up a factor always takes proof, as it does on the Security page. */
export async function stepUpNeeds(ctx: Context, actor: Actor): Promise<StepUpNeeds> {
  const needsSetup = !(await canAnswerSecondStep(ctx, actor));
  // After a passkey that was only touched, the password is the factor that is missing.
  const beganWithPasskey = firstFactorOf(actor).methods.includes('passkey');
  return { needsSetup, needsProof: needsSetup || beganWithPasskey || !hasFreshLogin(ctx, actor) };
}

export async function beginStepUp(
  ctx: Context,
  actor: Actor,
  password: string,
  browser: Browser,
): Promise<WaitingLogin> {
  if (mustConfirmEmail(ctx, actor)) throw emailNotVerified();
  const { needsProof } = await stepUpNeeds(ctx, actor);
  if (needsProof) assertValid(await firstFactorProblems(ctx, actor, password, browser));
  const evidence: Evidence =
    needsProof && actor.passwordHash !== null
      ? { methods: ['password'], provenAt: ctx.clock.now() }
      : firstFactorOf(actor);
  return transact(ctx, async (tx) => {
    await lockActor(tx, actor);
    const user = await lockLoginUser(tx, actor);
    // The last factor may have been removed meanwhile, and a set-up must not go without proof.
    if (!needsProof && !(await canAnswerSecondStep(tx, user))) throw loginExpired();
    const [label = 'other'] = evidence.methods;
    return waitAt(tx, { ...evidence, user, browser, label }, requiredStep);
  });
}
