import type { AuditEvent, EventFilter } from '../../../contract/events.ts';
import type { Answer, Api } from '../../shared/connectivity/api.ts';
import { queryOf } from './logFilter.ts';

export const listEvents = (api: Api, filter: EventFilter): Answer<AuditEvent[]> =>
  api.get(`/admin/events${queryOf({ ...filter, limit: '50' })}`);

export const exportEvents = (api: Api, filter: EventFilter): Answer<Blob> =>
  api.get(`/admin/events/export${queryOf(filter)}`, { blob: true });

export const listEventTypes = (api: Api): Answer<string[]> => api.get('/admin/event-types');
