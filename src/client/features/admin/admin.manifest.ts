import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';
import type { State } from '../../shared/store/slice.ts';
import { selectIsAdmin } from '../auth/auth.reducer.ts';

export const selectMayAdminister = (state: State): boolean =>
  selectHasFullApi(state) && selectIsAdmin(state);

export const admin: Manifest = {
  pages: [
    {
      path: '/admin',
      link: ['Admin'],
      linkTo: '/admin/overview',
      order: 80,
      when: selectMayAdminister,
      component: lazyPage(
        () => import(/* webpackChunkName: 'admin' */ './containers/ToUsersPage.tsx'),
      ),
    },
  ],
  adminPages: [
    {
      path: '/admin/users',
      link: ['Users', 'fa-users'],
      order: 20,
      component: lazyPage(
        () => import(/* webpackChunkName: 'admin' */ './containers/UsersPage.tsx'),
      ),
    },
    {
      path: '/admin/users/:id',
      component: lazyPage(
        () => import(/* webpackChunkName: 'admin' */ './containers/UserPage.tsx'),
      ),
    },
  ],
};
