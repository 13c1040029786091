import type { ComponentType, ReactElement } from 'react';
import type { Session } from '../../../../contract/sessions.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { RowButton } from '../../../shared/components/RowButton.tsx';
import { Time } from '../../../shared/components/Time.tsx';

interface Props {
  sessions: Session[];
  isEnding?: boolean;
  onEnd?: (id: string) => void;
  /** Shown in place of the button of `onEnd`. */
  EndButton?: ComponentType<Session>;
}

export function SessionList({ sessions, isEnding = false, onEnd, EndButton }: Props): ReactElement {
  const currentFirst = [...sessions].sort((a, b) => Number(b.current) - Number(a.current));
  return (
    <Rows>
      {currentFirst.map((session) => {
        const { id, current, browser, mobile, address, lastUsedAt } = session;
        return (
          <Row
            key={id}
            name={browser}
            icon={mobile ? 'fa-mobile' : 'fa-laptop'}
            tags={current && <Badge>This device</Badge>}
            detail={
              <>
                {address} · Last used <Time value={lastUsedAt} />
              </>
            }
          >
            {!current && EndButton && <EndButton {...session} />}
            {!current && !EndButton && onEnd && (
              <RowButton
                pending={isEnding}
                aria-label={`Log out ${browser} at ${address}`}
                onClick={() => onEnd(id)}
              >
                Log out
              </RowButton>
            )}
          </Row>
        );
      })}
    </Rows>
  );
}
