import type { Context } from '../../shared/context.ts';
import { announceMethod } from '../auth/methods.ts';
import type { SecondFactor } from '../auth/second-factors.ts';
import { issueChallenge } from './challenges.ts';
import { requestOptions } from './options.ts';
import { checkPasskeyProof } from './passkey-proof.ts';
import { deletePasskey, listPasskeys } from './passkeys.queries.ts';
import { methodOf } from './passkeys.service.ts';

/** It has no `restore`, because recovery treats a passkey as a login method, through `waysIn`. */
export const passkeyFactor: SecondFactor = {
  kind: 'passkey',
  onlyIfRequired: true,
  isSet: async ({ db }, user) => (await listPasskeys(db, user.id)).length > 0,
  checkProof: checkPasskeyProof,
  async reset(tx, user, visit) {
    for (const passkey of await listPasskeys(tx.db, user.id)) {
      await deletePasskey(tx.db, passkey.id);
      await announceMethod(tx, user, 'removed', methodOf(passkey), visit);
    }
  },
};

/** Options for one of the user's own passkeys. After another factor, a touch is enough. */
export const secondFactorOptions = async (
  ctx: Context,
  userId: string,
  scope: string[],
  { needsVerification = false } = {},
): Promise<ReturnType<typeof requestOptions>> => ({
  ...requestOptions(ctx.config, issueChallenge(ctx, scope), await listPasskeys(ctx.db, userId)),
  userVerification: needsVerification ? 'required' : 'discouraged',
});
