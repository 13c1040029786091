import type { FeatureModule } from '../../shared/modules/module.ts';
import { lazyPage } from '../../shared/modules/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';

export const sessionsModule: FeatureModule = {
  settingsPages: [
    {
      path: '/settings/devices',
      link: ['Devices', 'fa-laptop'],
      order: 70,
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/DevicesPage.tsx')),
    },
  ],
};
