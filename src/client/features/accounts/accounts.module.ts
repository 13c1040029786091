import type { FeatureModule } from '../../shared/modules/module.ts';
import { lazyPage } from '../../shared/modules/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';

export const accountsModule: FeatureModule = {
  pages: [
    {
      path: '/accounts',
      link: ['Accounts'],
      order: 10,
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/AccountsPage.tsx')),
    },
    {
      path: '/accounts/:id/members',
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/MembersPage.tsx')),
    },
    {
      path: '/accounts/:id/settings',
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/AccountSettingsPage.tsx')),
    },
  ],
};
