import type { ReactElement } from 'react';
import { Button } from 'reactstrap';
import type { Session } from '../../../../contract/sessions.ts';
import { Icon } from '../../../shared/components/Icon.tsx';
import { Time } from '../../../shared/components/Time.tsx';

interface Props {
  sessions: Session[];
  onEnd?: (id: string) => void;
}

export function SessionList({ sessions, onEnd }: Props): ReactElement {
  const currentFirst = [...sessions].sort((a, b) => Number(b.current) - Number(a.current));
  return (
    <ul className="rows">
      {currentFirst.map(({ id, current, browser, mobile, address, lastUsedAt }) => (
        <li key={id}>
          <div>
            <Icon name={mobile ? 'fa-mobile' : 'fa-laptop'} /> <strong>{browser}</strong>
            <div className="small text-body-secondary">
              {address} · Last used <Time value={lastUsedAt} />
            </div>
          </div>
          {current && <span className="badge">This device</span>}
          {!current && onEnd && (
            <Button
              outline
              size="sm"
              aria-label={`Log out ${browser} at ${address}`}
              onClick={() => onEnd(id)}
            >
              Log out
            </Button>
          )}
        </li>
      ))}
    </ul>
  );
}
