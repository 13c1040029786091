import type { FastifyReply } from 'fastify';
import type { CallbackReply } from '../../../contract/providers.ts';
import type { Provider } from '../../shared/config/services.ts';
import type { Context } from '../../shared/context.ts';
import { ApiError, notFound } from '../../shared/errors.ts';
import { visitOf } from '../../shared/http/visit.ts';
import { getCookieActor } from '../auth/authenticate.ts';
import { browserOf, handOver } from '../auth/browser.ts';
import { beginLogin, type FirstFactor, requireSession } from '../auth/login-flow.ts';
import { type ProvenPerson, redeem } from './code-flow.ts';
import { getLinkedUser } from './identities.queries.ts';
import { link } from './identities.service.ts';
import { greetNewcomer } from './newcomers.ts';
import { holdLink } from './pending-links.ts';
import { endTrip, travellerOf, type Trip } from './trips.ts';

type Ending = (
  ctx: Context,
  arrival: { provider: Provider; trip: Trip; person: ProvenPerson },
  reply: FastifyReply,
) => Promise<Partial<CallbackReply>>;

export function requireProvider({ config }: Context, id: string): Provider {
  const provider = config.providers.find((offered) => offered.id === id);
  if (!provider) throw notFound();
  return provider;
}

const notLinked = ({ name }: Provider): ApiError =>
  new ApiError(403, 'identity_unknown', `This ${name} account is not linked to your user.`);

const endInLink: Ending = async (ctx, { provider, trip, person }, { request }) => {
  const actor = await getCookieActor(ctx, request);
  if (!actor || actor.sessionId !== trip.linkingSession) {
    const message = `${provider.name} was not linked, because the session that asked has ended.`;
    throw new ApiError(403, 'link_session_ended', message);
  }
  if (trip.confirm) return { pendingLink: await holdLink(ctx, actor, provider, person) };
  await link(ctx, actor, provider, person, visitOf(request));
  return { linked: provider.name };
};

const endInLogin: Ending = async (ctx, { provider, trip, person }, reply) => {
  const user = await getLinkedUser(ctx.db, person);
  if (user) {
    const factor: FirstFactor = {
      label: provider.name,
      methods: ['provider'],
      provenAt: person.provenAt,
      async recheck({ db }) {
        if ((await getLinkedUser(db, person))?.id !== user.id) throw notLinked(provider);
      },
    };
    const outcome = await beginLogin(ctx, user, factor, browserOf(ctx, reply.request));
    const login = await handOver(ctx, reply, requireSession(outcome));
    return trip.fresh && person.provenAt === null ? { ...login, unproven: provider.name } : login;
  }
  if (trip.fresh) throw notLinked(provider);
  return { newcomer: await greetNewcomer(ctx, provider, person, travellerOf(ctx, reply.request)) };
};

/**
 * Handles the OAuth callback. Errors carry `returnSuffix` too, so that the page to return to is not
 * lost.
 */
export async function takeCallback(
  ctx: Context,
  provider: Provider,
  query: string,
  reply: FastifyReply,
): Promise<CallbackReply> {
  const answer = new URLSearchParams(query);
  const trip = await endTrip(ctx, provider, answer.get('state') ?? '', reply.request);
  const { returnSuffix } = trip;
  try {
    const person = await redeem(ctx, provider, trip, answer);
    const end = trip.linkingSession ? endInLink : endInLogin;
    return { returnSuffix, ...(await end(ctx, { provider, trip, person }, reply)) };
  } catch (error) {
    if (error instanceof ApiError) error.extras.details = { ...error.extras.details, returnSuffix };
    throw error;
  }
}
