import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectSettings } from '../../shared/settings/settings.reducer.ts';

export const posts: Manifest = {
  pages: [
    {
      path: '/posts',
      link: ['Posts'],
      when: (state) => selectSettings(state).posts,
      component: lazyPage(() => import('./containers/PostsPage.tsx')),
    },
  ],
};
