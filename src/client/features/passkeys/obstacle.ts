import { selectSettings } from '../../shared/settings/settings.reducer.ts';
import type { State } from '../../shared/store/slice.ts';

const IP_ADDRESS = /^(\[.*]|[\d.]+)$/;
const LOCAL = /(^|\.)localhost$/;

/** Returns the reason why passkeys cannot work on this page, or undefined if they can. */
export function selectObstacle(state: State): string | undefined {
  const home = new URL(selectSettings(state).publicUrl, location.origin);
  if (IP_ADDRESS.test(home.hostname)) {
    return 'Passkeys need a domain name, and this site is set up under an IP address.';
  }
  if (home.protocol !== 'https:' && !LOCAL.test(home.hostname)) {
    return 'Passkeys need https, and this site is set up without it.';
  }
  if (home.origin !== location.origin) {
    return `Passkeys work only when this site is opened as ${home.origin}.`;
  }
  return 'PublicKeyCredential' in globalThis ? undefined : 'This browser cannot use passkeys.';
}
