import LoginPage from '../features/auth/containers/LoginPage.tsx';
import LogoutPage from '../features/auth/containers/LogoutPage.tsx';
import RegistrationPage from '../features/registration/containers/RegistrationPage.tsx';
import { lazyPage, type Page } from './page.tsx';

/** Links appear in this order. Login and registration are pre-rendered, so they are not lazy. */
export const pages: Page[] = [
  { path: '/login', access: 'visitors', component: LoginPage },
  { path: '/register', access: 'visitors', component: RegistrationPage },
  { path: '/logout', access: 'anyone', component: LogoutPage },
  {
    path: '/',
    access: 'anyone',
    component: lazyPage(() => import('../features/home/containers/HomePage.tsx')),
  },
  {
    path: '/about',
    access: 'anyone',
    link: ['About', 'fa-info-circle'],
    component: lazyPage(() => import('../features/home/components/AboutPage.tsx')),
  },
];

/** Pages shown beside the settings area's side navigation. */
export const settingsPages: Page[] = [
  {
    path: '/profile',
    link: ['Profile', 'fa-user'],
    component: lazyPage(() => import('../features/profile/containers/ProfilePage.tsx')),
  },
];
