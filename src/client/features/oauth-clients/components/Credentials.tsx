import type { ReactElement, ReactNode } from 'react';
import type { OAuthClientWithSecret } from '../../../../contract/oauth-clients.ts';
import { type Copying, Credential, SecretNotice } from '../../../shared/components/Credential.tsx';
import { Section } from '../../../shared/components/Section.tsx';

interface Props extends Copying {
  client: OAuthClientWithSecret;
  /** Shown beside a secret that is hidden. */
  rotateButton?: ReactNode;
}

function explainMissingSecret(client: OAuthClientWithSecret): string {
  if (client.public) return 'None. A public client uses PKCE instead.';
  if (client.source === 'file') return 'As set in the file.';
  if (client.source === 'registration') return 'Only the app has it.';
  return 'It was shown only once.';
}

export function Credentials({ client, rotateButton, onCopy }: Props): ReactElement {
  const { issuer, clientId, clientSecret, source } = client;
  const discoveryUrl = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const lead = source !== 'registration' && "Paste these into the app's OpenID Connect settings.";
  return (
    <Section title="Credentials" lead={lead}>
      {clientSecret && (
        <SecretNotice>
          Copy the secret now. It is shown only once, and is gone when you leave this page.
        </SecretNotice>
      )}
      <dl className="credentials">
        <Credential label="Issuer" value={issuer} onCopy={onCopy} />
        <Credential label="Client ID" value={clientId} onCopy={onCopy} />
        {clientSecret ? (
          <Credential label="Client secret" value={clientSecret} onCopy={onCopy} />
        ) : (
          <>
            <dt>Client secret</dt>
            <dd>
              {explainMissingSecret(client)}
              {rotateButton}
            </dd>
          </>
        )}
        <Credential label="Discovery URL" value={discoveryUrl} onCopy={onCopy} />
      </dl>
    </Section>
  );
}
