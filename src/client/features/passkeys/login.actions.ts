import type { AuthenticationResponseJSON } from '@simplewebauthn/browser';
import { defineRequest } from '../../shared/request/request.actions.ts';
import { defineAction } from '../../shared/store/action.ts';

/** Autofill passes the chosen `credential`. The button passes none, so the saga asks for one. */
export const passkeyLoginRequested = defineRequest<{ credential?: AuthenticationResponseJSON }>(
  'PASSKEY_LOGIN__REQUESTED',
);

export const autofillWanted = defineAction('PASSKEY_AUTOFILL__WANTED');
export const autofillDropped = defineAction('PASSKEY_AUTOFILL__DROPPED');
