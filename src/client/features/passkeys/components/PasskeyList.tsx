import type { ReactElement, ReactNode } from 'react';
import type { Passkey } from '../../../../contract/passkeys.ts';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { Time } from '../../../shared/components/Time.tsx';

interface Props {
  passkeys: Passkey[];
  actionsFor: (passkey: Passkey) => ReactNode;
}

export function PasskeyList({ passkeys, actionsFor }: Props): ReactElement {
  return (
    <Rows>
      {passkeys.map((passkey) => (
        <Row
          key={passkey.id}
          name={passkey.name}
          icon="fa-key"
          detail={
            <>
              Added <Time value={passkey.createdAt} dateOnly /> ·{' '}
              {passkey.lastUsedAt ? 'Last used ' : 'Not used yet'}
              {passkey.lastUsedAt && <Time value={passkey.lastUsedAt} />}
            </>
          }
        >
          {actionsFor(passkey)}
        </Row>
      ))}
    </Rows>
  );
}
