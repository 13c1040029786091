import type { ComponentType, ReactElement } from 'react';
import type { Identity } from '../../../../contract/providers.ts';
import { Time } from '../../../shared/components/Time.tsx';

export interface Named {
  id: string;
  name: string;
}

interface Props {
  linked: Identity[];
  providers: Named[];
  LinkButton: ComponentType<Named>;
  UnlinkButton: ComponentType<Named>;
}

export function IdentityList({ linked, providers, LinkButton, UnlinkButton }: Props): ReactElement {
  const unlinked = providers.filter(({ id }) => !linked.some(({ provider }) => provider === id));
  return (
    <ul className="rows">
      {linked.map(({ id, provider, name, email, createdAt }) => (
        <li key={id}>
          <div>
            <strong>{name}</strong>
            <div className="small text-body-secondary">
              {email && `${email} · `}Linked <Time value={createdAt} dateOnly />
              {!provider && ' · No longer offered here'}
            </div>
          </div>
          <UnlinkButton id={id} name={name} />
        </li>
      ))}
      {unlinked.map((provider) => (
        <li key={provider.id}>
          <div>
            <strong>{provider.name}</strong>
            <div className="small text-body-secondary">Not linked</div>
          </div>
          <LinkButton {...provider} />
        </li>
      ))}
    </ul>
  );
}
