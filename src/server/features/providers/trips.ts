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
import { authorizationUrl, type Question } from './authorization-request.ts';
import { SEALED_TRIP } from './sealed-state.ts';
import { insertTrip, takeTrip } from './trips.queries.ts';

/** What the client asked for when it started a login or a linking at a provider. */
interface Errand {
  returnSuffix: string;
  fresh?: boolean;
  /** The session that asked to link an identity. A login has none. */
  linkingSession?: string;
  /** If true, the identity is linked only after the user has seen it and confirmed. */
  confirm?: boolean;
}

/**
 * The OAuth state of one login or linking, kept from the redirect to the provider until the
 * callback. It is stored in the database, so any instance can handle the callback.
 */
export type Trip = Errand & Question;

const TIME_AT_PROVIDER = 20 * MINUTE;
const tripsByAddress = limit('provider trips', 300, 15 * MINUTE);

/**
 * Holds the "traveller": a random secret that ties the OAuth state, and a sign-up that follows, to
 * one browser. All its tabs share it.
 */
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

/** Stores the OAuth state, and returns the provider's authorization URL. */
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

/** Returns the stored OAuth state once, and only for the same provider, browser and `state`. */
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
