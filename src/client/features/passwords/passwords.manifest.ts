import { lazy } from 'react';
import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import {
  selectHasEmailLogin,
  selectHasFullApi,
  selectSettings,
} from '../../shared/settings/settings.reducer.ts';
import { ProofFallbacks } from '../auth/auth.slots.ts';

export const passwords: Manifest = {
  pages: [
    {
      path: '/forgot-password',
      access: 'anyone',
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/ForgotPasswordPage.tsx')),
    },
    {
      path: '/reset-password',
      access: 'anyone',
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/ResetPasswordPage.tsx')),
    },
  ],
  settingsPages: [
    {
      path: '/settings/password',
      link: ['Password', 'fa-key'],
      order: 20,
      component: lazyPage(() => import('./containers/PasswordPage.tsx')),
    },
  ],
  fills: [
    ProofFallbacks.fill({
      // A mailed code needs the same mailbox, and is quicker.
      when: (state) => selectSettings(state).providers.length > 0 && !selectHasEmailLogin(state),
      component: lazy(() => import('./containers/PasswordLink.tsx')),
    }),
  ],
};
