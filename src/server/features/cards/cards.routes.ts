import { Type } from '@sinclair/typebox';
import { Card } from '../../../contract/cards.ts';
import { IdParams } from '../../../contract/common.ts';
import type { Feature } from '../../shared/feature.ts';
import { permitSelf } from '../users/users.voters.ts';
import { listCards } from './cards.queries.ts';
import { admitCard } from './cards.service.ts';
import { discardCustomers, releaseCustomers } from './customers.ts';

export const cards: Feature = {
  apiRoutes(api, ctx) {
    api.get(
      '/profile/:id/cards',
      {
        onRequest: permitSelf,
        schema: {
          summary: 'The card that the caller signed up with, if any',
          params: IdParams,
          response: { 200: Type.Array(Card) },
        },
      },
      ({ actor }) => listCards(ctx.db, actor.id),
    );
  },

  admit: admitCard,
  exportUser: async ({ db }, actor) => ({ cards: await listCards(db, actor.id) }),
  releaseUser: releaseCustomers,
  prune: discardCustomers,
};
