import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { lazyExport } from '../../shared/manifest/slot.tsx';
import { selectHasAccounts } from '../../shared/settings/settings.reducer.ts';
import { ManagerSections } from '../accounts/accounts.slots.ts';

export const invitations: Manifest = {
  pages: [
    {
      path: '/invitation',
      access: 'anyone',
      when: selectHasAccounts,
      component: lazyPage(() => import('./containers/InvitationPage.tsx')),
    },
  ],
  fills: [
    ManagerSections.fill({
      order: 10,
      component: lazyExport(
        async () =>
          (await import(/* webpackChunkName: 'members' */ './containers/Invitations.tsx'))
            .Invitations,
      ),
    }),
  ],
};
