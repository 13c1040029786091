import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { AuditEvent, EventActor } from '../../../../contract/events.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { auditLogPage } from '../logFilter.ts';
import { subjectNameOf } from './describeEvent.ts';

/** The end of an id is its random part, so it tells two deleted users apart. */
const shortId = (id: string): string => id.slice(-6);

function User({ id, name }: { id: string; name?: string }): ReactElement {
  if (name === undefined) {
    return (
      <Link className="fst-italic" to={auditLogPage({ user: id })}>
        Deleted user {shortId(id)}
      </Link>
    );
  }
  return (
    <Link to={`/admin/users/${encodeURIComponent(id)}`}>
      <bdi>{name}</bdi>
    </Link>
  );
}

const NAMELESS: Record<EventActor['type'], string> = {
  user: 'A user',
  admin: 'An admin',
  api_key: 'An API key',
  command_line: 'Command line',
  visitor: 'A visitor',
  system: 'The system',
};

export function Actor({ type, id, name }: EventActor): ReactElement {
  if (type === 'api_key' && name) {
    return (
      <>
        <Link to={auditLogPage({ user: id })}>
          <bdi>{name}</bdi>
        </Link>{' '}
        <Badge>API key</Badge>
      </>
    );
  }
  if (!id || (type !== 'user' && type !== 'admin')) {
    return <span className="text-body-secondary">{NAMELESS[type]}</span>;
  }
  return (
    <>
      <User id={id} name={name} /> {type === 'admin' && <Badge>Admin</Badge>}
    </>
  );
}

/** Renders nothing for what users did to themselves. */
export function Subject({ event }: { event: AuditEvent }): ReactElement | null {
  const { subject, actor } = event;
  if (!subject || subject.id === actor.id) return null;
  if (subject.type === 'user') return <User {...subject} />;
  return (
    <bdi>{subjectNameOf(event) ?? `${subject.type.replace('_', ' ')} ${shortId(subject.id)}`}</bdi>
  );
}
