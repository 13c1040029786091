import type { ReactElement } from 'react';
import { Button } from 'reactstrap';
import type { Identity } from '../../../../contract/providers.ts';
import type { PublicSettings } from '../../../../contract/settings.ts';
import { Time } from '../../../shared/components/Time.tsx';

export type Named = PublicSettings['providers'][number];

interface Props {
  identities: Identity[];
  providers: Named[];
  onLink: (provider: Named) => void;
  onUnlink: (identity: Named) => void;
}

export function IdentityList({ identities, providers, onLink, onUnlink }: Props): ReactElement {
  const unlinked = providers.filter(
    ({ id }) => !identities.some(({ provider }) => provider === id),
  );
  return (
    <ul className="rows">
      {identities.map(({ id, provider, name, email, createdAt }) => (
        <li key={id}>
          <div>
            <strong>{name}</strong> {email}
            <div className="form-text mt-0">
              Linked <Time value={createdAt} dateOnly />
              {!provider && '. It can no longer be used to log in here.'}
            </div>
          </div>
          <Button outline size="sm" color="danger" onClick={() => onUnlink({ id, name })}>
            Unlink <span className="visually-hidden">{name}</span>
          </Button>
        </li>
      ))}
      {unlinked.map((provider) => (
        <li key={provider.id}>
          <div>
            <strong>{provider.name}</strong>
            <div className="form-text mt-0">Not linked</div>
          </div>
          <Button outline size="sm" onClick={() => onLink(provider)}>
            Link <span className="visually-hidden">{provider.name}</span>
          </Button>
        </li>
      ))}
    </ul>
  );
}
