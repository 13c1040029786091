import { Fragment, type ReactElement } from 'react';
import type { OAuthClient } from '../../../../contract/oauth-clients.ts';
import { Section } from '../../../shared/components/Section.tsx';
import { GRANT_LABELS } from '../grantTypes.ts';

const IN_FILE =
  'This client comes from the file that OAUTH_CLIENTS_FILE names. To change or remove it, edit that file.';
const SELF_REGISTERED =
  'This app registered itself, so nobody has checked its name, and users are asked for their consent. It can be removed, but not changed.';

/** The settings of a client that an admin cannot change, and the reason. */
export function ClientDetails({ client }: { client: OAuthClient }): ReactElement {
  const facts = Object.entries({
    'Redirect URIs': client.redirectUris,
    'Home URL': client.homeUrl,
    'Limited to role': client.role,
    'Limited to account': client.account,
    'Post-logout redirect URIs': client.postLogoutRedirectUris,
    'Back-channel logout URI': client.backchannelLogoutUri,
    'Grant types': client.grantTypes.map((type) => GRANT_LABELS[type]),
    Scopes: client.scopes.join(' '),
    APIs: client.resources,
    'Second factor': client.requireSecondFactor ? 'Required' : undefined,
  }).filter(([, value]) => value?.length);
  return (
    <Section title="Settings" lead={client.source === 'file' ? IN_FILE : SELF_REGISTERED}>
      <dl className="facts">
        {facts.map(([name, value]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd className="d-grid gap-1">
              {[value].flat().map((line, index) => (
                <div key={index}>{line}</div>
              ))}
            </dd>
          </Fragment>
        ))}
      </dl>
    </Section>
  );
}
