import { lazy } from 'react';
import type { FeatureModule } from '../../shared/modules/module.ts';
import { lazyExport } from '../../shared/modules/slot.tsx';
import { SecondStepSlot, SecuritySections } from '../auth/auth.slots.ts';

export const totpModule: FeatureModule = {
  fills: [
    SecondStepSlot.fill({ component: lazy(() => import('./containers/SecondStep.tsx')) }),
    SecuritySections.fill({
      order: 30,
      component: lazyExport(
        async () => (await import('./containers/TotpSettings.tsx')).TotpSettings,
      ),
    }),
  ],
};
