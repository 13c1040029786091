import type { AuditEvent, EventFilter } from '../../../contract/events.ts';
import { defineResource } from '../../shared/resource/resource.ts';

export const auditEvents = defineResource<AuditEvent[], EventFilter>('auditEvents');
export const eventTypes = defineResource<string[]>('eventTypes');
