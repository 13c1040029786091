import { lazy } from 'react';
import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyExport } from '../../shared/manifest/slot.tsx';
import { SecondStepSlot, SecuritySections } from '../auth/auth.slots.ts';

export const totp: Manifest = {
  fills: [
    SecondStepSlot.fill({ component: lazy(() => import('./containers/SecondStep.tsx')) }),
    SecuritySections.fill({
      order: 30,
      component: lazyExport(
        async () =>
          (await import(/* webpackChunkName: 'security' */ './containers/TotpSettings.tsx'))
            .TotpSettings,
      ),
    }),
  ],
};
