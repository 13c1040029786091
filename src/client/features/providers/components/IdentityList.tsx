import type { ComponentType, ReactElement } from 'react';
import type { Identity } from '../../../../contract/providers.ts';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import { markOf } from './marks.ts';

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
    <Rows>
      {linked.map(({ id, provider, name, email, createdAt }) => (
        <Row
          key={id}
          name={name}
          icon={markOf(name, provider)}
          detail={
            <>
              {email && `${email} · `}Linked <Time value={createdAt} dateOnly />
              {!provider && ' · No longer offered here'}
            </>
          }
        >
          <UnlinkButton id={id} name={name} />
        </Row>
      ))}
      {unlinked.map((provider) => (
        <Row
          key={provider.id}
          name={provider.name}
          icon={markOf(provider.name, provider.id)}
          detail="Not linked"
        >
          <LinkButton {...provider} />
        </Row>
      ))}
    </Rows>
  );
}
