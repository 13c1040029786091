import type {
  AuditEvent,
  EventActor,
  EventFilter,
  EventSubject,
} from '../../../contract/events.ts';
import { findEvents } from '../../features/audit-log/audit-log.service.ts';
import { withExistingData } from '../existing-data.ts';
import type { Format } from '../output.ts';
import { printList } from '../print-list.ts';

const describe = (party?: EventActor | EventSubject): string =>
  [party?.type, party?.name ?? party?.id].filter(Boolean).join(' ');

const cellsOf = (event: AuditEvent): string[] => [
  event.createdAt,
  event.type,
  event.action,
  describe(event.actor),
  describe(event.subject),
  event.ipAddress ?? '',
  event.detail ?? JSON.stringify(event.data),
];

export const list = (flags: EventFilter & Format): Promise<void> =>
  withExistingData(async (ctx) => printList(flags, await findEvents(ctx, flags), cellsOf));
