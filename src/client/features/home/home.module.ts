import type { FeatureModule } from '../../shared/modules/module.ts';
import { lazyPage } from '../../shared/modules/page.tsx';

export const homeModule: FeatureModule = {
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
