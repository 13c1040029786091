import type { ReactElement, ReactNode } from 'react';
import type { Passkey } from '../../../../contract/passkeys.ts';
import { Time } from '../../../shared/components/Time.tsx';

interface Props {
  passkeys: Passkey[];
  actionsFor: (passkey: Passkey) => ReactNode;
}

export function PasskeyList({ passkeys, actionsFor }: Props): ReactElement {
  return (
    <ul className="rows">
      {passkeys.map((passkey) => (
        <li key={passkey.id}>
          <div>
            <strong>{passkey.name}</strong>
            <div className="small text-body-secondary">
              Added <Time value={passkey.createdAt} dateOnly /> ·{' '}
              {passkey.lastUsedAt ? 'Last used ' : 'Not used yet'}
              {passkey.lastUsedAt && <Time value={passkey.lastUsedAt} />}
            </div>
          </div>
          <div className="d-flex gap-2">{actionsFor(passkey)}</div>
        </li>
      ))}
    </ul>
  );
}
