import type { ReactElement } from 'react';
import type { ActivityEvent } from '../../../../contract/activity.ts';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import { EVENT_LABELS, iconOf } from './eventLabels.ts';

export function EventList({ events }: { events: ActivityEvent[] }): ReactElement {
  return (
    <Rows>
      {events.map(({ id, type, detail, browser, address, createdAt }) => (
        <Row
          key={id}
          name={EVENT_LABELS[type]}
          icon={iconOf(type)}
          isAlarming={type.endsWith('_failed')}
          tags={detail && `· ${detail}`}
          detail={
            <>
              <Time value={createdAt} />
              {address && ` · ${browser} · ${address}`}
            </>
          }
        />
      ))}
    </Rows>
  );
}
