import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';

export const files: Manifest = {
  pages: [
    {
      path: '/accounts/:id',
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/FilesPage.tsx')),
    },
  ],
};
