// The library never sees the real request or writes to the real reply. It gets a copy that holds
// only what Foyer vouches for, and its answer goes out through Fastify.
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { KoaContextWithOIDC } from 'oidc-provider';
import type { Config } from '../../../shared/config/config.ts';
import type { Context } from '../../../shared/context.ts';
import { ApiError } from '../../../shared/errors.ts';
import type { Actor } from '../../../shared/http/api.ts';
import { visitOf } from '../../../shared/http/visit.ts';
import { type CallState, COOKIES, stateOf } from './call-state.ts';
import { getProvider } from './provider.ts';
import { storeWrites } from './token-writes.ts';

/** Where the copy differs from the request. */
interface Call {
  url?: string;
  body?: string;
  /** Becomes the library's session. */
  actor?: Actor;
  /** The id of the authorization request to resume. */
  resumes?: string;
}

/** For `response_mode=form_post`. The library adds the hash of the one script on that page. */
const FORM_POST_POLICY = "default-src 'none'; script-src; base-uri 'none'; frame-ancestors 'none'";

/** Answers that an app gets in the normal course of things. */
const ROUTINE = /^(authorization_pending|(login|consent|interaction)_required|access_denied)$/;

function copyOf(config: Config, request: FastifyRequest, call: Call): IncomingMessage {
  const { host, protocol } = new URL(config.publicUrl);
  const body =
    call.body === undefined ? (request.body as Buffer | undefined) : Buffer.from(call.body);
  const copy = Object.assign(new IncomingMessage(new Socket()), {
    method: request.method,
    url: call.url ?? request.url,
    baseUrl: config.basePath,
    complete: true,
  });
  copy.headers = {
    host,
    'x-forwarded-proto': protocol.slice(0, -1),
    authorization: request.headers.authorization,
    cookie: `${COOKIES.session}=${call.actor?.sessionId ?? ''}; ${COOKIES.resume}=${call.resumes ?? ''}`,
    ...(body?.length && {
      'content-type': request.headers['content-type'],
      'content-length': String(body.length),
    }),
  };
  if (body) copy.push(body);
  copy.push(null);
  return copy;
}

/** An app is told little of why it was refused, so the operator gets the details. */
function logRefusal(
  { log }: FastifyRequest,
  { oidc }: KoaContextWithOIDC,
  error: NonNullable<CallState['error']>,
): void {
  if (ROUTINE.test(error.message)) return;
  const { client_id: sentId, redirect_uri, post_logout_redirect_uri } = oidc.params ?? {};
  const details = {
    clientId: oidc.client?.clientId ?? sentId,
    redirectUri: redirect_uri ?? post_logout_redirect_uri,
    error: error.message,
    problem: error.error_detail ?? error.error_description,
  };
  log.warn(details, "An app's request was refused");
}

async function storeResult(ctx: Context, koa: KoaContextWithOIDC): Promise<void> {
  const { route, entities } = koa.oidc;
  const issuesTokens = route === 'token' || entities.AuthorizationCode !== undefined;
  if (await storeWrites(ctx, stateOf(koa).writes, issuesTokens ? entities.Grant : undefined))
    return;
  // A browser still gets its code, which then fails like any other that a logout has overtaken.
  if (route === 'token') throw new ApiError(400, 'invalid_grant', 'grant request is invalid');
}

/** Lets the library handle a request, and returns its answer. A fault on our side is thrown. */
export async function callProvider(
  ctx: Context,
  request: FastifyRequest,
  call: Call = {},
): Promise<KoaContextWithOIDC> {
  const provider = await getProvider(ctx);
  const copy = copyOf(ctx.config, request, call);
  const koa = provider.createContext(copy, new ServerResponse(copy)) as KoaContextWithOIDC;
  const state: CallState = {
    actor: call.actor,
    visit: visitOf(request),
    need: 'login',
    writes: { rows: [] },
  };
  koa.state = state;
  koa.set('content-security-policy', FORM_POST_POLICY);
  // The library's router is its only middleware.
  await provider.middleware[0]?.(koa, () => Promise.resolve());

  const { error } = state;
  if (error && !('expose' in error && error.expose)) throw error;
  if (error) logRefusal(request, koa, error);
  else await storeResult(ctx, koa);
  return koa;
}

/** The library's refusal, as an error that becomes a page for a browser and JSON for a program. */
export function refusalOf(koa: KoaContextWithOIDC): ApiError {
  const { message = 'invalid_request', error_description: description } = stateOf(koa).error ?? {};
  const isLogoutUri = description?.startsWith('post_logout_redirect_uri');
  const type = isLogoutUri ? 'invalid_post_logout_redirect_uri' : message;
  return new ApiError(400, type, description ?? message);
}

export function sendAnswer(reply: FastifyReply, { response }: KoaContextWithOIDC): FastifyReply {
  const { status, body, headers } = response;
  if (headers.location) return reply.redirect(headers.location, 303);
  const policy = response.is('html') ? ['content-security-policy'] : [];
  for (const name of ['content-type', 'www-authenticate', ...policy]) {
    if (headers[name]) void reply.header(name, headers[name]);
  }
  return reply.code(status).send(typeof body === 'string' ? body : JSON.stringify(body));
}
