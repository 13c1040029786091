import type { FeatureModule } from '../../shared/modules/module.ts';
import { lazyPage } from '../../shared/modules/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';

export const activityModule: FeatureModule = {
  settingsPages: [
    {
      path: '/settings/activity',
      link: ['Activity', 'fa-history'],
      order: 80,
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/ActivityPage.tsx')),
    },
  ],
};
