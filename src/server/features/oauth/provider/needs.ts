import type { AuthorizationNeed } from '../../../../contract/oauth.ts';
import type { Context } from '../../../shared/context.ts';
import type { Actor } from '../../../shared/http/api.ts';
import { type Instant, MINUTE, SECOND } from '../../../shared/time.ts';
import { mayUse } from '../access.ts';
import type { Client } from '../clients/client.ts';
import { type Params, wordsOf } from './scopes.ts';
import { lacksSecondFactor } from './second-factor.ts';

/** What Foyer keeps with an authorization request that waits for the user. */
export interface Details extends Record<string, unknown> {
  askedAt: Instant;
  /** The subject of `id_token_hint`. */
  hintedUserId?: string;
}

/** Another provider states the time of its login by its own clock. */
const CLOCK_SKEW = MINUTE;

function wantsNewLogin(actor: Actor, params: Params, { askedAt, hintedUserId }: Details): boolean {
  if (wordsOf(params.prompt).some((word) => ['login', 'select_account'].includes(word)))
    return true;
  if (hintedUserId !== undefined && hintedUserId !== actor.id) return true;
  if (params.max_age === undefined) return false;
  return askedAt - (actor.provenAt ?? -Infinity) > Number(params.max_age) * SECOND;
}

/** The authorization endpoint and the page both ask this, so they cannot disagree. */
export async function needOf(
  ctx: Context,
  actor: Actor,
  client: Client,
  params: Params,
  details: Details,
): Promise<AuthorizationNeed> {
  if (wantsNewLogin(actor, params, details)) {
    if (actor.signedInAt < details.askedAt) return 'login';
    if ((actor.provenAt ?? -Infinity) < details.askedAt - CLOCK_SKEW) return 'proof';
  }
  if (!(await mayUse(ctx, actor, client))) return 'access';
  if (lacksSecondFactor(actor, client, params)) return 'second_factor';
  return ctx.config.oauthStrict || client.source === 'registration' ? 'consent' : 'nothing';
}
