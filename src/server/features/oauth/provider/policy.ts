// Decides whether an authorization request gets its code now, or waits for the user on a page.
import {
  type Configuration,
  errors,
  type Grant,
  type Interaction,
  interactionPolicy,
  type KoaContextWithOIDC,
} from 'oidc-provider';
import type { AuthorizationNeed } from '../../../../contract/oauth.ts';
import { type Context, transact } from '../../../shared/context.ts';
import { ApiError } from '../../../shared/errors.ts';
import { getClient } from '../clients/find-clients.ts';
import { type CallState, stateOf } from './call-state.ts';
import { createGrant, grantPayload } from './grants.ts';
import { type Details, needOf } from './needs.ts';
import { accessOf, type Params } from './scopes.ts';

const { Check, Prompt } = interactionPolicy;

/** The error that each need becomes under `prompt=none`. */
const SILENT_ERRORS: [AuthorizationNeed, string, string][] = [
  ['login', 'login_required', 'the user must log in'],
  ['proof', 'login_required', 'the user must log in again'],
  ['access', 'access_denied', 'the user may not use this client'],
  ['second_factor', 'interaction_required', 'the user must give a second factor'],
  ['consent', 'consent_required', 'the user must consent'],
];

export const detailsOf = ({ prompt }: Interaction): Details => prompt.details as Details;

/** A request that is resumed keeps the details that it began with. */
function detailsFor({ clock }: Context, { oidc }: KoaContextWithOIDC): Details {
  const { Interaction: waiting, IdTokenHint: hint } = oidc.entities;
  if (waiting) return detailsOf(waiting);
  return { askedAt: clock.now(), hintedUserId: hint?.payload.sub as string | undefined };
}

/** The library calls it only for a request with a session, and then runs the policy's checks. */
async function grantIfReady(ctx: Context, koa: KoaContextWithOIDC): Promise<Grant | undefined> {
  const { session, result, provider } = koa.oidc;
  const [state, params] = [stateOf(koa), koa.oidc.params as Params];
  const [client, details] = [await getClient(ctx, params.client_id), detailsFor(ctx, koa)];
  const { actor, visit } = state;
  if (!client || !actor || !session) throw new errors.InvalidClient('client is invalid');

  const need = await needOf(ctx, actor, client, params, details);
  // An answer counts only in the session that gave it, so a link cannot borrow another's consent.
  state.need = need === 'consent' && result?.answeredIn === actor.sessionId ? 'nothing' : need;
  if (state.need !== 'nothing') return undefined;
  if ((details.hintedUserId ?? actor.id) !== actor.id) {
    throw new errors.LoginRequired('another user than that of id_token_hint has logged in');
  }

  const access = accessOf(ctx.config, client, params);
  if (access.scopes.length === 0) {
    throw new errors.InvalidScope('no scope is known and allowed', params.scope ?? '');
  }
  try {
    const { grant, sid } = await transact(ctx, (tx) =>
      createGrant(tx, actor, client, access, visit),
    );
    session.sidFor(client.id, sid);
    return new provider.Grant(grantPayload(grant));
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 401)) throw error;
    // The session has ended since the request began.
    Object.assign(state, { actor: undefined, need: 'login' });
    return undefined;
  }
}

/** The library accepts a value of `prompt` only if the policy has a prompt of that name. */
function acceptedPrompt(
  name: string,
  details?: (koa: KoaContextWithOIDC) => object,
): interactionPolicy.Prompt {
  const prompt = new Prompt({ name, requestable: true }, (koa) => ({ ...details?.(koa) }));
  prompt.checks.clear();
  return prompt;
}

/** A visitor goes straight to the login page, which is pre-rendered. */
function pageFor({ config }: Context, { actor }: CallState, { uid, params }: Interaction): string {
  const page = `/authorize/${uid}`;
  if (actor) return config.publicUrl + page;
  const query = new URLSearchParams({ redirect: page });
  if (typeof params.login_hint === 'string') query.set('login_hint', params.login_hint);
  return `${config.publicUrl}/login?${query.toString()}`;
}

export function policyOf(ctx: Context): Pick<Configuration, 'interactions' | 'loadExistingGrant'> {
  const login = acceptedPrompt('login', (koa) => detailsFor(ctx, koa));
  for (const [need, error, description] of SILENT_ERRORS) {
    login.checks.add(new Check(need, description, error, (koa) => stateOf(koa).need === need));
  }
  return {
    loadExistingGrant: (koa) => grantIfReady(ctx, koa),
    interactions: {
      policy: [login, acceptedPrompt('consent'), acceptedPrompt('select_account')],
      url: (koa, interaction) => pageFor(ctx, stateOf(koa), interaction),
    },
  };
}
