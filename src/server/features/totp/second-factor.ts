import type { SecondFactor } from '../auth/second-factors.ts';
import { forgetAuthenticators, restoreAuthenticator } from './history.ts';
import { requireCode } from './second-step.service.ts';
import { getAuthenticator } from './totp.queries.ts';
import { removeSecondFactor } from './totp.service.ts';

export const authenticatorApp: SecondFactor = {
  kind: 'app',
  isSet: async ({ db }, user) => (await getAuthenticator(db, user.id)) !== undefined,
  checkProof: (ctx, actor, { code = '' }, visit) => requireCode(ctx, actor, code, visit),
  async reset(tx, user, visit) {
    await removeSecondFactor(tx, user, visit);
    await forgetAuthenticators(tx, user);
  },
  restore: restoreAuthenticator,
};
