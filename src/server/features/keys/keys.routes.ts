import type { Feature } from '../../shared/feature.ts';
import { deleteExpiredKeys, listPublicKeys } from './keys.service.ts';

export const keys: Feature = {
  routes(app, ctx) {
    // It keeps the default `no-store`: a back end that meets a new key must get past every cache.
    app.get('/.well-known/jwks.json', { schema: { hide: true } }, async () => ({
      keys: await listPublicKeys(ctx),
    }));
  },

  prune: deleteExpiredKeys,
};
