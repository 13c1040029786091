import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';

export const setup: Manifest = {
  pages: [
    {
      path: '/setup',
      access: 'anyone',
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/SetupPage.tsx')),
    },
  ],
};
