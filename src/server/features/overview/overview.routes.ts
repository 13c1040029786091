import { type HealthProblem, Overview } from '../../../contract/overview.ts';
import type { Feature } from '../../shared/feature.ts';
import { FOR_OPERATORS } from '../admin/admin.voters.ts';
import { listMailProblems } from './mail-problems.ts';
import { listDayTotals, storeTotals } from './totals.ts';

export const overview: Feature = {
  apiRoutes(api, ctx, features) {
    api.get(
      '/admin/overview',
      {
        ...FOR_OPERATORS,
        schema: {
          summary: 'Count the sign-ups and logins of 30 days, and list what is wrong',
          operationId: 'getOverview',
          response: { 200: Overview },
        },
      },
      async () => {
        const problems: HealthProblem[] = [];
        for (const { healthProblems } of features) {
          if (healthProblems) problems.push(...(await healthProblems(ctx)));
        }
        return { days: await listDayTotals(ctx), problems };
      },
    );
  },

  healthProblems: listMailProblems,
  expiring: ['droppedMails'],
  beforePrune: storeTotals,
};
