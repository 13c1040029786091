// An authorization request that waits for its user, which the library calls an interaction. Its id
// gives no access: whoever resumes it is logged in to the app as the user of their own session.
import type { Interaction } from 'oidc-provider';
import type { Authorization, Continuation, Decision } from '../../../../contract/oauth.ts';
import type { Context } from '../../../shared/context.ts';
import type { Actor } from '../../../shared/http/api.ts';
import type { Client } from '../clients/client.ts';
import { getClient } from '../clients/find-clients.ts';
import { isWebUrl } from '../clients/redirect-uris.ts';
import { notReady, requestExpired } from '../errors.ts';
import { needOf } from './needs.ts';
import { detailsOf } from './policy.ts';
import { getProvider } from './provider.ts';
import { appRequestOf, type Params } from './scopes.ts';

interface Waiting {
  interaction: Interaction;
  client: Client;
  params: Params & { redirect_uri: string };
}

/** It counts as expired if its client or its redirect URI has been removed since. */
export async function requireWaiting(ctx: Context, id: string): Promise<Waiting> {
  const provider = await getProvider(ctx);
  const interaction = await provider.Interaction.find(id);
  if (!interaction) throw requestExpired();
  const params = interaction.params as Waiting['params'];
  const client = await getClient(ctx, params.client_id);
  const rules = await provider.Client.find(params.client_id);
  if (!client || !rules?.redirectUriAllowed(params.redirect_uri)) throw requestExpired();
  return { interaction, client, params };
}

export async function readAuthorization(
  ctx: Context,
  actor: Actor,
  id: string,
): Promise<Authorization> {
  const { interaction, client, params } = await requireWaiting(ctx, id);
  const url = new URL(params.redirect_uri);
  return {
    app: appRequestOf(ctx.config, client, params),
    needs: await needOf(ctx, actor, client, params, detailsOf(interaction)),
    loginHint: params.login_hint,
    returnsTo: isWebUrl(url) ? url.host : url.protocol,
  };
}

export async function decideAuthorization(
  ctx: Context,
  actor: Actor,
  id: string,
  { allow }: Decision,
): Promise<Continuation> {
  const { interaction, client, params } = await requireWaiting(ctx, id);
  const need = await needOf(ctx, actor, client, params, detailsOf(interaction));
  if (allow && need !== 'consent' && need !== 'nothing') throw notReady();
  const why = need === 'access' ? 'the user may not use this client' : 'the user has refused';
  const denial = { error: 'access_denied', error_description: why };
  interaction.result = { answeredIn: actor.sessionId, ...(!allow && denial) };
  await interaction.persist();
  return { location: interaction.returnTo };
}
