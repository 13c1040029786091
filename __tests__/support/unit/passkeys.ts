import { beforeEach } from '@jest/globals';

export const optionsJSON = { challenge: 'c1' };
export const credential = { id: 'credential1' };

export const CANCELLED = 'No passkey was used: the request was cancelled, or it timed out.';

/** A stub for a passkey dialog that fails. By default the user has cancelled it. */
export const failingDialog =
  (name = 'NotAllowedError') =>
  () =>
    Promise.reject(new DOMException('The dialog failed.', name));

/** Before each test, gives Node the globals of an https page in a browser that has passkeys. */
export function usePasskeyBrowser() {
  beforeEach(() => {
    globalThis.location = new URL('https://foyer.example.test/');
    globalThis.PublicKeyCredential = {
      isConditionalMediationAvailable: () => Promise.resolve(true),
    };
  });
}
