import { genericGrantRequest } from 'openid-client';
import type { Config } from '../../../shared/config/config.ts';
import type { OAuth2Service } from '../../../shared/config/oauth2-services.ts';
import { mainVariableOf } from '../../../shared/config/provider-variables.ts';
import type { Provider } from '../../../shared/config/services.ts';
import { failed, type Finding, passed } from '../../../shared/finding.ts';
import { redirectUri } from '../authorization-request.ts';
import { fetchConfiguration, refusesClient, type SecretMethod } from '../discovery.ts';
import { explainConnection, oauthErrorOf } from '../failures.ts';

/**
 * There is no discovery document to fetch, so this redeems a made-up code. How the service refuses
 * it shows whether the token URL and the client secret are right.
 */
export async function checkOAuth2(
  config: Config,
  provider: Provider,
  { prefix, tokenUrl }: OAuth2Service,
): Promise<Finding> {
  const [setting, uri] = [mainVariableOf(prefix), redirectUri({ config }, provider)];
  async function getRefusal(method: SecretMethod): Promise<Error> {
    const configuration = await fetchConfiguration(provider, method);
    const request = { code: 'foyer-doctor', redirect_uri: uri };
    return genericGrantRequest(configuration, 'authorization_code', request).then(
      () => new Error('A made-up code was accepted.'),
      (refusal: Error) => refusal,
    );
  }

  const first = await getRefusal('suggested');
  const refusal = refusesClient(first) ? await getRefusal('other') : first;
  // A wrong URL's 404 may have an `error` too.
  const reason = 'status' in refusal && refusal.status === 404 ? undefined : oauthErrorOf(refusal);
  const mend = `Copy ${prefix}CLIENT_ID and ${prefix}CLIENT_SECRET from its settings.`;
  if (refusesClient(refusal) || (refusesClient(first) && !reason)) {
    return failed(setting, `${provider.name} refuses the client's id or secret. ${mend}`);
  }
  if (reason === 'redirect_uri_mismatch') {
    return failed(setting, `${provider.name} refuses the redirect URI. Register ${uri} there.`);
  }
  if (reason) {
    return passed(setting, `${provider.name} answers. It must allow the redirect URI ${uri}.`);
  }
  const misfit = `${tokenUrl} does not answer as a token endpoint. Check the URL and the client's id.`;
  return failed(setting, explainConnection(refusal, tokenUrl) ?? misfit);
}
