import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';

export const home: Manifest = {
  pages: [
    { path: '/', access: 'anyone', component: lazyPage(() => import('./containers/HomePage.tsx')) },
    {
      path: '/about',
      access: 'anyone',
      link: ['About'],
      order: 90,
      component: lazyPage(() => import('./components/AboutPage.tsx')),
    },
  ],
};
