import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';

export const webhooks: Manifest = {
  adminPages: [
    {
      path: '/admin/webhooks',
      link: ['Webhooks', 'fa-paper-plane-o'],
      order: 60,
      component: lazyPage(
        () => import(/* webpackChunkName: 'operations' */ './containers/WebhooksPage.tsx'),
      ),
    },
  ],
};
