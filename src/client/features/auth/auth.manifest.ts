import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';
import LoginPage from './containers/LoginPage.tsx';
import LogoutPage from './containers/LogoutPage.tsx';

export const auth: Manifest = {
  pages: [
    // The login page is pre-rendered, so it is not lazy.
    { path: '/login', access: 'visitors', component: LoginPage },
    { path: '/logout', access: 'anyone', component: LogoutPage },
  ],
  settingsPages: [
    {
      path: '/settings/security',
      link: ['Security', 'fa-shield'],
      order: 30,
      when: selectHasFullApi,
      component: lazyPage(
        () => import(/* webpackChunkName: 'security' */ './containers/SecurityPage.tsx'),
      ),
    },
  ],
};
