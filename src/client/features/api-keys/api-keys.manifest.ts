import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';

export const apiKeys: Manifest = {
  adminPages: [
    {
      path: '/admin/api-keys',
      link: ['API keys', 'fa-key'],
      order: 50,
      component: lazyPage(
        () => import(/* webpackChunkName: 'operations' */ './containers/ApiKeysPage.tsx'),
      ),
    },
  ],
};
