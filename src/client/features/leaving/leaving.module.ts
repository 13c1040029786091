import type { FeatureModule } from '../../shared/modules/module.ts';
import { lazyPage } from '../../shared/modules/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';

export const leavingModule: FeatureModule = {
  settingsPages: [
    {
      path: '/settings/data',
      link: ['Your data', 'fa-download'],
      order: 90,
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/DataPage.tsx')),
    },
  ],
};
