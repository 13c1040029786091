// What each endpoint does before and after it calls the library.
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { KoaContextWithOIDC } from 'oidc-provider';
import type { Context } from '../../../shared/context.ts';
import { ApiError } from '../../../shared/errors.ts';
import type { Actor } from '../../../shared/http/api.ts';
import { visitOf } from '../../../shared/http/visit.ts';
import { limit, networkOf, spend } from '../../../shared/rate-limits.ts';
import { HOUR, MINUTE } from '../../../shared/time.ts';
import { getCookieActor } from '../../auth/authenticate.ts';
import { getClient } from '../clients/find-clients.ts';
import { isLoopback } from '../clients/redirect-uris.ts';
import { DISCOVERY, PATHS } from '../paths.ts';
import { callProvider, refusalOf, sendAnswer } from './call-provider.ts';
import { stateOf } from './call-state.ts';
import { requireWaiting } from './interactions.ts';
import { logoutPageOf, logoutUrlOf } from './logout.ts';
import { filterRegistration } from './registration.ts';
import { normalizeAccess, normalizeResources, wordsOf } from './scopes.ts';

type Handler = (
  ctx: Context,
  request: FastifyRequest,
  reply: FastifyReply,
) => Promise<FastifyReply>;

const authorizations = limit('app logins', 600, 15 * MINUTE);
const deviceRequests = limit('device requests', 100, 15 * MINUTE);
const registrationsByNetwork = limit('client registrations', 20, HOUR);
const allRegistrations = limit('all client registrations', 1000, HOUR);

const networkFor = (request: FastifyRequest): string => networkOf(visitOf(request).address);

const textOf = ({ body }: FastifyRequest): string => (body as Buffer | undefined)?.toString() ?? '';

const queryOf = ({ url }: FastifyRequest): URLSearchParams =>
  new URLSearchParams(/\?.*/s.exec(url)?.[0]);

/** A browser leaves the session cookie out of another site's POST, and sends it with a GET. */
function repeatAsGet({ config }: Context, path: string, reply: FastifyReply): FastifyReply {
  const query = new URLSearchParams(textOf(reply.request)).toString();
  return reply.redirect(`${config.publicUrl}${path}?${query}`, 303);
}

/** Each authorization request stores a row, whether it waits or gets its code. */
async function admit(ctx: Context, request: FastifyRequest): Promise<Actor | undefined> {
  const actor = await getCookieActor(ctx, request);
  await spend(ctx, authorizations(actor?.id ?? networkFor(request)));
  return actor;
}

/**
 * The library drops `offline_access` unless `prompt=consent` comes with it, which few apps send.
 * Foyer decides by itself which clients need consent.
 */
function keepOfflineAccess(query: URLSearchParams): void {
  const prompts = wordsOf(query.get('prompt'));
  if (!wordsOf(query.get('scope')).includes('offline_access') || prompts.includes('none')) return;
  query.set('prompt', [...prompts, 'consent'].join(' '));
}

/** An error that went to a stranger's site with no press by the user would be an open redirect. */
async function sendsErrorToStranger(ctx: Context, koa: KoaContextWithOIDC): Promise<boolean> {
  if (!stateOf(koa).error || !koa.oidc.client) return false;
  const client = await getClient(ctx, koa.oidc.client.clientId);
  const isLocal = (uri: string): boolean => isLoopback(new URL(uri)) && uri.startsWith('http');
  return client?.source === 'registration' && !client.redirectUris.every(isLocal);
}

export const authorize: Handler = async (ctx, request, reply) => {
  if (request.method === 'POST') return repeatAsGet(ctx, PATHS.authorization, reply);
  const query = queryOf(request);
  normalizeAccess(ctx.config, query, 'openid');
  keepOfflineAccess(query);
  const url = `${PATHS.authorization}?${query.toString()}`;
  const koa = await callProvider(ctx, request, { url, actor: await admit(ctx, request) });
  if (stateOf(koa).needsErrorPage || (await sendsErrorToStranger(ctx, koa))) throw refusalOf(koa);
  return sendAnswer(reply, koa);
};

export const resume: Handler = async (ctx, request, reply) => {
  const { interaction } = await requireWaiting(ctx, (request.params as { id: string }).id);
  const actor = await admit(ctx, request);
  const koa = await callProvider(ctx, request, { resumes: interaction.uid, actor });
  const isOwnAnswer = actor !== undefined && interaction.result?.answeredIn === actor.sessionId;
  if (stateOf(koa).needsErrorPage || (!isOwnAnswer && (await sendsErrorToStranger(ctx, koa))))
    throw refusalOf(koa);
  return sendAnswer(reply, koa);
};

export const endSession: Handler = async (ctx, request, reply) => {
  if (request.method === 'POST') return repeatAsGet(ctx, PATHS.end_session, reply);
  const koa = await callProvider(ctx, request);
  const { error } = stateOf(koa);
  // A hint may be signed with a key that has been revoked. The user can still log out.
  if (error?.error_description?.includes('id_token_hint'))
    return reply.redirect(logoutPageOf(ctx, {}), 303);
  if (error) throw refusalOf(koa);
  return reply.redirect(await logoutUrlOf(ctx, await getCookieActor(ctx, request), koa), 303);
};

export const discover: Handler = async (ctx, request, reply) =>
  sendAnswer(reply, await callProvider(ctx, request, { url: DISCOVERY }));

export const passOn: Handler = async (ctx, request, reply) =>
  sendAnswer(reply, await callProvider(ctx, request));

/** The library would report the scopes that a token was issued with, even those withdrawn since. */
export const introspect: Handler = async (ctx, request, reply) => {
  const koa = await callProvider(ctx, request);
  const [answer, grant] = [koa.body as { scope?: string }, koa.oidc.entities.Grant];
  if (grant && answer.scope) {
    const granted = [grant.getOIDCScope(), ...Object.values(grant.resources ?? {})].flatMap(
      wordsOf,
    );
    const scopes = wordsOf(answer.scope).filter((scope) => granted.includes(scope));
    answer.scope = scopes.join(' ');
  }
  return sendAnswer(reply, koa);
};

export const issueTokens: Handler = async (ctx, request, reply) => {
  const form = new URLSearchParams(textOf(request));
  if (form.get('grant_type') === 'client_credentials') normalizeAccess(ctx.config, form, '');
  else normalizeResources(ctx.config, form);
  return sendAnswer(reply, await callProvider(ctx, request, { body: form.toString() }));
};

export const authorizeDevice: Handler = async (ctx, request, reply) => {
  await spend(ctx, deviceRequests(networkFor(request)));
  const form = new URLSearchParams(textOf(request));
  normalizeAccess(ctx.config, form, 'openid');
  return sendAnswer(reply, await callProvider(ctx, request, { body: form.toString() }));
};

export const register: Handler = async (ctx, request, reply) => {
  if (ctx.config.oauthRegistration !== 'open') {
    throw new ApiError(404, 'registration_closed', 'Clients cannot register themselves here.');
  }
  const body = JSON.stringify(filterRegistration(ctx.config, textOf(request)));
  await spend(ctx, registrationsByNetwork(networkFor(request)), allRegistrations());
  return sendAnswer(reply, await callProvider(ctx, request, { body }));
};
