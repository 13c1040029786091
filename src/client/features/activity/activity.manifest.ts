import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';

export const activity: Manifest = {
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
