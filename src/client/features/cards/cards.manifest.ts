import { lazy } from 'react';
import type { Manifest } from '../../shared/manifest/manifest.ts';
import { selectSettings } from '../../shared/settings/settings.reducer.ts';
import { ProfileSections } from '../profile/profile.slots.ts';

export const cards: Manifest = {
  fills: [
    ProfileSections.fill({
      when: (state) => Boolean(selectSettings(state).stripePublishableKey),
      component: lazy(() => import('./containers/SavedCard.tsx')),
    }),
  ],
};
