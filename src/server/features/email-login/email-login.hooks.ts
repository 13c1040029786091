import type { Feature } from '../../shared/feature.ts';
import { deleteCodesOf } from './email-login.queries.ts';

const EMAIL_CHANGES = new Set(['email_changed', 'email_change_undone', 'email_disowned']);

/** Codes are voided and pruned even while the setting is off, since it may be on again soon. */
export const emailLogin: Feature = {
  async apiRoutes(api, ctx) {
    if (ctx.config.emailLogin) (await import('./email-login.routes.ts')).addRoutes(api, ctx);
  },

  accessRevoked: ({ db }, userId) => deleteCodesOf(db, userId),

  eventEmitted: ({ db }, { action, subject }) =>
    subject && EMAIL_CHANGES.has(action) ? deleteCodesOf(db, subject.id) : undefined,

  expiring: ['loginCodes'],
};
