import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';

export const overview: Manifest = {
  adminPages: [
    {
      path: '/admin/overview',
      link: ['Overview', 'fa-bar-chart'],
      order: 10,
      component: lazyPage(
        () => import(/* webpackChunkName: 'operations' */ './containers/OverviewPage.tsx'),
      ),
    },
  ],
};
