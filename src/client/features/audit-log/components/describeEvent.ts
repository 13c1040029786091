import type { AuditEvent } from '../../../../contract/events.ts';
import { EVENT_LABELS } from '../../activity/components/eventLabels.ts';

const LABELS = new Map(
  Object.entries({
    ...EVENT_LABELS,
    // Other actions read well as they are: `file_created` becomes "File created".
    user_imported: 'Users imported',
    member_updated: "Member's role changed",
    member_removed: 'Removed from an account',
    client_created: 'App added',
    client_updated: 'App changed',
    client_secret_rotated: "App's secret replaced",
    client_deleted: 'App removed',
    api_key_created: 'API key created',
    api_key_revoked: 'API key revoked',
  }),
);

const inWords = (code: string): string => code.replace(/[_.]/g, ' ');

export const labelOf = ({ action }: AuditEvent): string =>
  LABELS.get(action) ?? inWords(action).replace(/^./, (first) => first.toUpperCase());

/** The key of `data` that names each type of subject. */
const NAME_KEYS = new Map([
  ['account', 'accountName'],
  ['invitation', 'email'],
  ['file', 'fileName'],
  ['client', 'clientName'],
  ['api_key', 'keyName'],
]);

export function subjectNameOf({ subject, data }: AuditEvent): string | undefined {
  const name = (data as Record<string, unknown>)[NAME_KEYS.get(subject?.type ?? '') ?? ''];
  return subject?.name ?? (typeof name === 'string' ? name : undefined);
}

const IDS = ['userId', 'accountId', 'clientId'];
const CODES = ['method', 'reason'];
const NAMES = [
  'username',
  'email',
  'formerEmail',
  'role',
  'provider',
  'passkeyName',
  'browser',
  'count',
];

function describeValue(key: string, value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  if (key === 'readOnly') return value ? 'read-only' : 'full access';
  if (CODES.includes(key)) return inWords(text);
  return NAMES.includes(key) || [...NAME_KEYS.values()].includes(key) ? text : `${key}: ${text}`;
}

/** What the event holds besides its actor and subject. A fork's values come with their keys. */
export function valuesOf(event: AuditEvent): string[] {
  if (event.detail) return [event.detail];
  const shown = [...IDS, NAME_KEYS.get(event.subject?.type ?? '')];
  return Object.entries(event.data)
    .filter(([key]) => !shown.includes(key))
    .map(([key, value]) => describeValue(key, value));
}
