import type { FeatureModule } from '../../shared/modules/module.ts';
import RegistrationPage from './containers/RegistrationPage.tsx';

export const registrationModule: FeatureModule = {
  pages: [
    // The registration page is pre-rendered, so it is not lazy.
    { path: '/register', access: 'visitors', component: RegistrationPage },
  ],
};
