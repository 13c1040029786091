import { BotChallenge } from '../../../contract/bot-check.ts';
import type { Feature } from '../../shared/feature.ts';

export const botCheck: Feature = {
  async apiRoutes(api, ctx) {
    if (!ctx.config.botCheck) return;
    const { issueChallenge } = await import('./bot-check.service.ts');
    api.get(
      '/bot-check',
      {
        config: { public: true },
        schema: { summary: 'Get an ALTCHA challenge', response: { 200: BotChallenge } },
      },
      () => issueChallenge(ctx),
    );
  },

  expiring: ['botCheckSolutions'],
};
