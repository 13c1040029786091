import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectHasAccounts } from '../../shared/settings/settings.reducer.ts';

export const accounts: Manifest = {
  pages: [
    {
      path: '/accounts',
      link: ['Accounts'],
      order: 10,
      when: selectHasAccounts,
      component: lazyPage(() => import('./containers/AccountsPage.tsx')),
    },
    {
      path: '/accounts/:id/members',
      when: selectHasAccounts,
      component: lazyPage(
        () => import(/* webpackChunkName: 'members' */ './containers/MembersPage.tsx'),
      ),
    },
    {
      path: '/accounts/:id/settings',
      when: selectHasAccounts,
      component: lazyPage(() => import('./containers/AccountSettingsPage.tsx')),
    },
  ],
};
