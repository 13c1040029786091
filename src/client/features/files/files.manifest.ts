import type { Manifest } from '../../shared/manifest/manifest.ts';
import { selectHasAccounts } from '../../shared/settings/settings.reducer.ts';
import { AccountHome } from './containers/AccountHome.tsx';

export const files: Manifest = {
  pages: [
    {
      path: '/accounts/:id',
      when: selectHasAccounts,
      component: AccountHome,
    },
  ],
};
