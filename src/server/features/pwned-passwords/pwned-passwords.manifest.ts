import { optional, setting, toggle, webAddress } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';

export const pwnedPasswords = defineManifest({
  name: 'pwned-passwords',
  settings: {
    pwnedPasswords: setting('PWNED_PASSWORDS', toggle, false),
    pwnedPasswordsUrl: optional('PWNED_PASSWORDS_URL', webAddress),
  },
});
