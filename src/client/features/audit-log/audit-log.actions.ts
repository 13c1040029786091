import type { EventFilter } from '../../../contract/events.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export const auditExportRequested = defineRequest<EventFilter>('AUDIT_EXPORT__REQUESTED');
