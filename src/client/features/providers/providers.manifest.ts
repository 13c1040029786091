import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { lazyExport } from '../../shared/manifest/slot.tsx';
import { LoginMethods, SecuritySections } from '../auth/auth.slots.ts';
import { SignUpMethods } from '../registration/registration.slots.ts';
import { ProviderButtons } from './containers/ProviderButtons.tsx';

export const providers: Manifest = {
  pages: [
    {
      path: '/register/provider',
      access: 'visitors',
      component: lazyPage(() => import('./containers/NewcomerPage.tsx')),
    },
    {
      path: '/providers/:id/callback',
      access: 'anyone',
      component: lazyPage(() => import('./containers/CallbackPage.tsx')),
    },
    {
      path: '/providers/link',
      component: lazyPage(() => import('./containers/ConfirmLinkPage.tsx')),
    },
  ],
  fills: [
    // Last on both cards, because the buttons appear after the first paint.
    LoginMethods.fill({ order: 90, component: ProviderButtons }),
    SignUpMethods.fill({ order: 90, component: ProviderButtons }),
    SecuritySections.fill({
      order: 20,
      component: lazyExport(
        async () =>
          (await import(/* webpackChunkName: 'security' */ './containers/ProviderSettings.tsx'))
            .ProviderSettings,
      ),
    }),
  ],
};
