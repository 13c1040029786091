import type { RepeatedPassword } from '../../../contract/passwords.ts';
import type { Application } from '../../../contract/registration.ts';
import type { LoginMethod } from '../../../contract/sessions.ts';
import type { User } from '../../db/schema.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import type { Admission, Feature } from '../../shared/feature.ts';
import { assertValid } from '../../shared/form-errors.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { isSameMailbox } from '../../shared/names.ts';
import { limit, networkOf, spend } from '../../shared/rate-limits.ts';
import { HOUR } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { advanceLogin } from '../auth/login-flow.ts';
import { hashNewPassword } from '../auth/new-password.ts';
import { newPasswordProblems } from '../auth/password-rules.ts';
import { updateRecoveryState } from '../auth/recovery.queries.ts';
import { sendVerification } from '../email/email.service.ts';
import { byUser, causedBy } from '../events/cause.ts';
import type { NewSession } from '../sessions/sessions.service.ts';
import { insertUser } from '../users/users.queries.ts';
import { nameProblems, newUser, takingNames } from '../users/users.service.ts';

/** What a new user will log in with: a password, or a credential that another feature stores. */
export interface Credential {
  password?: RepeatedPassword;
  /** An email that is already known to be theirs, such as one that a provider has verified. */
  verifiedEmail?: string;
  store?: Admission['complete'];
  /** The login method to record in their first session, if it is not a password. */
  method?: LoginMethod;
}

export interface Registered {
  user: User;
  /** Absent if the login waits at a step, such as confirming a required email. */
  session?: NewSession;
  /** The step that the login waits at, if the new user can take it at once. */
  nextStep?: { type: string; challenge: string };
}

const signUpsByAddress = limit('sign-ups', 30, HOUR);

function requireOpenDoor({ config }: Context, invited: boolean): void {
  if (config.registration === 'closed')
    throw new ApiError(403, 'registration_closed', 'Registration is closed.');
  if (config.registration === 'invite' && !invited) {
    throw new ApiError(403, 'invitation_required', 'You need an invitation to register.');
  }
}

async function admit(
  ctx: Context,
  features: Feature[],
  application: Application,
): Promise<Admission[]> {
  const admissions: Admission[] = [];
  for (const feature of features) {
    const admission = await feature.admit?.(ctx, application);
    if (admission) admissions.push(admission);
  }
  return admissions;
}

async function enrol(
  tx: Transaction,
  user: User,
  admissions: Partial<Admission>[],
  visit: Visit,
): Promise<void> {
  await insertUser(tx.db, user);
  await recordEvent(tx, user.id, 'registered', visit);
  for (const { complete } of admissions) await complete?.(tx, user);
  if (user.emailVerified) return;
  // No mail announces a login method that came with the sign-up, such as a provider's identity. So
  // only methods that are added later count as announced.
  await updateRecoveryState(tx.db, user.id, { mailboxToldSince: tx.clock.now() + 1 });
  if (tx.config.emailVerification !== 'off') await sendVerification(tx, user.id, user.email);
}

export async function logInNewcomer(
  tx: Transaction,
  user: User,
  method: LoginMethod,
  visit: Visit,
): Promise<Registered> {
  const outcome = await advanceLogin(tx, {
    user,
    // The user is new, so the browser cannot have device or trust cookies for them.
    browser: { ...visit, marks: [], trustSecrets: [] },
    label: method,
    methods: [method],
    provenAt: tx.clock.now(),
    isSignUp: true,
  });
  if ('session' in outcome) return { user, session: outcome.session };
  const { step, refusal, challenge } = outcome;
  return step.followsSignUp ? { user, nextStep: { type: refusal.type, challenge } } : { user };
}

/** Every way of signing up goes through here, so none can skip a rule. */
export async function register(
  ctx: Context,
  features: Feature[],
  application: Application,
  { password, verifiedEmail, store, method = password ? 'password' : 'other' }: Credential,
  visit: Visit,
): Promise<Registered> {
  requireOpenDoor(ctx, application.invitation !== undefined);
  await spend(ctx, signUpsByAddress(networkOf(visit.address)));
  assertValid({
    ...(await nameProblems(ctx, application)),
    ...(password && (await newPasswordProblems(ctx.config, password))),
  });
  const passwordHash = password ? await hashNewPassword(ctx, password.first) : null;

  const admissions = await admit(ctx, features, application);
  const invited = admissions.some((admission) => admission.invited);
  requireOpenDoor(ctx, invited);

  const emailVerified = invited || isSameMailbox(application.email, verifiedEmail ?? '');
  const user = newUser(ctx, { ...application, passwordHash, emailVerified });
  return takingNames(ctx, application, user.id, () =>
    transact(causedBy(ctx, byUser(user.id, visit)), async (tx) => {
      await enrol(tx, user, [{ complete: store }, ...admissions], visit);
      return logInNewcomer(tx, user, method, visit);
    }),
  );
}
