import { lazy } from 'react';
import { afterLoad } from '../../shared/components/AfterLoad.tsx';
import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';
import { selectHasEmailLogin as when } from '../../shared/settings/settings.reducer.ts';
import { LoginMethods, ProofMethods } from '../auth/auth.slots.ts';
import { PasswordAlternatives, PasswordlessLogins } from '../registration/registration.slots.ts';

const CodeLoginLink = afterLoad(() => import('./containers/CodeLoginLink.tsx'));

export const emailLogin: Manifest = {
  pages: [
    {
      path: '/login/email',
      access: 'visitors',
      when,
      component: lazyPage(
        () => import(/* webpackChunkName: 'email-login' */ './containers/CodeLoginPage.tsx'),
      ),
    },
  ],
  fills: [
    LoginMethods.fill({ order: 20, when, component: CodeLoginLink }),
    PasswordlessLogins.fill({ when, component: CodeLoginLink }),
    PasswordAlternatives.fill({
      when,
      component: afterLoad(() => import('./components/PasswordChoice.tsx')),
    }),
    ProofMethods.fill({
      order: 60,
      when,
      component: lazy(
        () => import(/* webpackChunkName: 'email-login' */ './containers/CodeProof.tsx'),
      ),
    }),
  ],
};
