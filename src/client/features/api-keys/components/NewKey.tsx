import type { ReactElement } from 'react';
import { Button } from 'reactstrap';
import type { ApiKeyWithSecret } from '../../../../contract/api-keys.ts';
import { type Copying, Credential, SecretNotice } from '../../../shared/components/Credential.tsx';
import { Section } from '../../../shared/components/Section.tsx';

interface Props extends Copying {
  apiKey: ApiKeyWithSecret;
  apiUrl: string;
  onDone: () => void;
}

export function NewKey({ apiKey: { name, key }, apiUrl, onCopy, onDone }: Props): ReactElement {
  const example = `curl -H "Authorization: Bearer ${key}" ${apiUrl}/admin/users`;
  return (
    <Section title="Your new key" lead={<bdi>{name}</bdi>}>
      <SecretNotice>
        Copy the key now. It is shown only once, and is gone when you leave this page.
      </SecretNotice>
      <dl className="credentials">
        <Credential label="API key" value={key} onCopy={onCopy} />
        <Credential label="Example request" value={example} onCopy={onCopy} />
      </dl>
      <div className="mt-4">
        <Button outline onClick={() => onDone()}>
          Done
        </Button>
      </div>
    </Section>
  );
}
