import type { FastifyRequest } from 'fastify';
import type { User } from '../../db/schema.ts';
import { permit } from '../../shared/http/permit.ts';
import { reachableRoles, ROLE_ADMIN, roleVoter } from '../../shared/roles.ts';
import { policy, type Principal, type Vote } from '../../shared/voters.ts';

const isSuperAdmin = ({ roles }: Principal): boolean =>
  reachableRoles(roles).includes('ROLE_SUPER_ADMIN');

const rankVoter = (admin: Principal, _action: string, user?: User): Vote =>
  user && isSuperAdmin(user) && !isSuperAdmin(admin) ? 'deny' : 'abstain';

/** The policy's subject is the user to be changed, if there is one. */
export const adminPolicy = policy<string, User | undefined>('unanimous', [roleVoter, rankVoter]);

export const permitAdmin = permit(adminPolicy, ROLE_ADMIN, () => undefined);

/**
 * The options of a route that an admin or an API key may call. Its handler must learn who called
 * from `operatorOf`, because `request.actor` is not set for a key.
 */
export const FOR_OPERATORS = {
  config: { acceptsApiKey: true },
  onRequest: async (
    request: Pick<FastifyRequest, 'actor' | 'apiKey' | 'params'>,
  ): Promise<void> => {
    if (!request.apiKey) await permitAdmin(request);
  },
};
