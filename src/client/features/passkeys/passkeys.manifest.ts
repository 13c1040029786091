import { lazy } from 'react';
import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyExport } from '../../shared/manifest/slot.tsx';
import { selectHasFullApi } from '../../shared/settings/settings.reducer.ts';
import {
  LoginMethods,
  ProofFactorSlot,
  ProofMethods,
  SecuritySections,
} from '../auth/auth.slots.ts';
import { PasskeyLogin } from './containers/PasskeyLogin.tsx';

export const passkeys: Manifest = {
  fills: [
    LoginMethods.fill({ order: 10, when: selectHasFullApi, component: PasskeyLogin }),
    ProofMethods.fill({ component: lazy(() => import('./containers/PasskeyProof.tsx')) }),
    ProofFactorSlot.fill({
      when: (_, { factor }) => factor === 'passkey',
      component: lazy(() => import('./containers/ProofPasskeyField.tsx')),
    }),
    SecuritySections.fill({
      order: 10,
      component: lazyExport(
        async () =>
          (await import(/* webpackChunkName: 'security' */ './containers/PasskeySettings.tsx'))
            .PasskeySettings,
      ),
    }),
  ],
};
