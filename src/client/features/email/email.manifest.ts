import { lazy } from 'react';
import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';
import { ConfirmationStepSlot } from '../auth/auth.slots.ts';

export const email: Manifest = {
  pages: [
    {
      path: '/verify-email',
      access: 'anyone',
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/VerifyEmailPage.tsx')),
    },
    {
      path: '/undo-email-change',
      access: 'anyone',
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/UndoEmailChangePage.tsx')),
    },
    {
      path: '/not-me',
      access: 'anyone',
      when: selectHasFullApi,
      component: lazyPage(() => import('./containers/NotMePage.tsx')),
    },
  ],
  fills: [
    ConfirmationStepSlot.fill({
      component: lazy(() => import('./containers/ConfirmationStep.tsx')),
    }),
  ],
};
