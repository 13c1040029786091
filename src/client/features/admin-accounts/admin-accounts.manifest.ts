import { lazy } from 'react';
import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectHasAccounts } from '../../shared/settings/settings.reducer.ts';
import { UserSections } from '../admin/admin.slots.ts';

export const adminAccounts: Manifest = {
  adminPages: [
    {
      path: '/admin/accounts',
      link: ['Accounts', 'fa-briefcase'],
      order: 30,
      when: selectHasAccounts,
      component: lazyPage(
        () => import(/* webpackChunkName: 'admin' */ './containers/ManagedAccountsPage.tsx'),
      ),
    },
    {
      path: '/admin/accounts/:id',
      when: selectHasAccounts,
      component: lazyPage(
        () => import(/* webpackChunkName: 'admin' */ './containers/ManagedAccountPage.tsx'),
      ),
    },
  ],
  fills: [
    UserSections.fill({
      when: selectHasAccounts,
      component: lazy(
        () => import(/* webpackChunkName: 'admin' */ './containers/UserAccounts.tsx'),
      ),
    }),
  ],
};
