import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Departure } from '../../../contract/providers.ts';
import type { Provider } from '../../shared/config/services.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError } from '../../shared/errors.ts';
import { defineCookie } from '../../shared/http/cookies.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { limit, networkOf, spend } from '../../shared/rate-limits.ts';
import { newSecret } from '../../shared/secrets.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import { authorizationUrl, type Question } from './code-flow.ts';
import { insertTrip, takeTrip } from './trips.queries.ts';

interface Errand {
  returnSuffix: string;
  fresh?: boolean;
  /** The session that asked to link an identity. A login has none. */
  linkingSession?: string;
  /** The identity is linked only once the user has seen it. */
  confirm?: boolean;
}

/** A browser's way to a provider and back. It is stored, so any instance can take it in. */
export type Trip = Errand & Question;

const SEALED_TRIP = 'provider trip';
const TIME_AT_PROVIDER = 20 * MINUTE;
const tripsByAddress = limit('provider trips', 300, 15 * MINUTE);

/** A secret that ties a trip, and the sign-up after it, to one browser. Its tabs share it. */
const travellerCookie = defineCookie('foyer_provider', HOUR);

export const travellerOf = ({ config }: Context, request: FastifyRequest): string =>
  travellerCookie.read(config, request) ?? newSecret();

export const tripExpired = (): ApiError =>
  new ApiError(
    400,
    'provider_login_expired',
    'This login has expired, or was begun in another browser. Please start again.',
  );

const idOf = ({ vault }: Context, provider: Provider, traveller: string, state: string): string =>
  vault.digest(SEALED_TRIP, provider.id, traveller, state);

export async function beginTrip(
  ctx: Context,
  provider: Provider,
  errand: Errand,
  reply: FastifyReply,
): Promise<Departure> {
  await spend(ctx, tripsByAddress(networkOf(visitOf(reply.request).address)));
  const choose = errand.linkingSession !== undefined;
  const trip: Trip = {
    ...errand,
    choose,
    state: newSecret(),
    nonce: newSecret(),
    verifier: newSecret(),
  };
  const url = await authorizationUrl(ctx, provider, trip);
  const traveller = travellerOf(ctx, reply.request);
  await insertTrip(ctx.db, {
    id: idOf(ctx, provider, traveller, trip.state),
    sealedTrip: ctx.vault.seal(SEALED_TRIP, JSON.stringify(trip)),
    expiresAt: ctx.clock.now() + TIME_AT_PROVIDER,
  });
  travellerCookie.set(ctx.config, reply, traveller);
  return { url };
}

/** Finds a trip only for the provider, the browser and the `state` that it began with, and once. */
export async function endTrip(
  ctx: Context,
  provider: Provider,
  state: string,
  request: FastifyRequest,
): Promise<Trip> {
  const id = idOf(ctx, provider, travellerOf(ctx, request), state);
  const row = await takeTrip(ctx.db, id, ctx.clock.now());
  if (!row) throw tripExpired();
  return JSON.parse(ctx.vault.open(SEALED_TRIP, row.sealedTrip)) as Trip;
}
