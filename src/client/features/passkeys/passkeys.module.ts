import { lazy } from 'react';
import type { FeatureModule } from '../../shared/modules/module.ts';
import { lazyExport } from '../../shared/modules/slot.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';
import { LoginMethods, ProofMethods, SecuritySections } from '../auth/auth.slots.ts';
import { PasskeyLogin } from './containers/PasskeyLogin.tsx';

export const passkeysModule: FeatureModule = {
  fills: [
    LoginMethods.fill({ order: 10, when: selectHasFullApi, component: PasskeyLogin }),
    ProofMethods.fill({ component: lazy(() => import('./containers/PasskeyProof.tsx')) }),
    SecuritySections.fill({
      order: 10,
      component: lazyExport(
        async () => (await import('./containers/PasskeySettings.tsx')).PasskeySettings,
      ),
    }),
  ],
};
