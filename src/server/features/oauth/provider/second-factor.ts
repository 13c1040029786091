import type { Actor } from '../../../shared/http/api.ts';
import { isTwoFactorSession } from '../../auth/factor-policy.ts';
import type { Client } from '../clients/client.ts';
import { MULTI_FACTOR } from './claims.ts';
import { type Params, wordsOf } from './scopes.ts';

/** The operator can demand a second factor for a client, and the app can for one request. */
export const lacksSecondFactor = (actor: Actor, client: Client, params: Params): boolean =>
  (client.requireSecondFactor || wordsOf(params.acr_values).includes(MULTI_FACTOR)) &&
  !isTwoFactorSession(actor);
