import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';

export const sessions: Manifest = {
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
