import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';

export const oauthClients: Manifest = {
  adminPages: [
    {
      path: '/admin/clients',
      link: ['Apps', 'fa-plug'],
      order: 40,
      component: lazyPage(
        () => import(/* webpackChunkName: 'clients' */ './containers/ClientsPage.tsx'),
      ),
    },
    {
      path: '/admin/clients/:id',
      // In the list's chunk, so that a failed download cannot cost the admin a new client's secret.
      component: lazyPage(
        () => import(/* webpackChunkName: 'clients' */ './containers/ClientPage.tsx'),
      ),
    },
  ],
};
