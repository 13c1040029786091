import type { Feature } from '../../shared/feature.ts';
import { deleteExpiredKeys, listPublicKeys } from './keys.service.ts';

export const keys: Feature = {
  routes(app, ctx) {
    // This keeps the default `no-store`, so that no cache hides a new key from a back end.
    app.get('/.well-known/jwks.json', { schema: { hide: true } }, async () => ({
      keys: await listPublicKeys(ctx),
    }));
  },

  prune: deleteExpiredKeys,
};
