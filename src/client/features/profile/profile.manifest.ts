import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';

export const profile: Manifest = {
  settingsPages: [
    {
      path: '/profile',
      link: ['Profile', 'fa-user'],
      order: 10,
      component: lazyPage(() => import('./containers/ProfilePage.tsx')),
    },
  ],
};
