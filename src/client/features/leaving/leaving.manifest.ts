import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';

export const leaving: Manifest = {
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
