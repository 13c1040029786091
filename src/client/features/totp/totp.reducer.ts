import type { TotpSetup, TotpStatus, TrustedDevice } from '../../../contract/totp.ts';
import { locationChanged } from '../../shared/navigation/location.ts';
import { defineResource } from '../../shared/resource/resource.ts';
import { defineSlice } from '../../shared/store/slice.ts';
import { codesReceived, keyReceived, secretsDismissed } from './totp.actions.ts';

interface Secrets {
  setup?: TotpSetup;
  recoveryCodes?: string[];
}

export const totp = defineResource<TotpStatus>('totp');
export const trustedDevices = defineResource<TrustedDevice[]>('trustedDevices');

/**
 * The setup key or the recovery codes, which the server sends only once. They are forgotten when
 * the user dismisses them or goes to another page.
 */
export const totpSecrets = defineSlice<Secrets>('totpSecrets', {}, (on) => [
  on(keyReceived, (_, setup) => ({ setup })),
  on(codesReceived, (_, { recoveryCodes }) => ({ recoveryCodes })),
  on(secretsDismissed, () => ({})),
  on(locationChanged, () => ({})),
]);
