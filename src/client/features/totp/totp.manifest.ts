import { lazy } from 'react';
import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyExport } from '../../shared/manifest/slot.tsx';
import { selectAuth } from '../auth/auth.reducer.ts';
import { ProofFactorSlot, SecondStepSlot, SecuritySections } from '../auth/auth.slots.ts';

export const totp: Manifest = {
  fills: [
    SecondStepSlot.fill({
      when: (state) => !selectAuth(state).factors,
      component: lazy(() => import('./containers/SecondStep.tsx')),
    }),
    ProofFactorSlot.fill({
      when: (_, { factor }) => factor === 'code',
      component: lazy(() => import('./components/ProofCode.tsx')),
    }),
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
