import { codeOf } from '../../db/errors.ts';
import type { Config } from '../../shared/config/config.ts';
import { mainVariableOf } from '../../shared/config/provider-variables.ts';
import type { Provider } from '../../shared/config/services.ts';
import { failed, type Finding, passed } from '../../shared/finding.ts';
import { redirectUri } from './authorization-request.ts';
import { fetchConfiguration, requireIssuer, WRONG_ISSUER } from './discovery.ts';
import { explainConnection, loggable } from './failures.ts';

const NEEDED_URLS = ['authorization_endpoint', 'token_endpoint', 'jwks_uri'] as const;
const COPY_THE_ISSUER = "Copy the issuer URL from the provider's settings.";

export function mainSettingOf({ id, oauth2 }: Provider): string {
  if (oauth2) return mainVariableOf(oauth2.prefix);
  return id === 'oidc' ? 'OIDC_ISSUER' : `OIDC_${id.toUpperCase().replaceAll('-', '_')}_ISSUER`;
}

function explain(error: Error, { issuer, clientSecret }: Provider): string {
  const { cause } = error;
  if (codeOf(error) === WRONG_ISSUER) {
    const actual = loggable((cause as { body: { issuer: unknown } }).body.issuer, [clientSecret]);
    return `The provider at ${issuer} calls itself ${actual}. Set exactly that, or correct the provider's own URL setting.`;
  }
  if (cause instanceof Response && !cause.ok) {
    return `${cause.url} answers ${cause.status}, with no discovery document. ${COPY_THE_ISSUER}`;
  }
  const misfit = `What ${issuer} answers is no discovery document. ${COPY_THE_ISSUER}`;
  return explainConnection(error, issuer) ?? misfit;
}

/** For OpenID Connect, this fetches the discovery document, and does not try the client's secret. */
export async function checkProvider(config: Config, provider: Provider): Promise<Finding> {
  if (provider.oauth2) {
    const { checkOAuth2 } = await import('./oauth2/check-oauth2.ts');
    return checkOAuth2(config, provider, provider.oauth2);
  }
  const setting = mainSettingOf(provider);
  try {
    const server = requireIssuer(
      config,
      provider,
      await fetchConfiguration(provider),
    ).serverMetadata();
    const missing = NEEDED_URLS.filter((name) => !server[name]).join(', ');
    if (missing) {
      const mend = 'Use the issuer of an OpenID Connect provider.';
      return failed(setting, `The discovery document lacks ${missing}. ${mend}`);
    }
    const uri = redirectUri({ config }, provider);
    return passed(setting, `${provider.name} answers. It must allow the redirect URI ${uri}.`);
  } catch (error) {
    return failed(setting, explain(error as Error, provider));
  }
}
