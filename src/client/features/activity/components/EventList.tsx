import type { ReactElement } from 'react';
import type { ActivityEvent } from '../../../../contract/activity.ts';
import { Time } from '../../../shared/components/Time.tsx';
import { EVENT_LABELS } from './eventLabels.ts';

export function EventList({ events }: { events: ActivityEvent[] }): ReactElement {
  return (
    <ul className="rows">
      {events.map(({ id, type, detail, browser, address, createdAt }) => (
        <li key={id}>
          <div>
            <strong className={type.endsWith('_failed') ? 'text-danger-emphasis' : undefined}>
              {EVENT_LABELS[type]}
            </strong>
            {detail && ` · ${detail}`}
            {address && (
              <div className="small text-body-secondary">
                {browser} · {address}
              </div>
            )}
          </div>
          <span className="small text-body-secondary">
            <Time value={createdAt} />
          </span>
        </li>
      ))}
    </ul>
  );
}
