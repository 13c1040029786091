import { lazy } from 'react';
import type { FeatureModule } from '../../shared/modules/module.ts';
import { selectSettings } from '../../shared/settings/settings.reducer.ts';
import { ProfileSections } from '../profile/profile.slots.ts';

export const cardsModule: FeatureModule = {
  fills: [
    ProfileSections.fill({
      order: 20,
      when: (state) => Boolean(selectSettings(state).stripePublishableKey),
      component: lazy(() => import('./containers/SavedCard.tsx')),
    }),
  ],
};
