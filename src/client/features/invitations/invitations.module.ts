import type { FeatureModule } from '../../shared/modules/module.ts';
import { lazyPage } from '../../shared/modules/page.tsx';
import { lazyExport } from '../../shared/modules/slot.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';
import { ManagerSections } from '../accounts/accounts.slots.ts';

export const invitationsModule: FeatureModule = {
  pages: [
    {
      path: '/invitation',
      access: 'anyone',
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/InvitationPage.tsx')),
    },
  ],
  fills: [
    ManagerSections.fill({
      order: 10,
      component: lazyExport(async () => (await import('./containers/Invitations.tsx')).Invitations),
    }),
  ],
};
