import type { Config } from '../../../shared/config/config.ts';
import { getResource, isOffered } from '../offers.ts';
import { OIDC_SCOPES } from '../scope-names.ts';
import type { ClientSettings } from './client.ts';

type Offers = Pick<ClientSettings, 'scopes' | 'resources'>;

/**
 * Has a message for each list that names something which this server does not offer. What is in
 * `current` passes, so that a client can still be changed after one of its APIs was removed.
 */
export function unknownOffers(config: Config, wanted: Offers, current?: Offers): Offers {
  const scope = wanted.scopes.find(
    (name) => !current?.scopes.includes(name) && !isOffered(name, config.oauthResources),
  );
  const hasUnknownResource = wanted.resources.some(
    (url) => !current?.resources.includes(url) && !getResource(config, url),
  );
  const known = `${OIDC_SCOPES.join(', ')} and those in OAUTH_RESOURCES`;
  return {
    scopes: scope ? [`There is no scope "${scope}", only ${known}.`] : [],
    resources: hasUnknownResource ? ['Each URL must be in OAUTH_RESOURCES.'] : [],
  };
}
