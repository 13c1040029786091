import type { FastifyReply } from 'fastify';
import type { RegisterReply } from '../../../contract/registration.ts';
import type { Context } from '../../shared/context.ts';
import { apiUrl } from '../../shared/http/replies.ts';
import { handOver, markBrowser } from '../auth/browser.ts';
import type { Registered } from './registration.service.ts';

/** Builds the reply to every kind of sign-up, and sets the cookies if a session was started. */
export async function welcome(
  ctx: Context,
  reply: FastifyReply,
  { user, session, nextStep }: Registered,
): Promise<RegisterReply> {
  const login = session && (await handOver(ctx, reply, session));
  // In a browser without the mark, a mailed code would remove the password that was just chosen.
  if (!session && ctx.config.emailLogin) markBrowser(ctx, reply, user);
  void reply.code(201).header('location', apiUrl(ctx, 'profile', user.id));
  return { msg: 'The user has been created successfully', ...login, ...nextStep };
}
