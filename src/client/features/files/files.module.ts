import type { FeatureModule } from '../../shared/modules/module.ts';
import { lazyPage } from '../../shared/modules/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';

export const filesModule: FeatureModule = {
  pages: [
    {
      path: '/accounts/:id',
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/FilesPage.tsx')),
    },
  ],
};
