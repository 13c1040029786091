// The English `detail` of an activity entry, which released clients show as it is.
import type { AuditEvent, EventActor, EventData } from '../../../contract/events.ts';

const METHODS: Record<string, string> = {
  password: 'Password',
  authenticator_app: 'Authenticator app',
};

const REASONS: Record<string, string> = {
  replaced: 'in place of the earlier one',
  restored: 'as it was before',
};

/** The first of these that an event has is its detail. */
const SHOWN = [
  'provider',
  'method',
  'username',
  'email',
  'formerEmail',
  'accountName',
  'clientName',
  'browser',
  'role',
] as const;

/** A login method's name, for mails too. */
export function describeMethod({ method = '', provider, passkeyName, reason }: EventData): string {
  const name =
    passkeyName === undefined ? (provider ?? METHODS[method]) : `Passkey "${passkeyName}"`;
  return [name, REASONS[reason ?? '']].filter(Boolean).join(', ');
}

function describeValue({ type, data }: AuditEvent): string | undefined {
  if (type.startsWith('login_method.')) return describeMethod(data);
  if (data.method === 'email_code') return 'mailed code';
  return SHOWN.map((key) => data[key]).find((value) => value !== undefined);
}

function describeActor({ type, id, name }: EventActor, userId?: string): string | undefined {
  if (type === 'admin') return name ? `by admin ${name}` : 'by an admin';
  if (type === 'api_key') return `by the API key ${name}`;
  if (type === 'command_line') return 'from the command line';
  return name && id !== userId ? `by ${name}` : undefined;
}

/** For the list of the event's subject, as in "ROLE_EDITOR, by admin ada". */
export const detailForSubject = (event: AuditEvent): string | null =>
  [describeValue(event), describeActor(event.actor, event.subject?.id)]
    .filter(Boolean)
    .join(', ') || null;

/** For the list of the admin who acted, as in "deactivated bob". */
export const detailForAdmin = ({ subject, data }: AuditEvent, verb: string): string =>
  `${verb} ${subject?.name ?? data.clientName ?? data.keyName ?? 'a user who is now deleted'}`;
