import { selectIsAdmin } from '../features/auth/auth.reducer.ts';
import LoginPage from '../features/auth/containers/LoginPage.tsx';
import LogoutPage from '../features/auth/containers/LogoutPage.tsx';
import RegistrationPage from '../features/registration/containers/RegistrationPage.tsx';
import { selectHasFullApi, selectSettings } from '../shared/settings/settings.reducer.ts';
import type { State } from '../shared/store/slice.ts';
import { lazyPage, type Page } from './page.tsx';

const selectMayAdminister = (state: State): boolean =>
  selectHasFullApi(state) && selectIsAdmin(state);

/** Links appear in this order. Login and registration are pre-rendered, so they are not lazy. */
export const pages: Page[] = [
  { path: '/login', access: 'visitors', component: LoginPage },
  { path: '/register', access: 'visitors', component: RegistrationPage },
  {
    path: '/register/provider',
    access: 'visitors',
    component: lazyPage(() => import('../features/providers/containers/NewcomerPage.tsx')),
  },
  {
    path: '/providers/:id/callback',
    access: 'anyone',
    component: lazyPage(() => import('../features/providers/containers/CallbackPage.tsx')),
  },
  {
    path: '/providers/link',
    component: lazyPage(() => import('../features/providers/containers/ConfirmLinkPage.tsx')),
  },
  { path: '/logout', access: 'anyone', component: LogoutPage },
  {
    path: '/',
    access: 'anyone',
    component: lazyPage(() => import('../features/home/containers/HomePage.tsx')),
  },
  {
    path: '/forgot-password',
    access: 'anyone',
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/passwords/containers/ForgotPasswordPage.tsx')),
  },
  {
    path: '/reset-password',
    access: 'anyone',
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/passwords/containers/ResetPasswordPage.tsx')),
  },
  {
    path: '/verify-email',
    access: 'anyone',
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/email/containers/VerifyEmailPage.tsx')),
  },
  {
    path: '/undo-email-change',
    access: 'anyone',
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/email/containers/UndoEmailChangePage.tsx')),
  },
  {
    path: '/not-me',
    access: 'anyone',
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/email/containers/NotMePage.tsx')),
  },
  {
    path: '/invitation',
    access: 'anyone',
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/invitations/containers/InvitationPage.tsx')),
  },
  {
    path: '/accounts',
    link: ['Accounts'],
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/accounts/containers/AccountsPage.tsx')),
  },
  {
    path: '/accounts/:id',
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/files/containers/FilesPage.tsx')),
  },
  {
    path: '/accounts/:id/members',
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/accounts/containers/MembersPage.tsx')),
  },
  {
    path: '/accounts/:id/settings',
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/accounts/containers/AccountSettingsPage.tsx')),
  },
  {
    path: '/posts',
    link: ['Posts'],
    when: (state) => selectSettings(state).posts,
    component: lazyPage(() => import('../features/posts/containers/PostsPage.tsx')),
  },
  {
    path: '/admin',
    link: ['Admin'],
    when: selectMayAdminister,
    component: lazyPage(() => import('../features/admin/containers/UsersPage.tsx')),
  },
  {
    path: '/admin/users/:id',
    when: selectMayAdminister,
    component: lazyPage(() => import('../features/admin/containers/UserPage.tsx')),
  },
  {
    path: '/about',
    access: 'anyone',
    link: ['About'],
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
  {
    path: '/settings/password',
    link: ['Password', 'fa-key'],
    component: lazyPage(() => import('../features/passwords/containers/PasswordPage.tsx')),
  },
  {
    path: '/settings/security',
    link: ['Security', 'fa-shield'],
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/auth/containers/SecurityPage.tsx')),
  },
  {
    path: '/settings/devices',
    link: ['Devices', 'fa-laptop'],
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/sessions/containers/DevicesPage.tsx')),
  },
  {
    path: '/settings/activity',
    link: ['Activity', 'fa-history'],
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/activity/containers/ActivityPage.tsx')),
  },
  {
    path: '/settings/data',
    link: ['Your data', 'fa-download'],
    when: selectHasFullApi,
    component: lazyPage(() => import('../features/leaving/containers/DataPage.tsx')),
  },
];
