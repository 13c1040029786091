import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';

export const accounts: Manifest = {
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
      component: lazyPage(
        () => import(/* webpackChunkName: 'members' */ './containers/MembersPage.tsx'),
      ),
    },
    {
      path: '/accounts/:id/settings',
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/AccountSettingsPage.tsx')),
    },
  ],
};
