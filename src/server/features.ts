import { accounts } from './features/accounts/accounts.routes.ts';
import { activity } from './features/activity/activity.routes.ts';
import { admin } from './features/admin/admin.routes.ts';
import { auth } from './features/auth/auth.routes.ts';
import { cards } from './features/cards/cards.routes.ts';
import { email } from './features/email/email.routes.ts';
import { files } from './features/files/files.routes.ts';
import { forwardAuth } from './features/forward-auth/forward-auth.routes.ts';
import { invitations } from './features/invitations/invitations.routes.ts';
import { keys } from './features/keys/keys.routes.ts';
import { leaving } from './features/leaving/leaving.routes.ts';
import { passkeyLogin } from './features/passkeys/passkey-login.routes.ts';
import { passkeys } from './features/passkeys/passkeys.routes.ts';
import { passwords } from './features/passwords/passwords.routes.ts';
import { profile } from './features/profile/profile.routes.ts';
import { identities } from './features/providers/identities.routes.ts';
import { providers } from './features/providers/providers.routes.ts';
import { registration } from './features/registration/registration.routes.ts';
import { sessions } from './features/sessions/sessions.routes.ts';
import { spa } from './features/spa/spa.routes.ts';
import { system } from './features/system/system.routes.ts';
import { secondStep } from './features/totp/second-step.routes.ts';
import { totp } from './features/totp/totp.routes.ts';
import type { Feature } from './shared/feature.ts';
import { manifests } from './shared/listed-manifests.ts';
import { loadFeatures } from './shared/load-features.ts';

/**
 * Every feature, in the order in which hooks such as `admit` and `loginStep` run. Those named here
 * make up the login product. A new feature needs no entry here, only its line in `manifests.ts`.
 */
export const features: Feature[] = [
  auth,
  registration,
  providers,
  identities,
  profile,
  passwords,
  passkeys,
  passkeyLogin,
  totp,
  email,
  secondStep,
  sessions,
  activity,
  leaving,
  accounts,
  invitations,
  files,
  ...(await loadFeatures(manifests)),
  // Keep this after every other `admit` hook, so that Stripe is not called for a refused sign-up.
  cards,
  admin,
  forwardAuth,
  keys,
  system,
  spa,
];
