import type { Manifest } from '../../shared/manifest/manifest.ts';
import RegistrationPage from './containers/RegistrationPage.tsx';

export const registration: Manifest = {
  pages: [
    // The registration page is pre-rendered, so it is not lazy.
    { path: '/register', access: 'visitors', component: RegistrationPage },
  ],
};
