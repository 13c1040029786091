import { lazy } from 'react';
import type { Manifest } from '../../shared/manifest/manifest.ts';
import { selectAuth } from '../auth/auth.reducer.ts';
import { SecondStepSlot } from '../auth/auth.slots.ts';

export const secondFactor: Manifest = {
  fills: [
    SecondStepSlot.fill({
      when: (state) => Boolean(selectAuth(state).factors),
      component: lazy(() => import('./containers/FactorStep.tsx')),
    }),
  ],
};
