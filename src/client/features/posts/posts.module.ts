import type { FeatureModule } from '../../shared/modules/module.ts';
import { lazyPage } from '../../shared/modules/page.tsx';
import { selectSettings } from '../../shared/settings/settings.reducer.ts';

export const postsModule: FeatureModule = {
  pages: [
    {
      path: '/posts',
      link: ['Posts'],
      when: (state) => selectSettings(state).posts,
      component: lazyPage(() => import('./containers/PostsPage.tsx')),
    },
  ],
};
