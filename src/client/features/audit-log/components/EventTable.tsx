import type { ReactElement } from 'react';
import type { AuditEvent } from '../../../../contract/events.ts';
import { Icon } from '../../../shared/components/Icon.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import { labelOf, valuesOf } from './describeEvent.ts';
import { Actor, Subject } from './Parties.tsx';
import './audit-log.css';

/** Each value is isolated, so that right-to-left text cannot reorder its neighbours. */
function Values({ values }: { values: (string | undefined)[] }): ReactElement {
  return (
    <div className="event-values">
      {values.filter(Boolean).map((value, index) => (
        <span key={index}>
          {index > 0 && ' · '}
          <bdi>{value}</bdi>
        </span>
      ))}
    </div>
  );
}

function EventRow({ event }: { event: AuditEvent }): ReactElement {
  const isFailure = event.action.endsWith('_failed');
  return (
    <tr>
      <td className="event-actor">
        <Actor {...event.actor} />
      </td>
      <td className="event-action">
        <strong className={isFailure ? 'text-danger-emphasis' : undefined} title={event.type}>
          {isFailure && <Icon name="fa-exclamation-circle" />} {labelOf(event)}
        </strong>
        <Values values={valuesOf(event)} />
      </td>
      <td className="event-subject">
        <Subject event={event} />
      </td>
      <td className="event-time">
        <Time value={event.createdAt} />
        <Values values={[event.ipAddress, event.browser]} />
      </td>
    </tr>
  );
}

export function EventTable({ events }: { events: AuditEvent[] }): ReactElement {
  return (
    <div className="event-table">
      <table aria-label="Events, newest first">
        <thead>
          <tr>
            <th scope="col">Who</th>
            <th scope="col">What</th>
            <th scope="col">To whom</th>
            <th scope="col">When and where</th>
          </tr>
        </thead>
        <tbody>
          {events.map((event) => (
            <EventRow key={event.id} event={event} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
