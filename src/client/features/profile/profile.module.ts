import type { FeatureModule } from '../../shared/modules/module.ts';
import { lazyPage } from '../../shared/modules/page.tsx';

export const profileModule: FeatureModule = {
  settingsPages: [
    {
      path: '/profile',
      link: ['Profile', 'fa-user'],
      order: 10,
      component: lazyPage(() => import('./containers/ProfilePage.tsx')),
    },
  ],
};
