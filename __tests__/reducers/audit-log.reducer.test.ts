import { auditEvents, eventTypes } from '../../src/client/features/audit-log/audit-log.reducer.ts';
import { testResource } from '../support/unit/reducers.ts';

testResource(auditEvents, {
  key: 'auditEvents',
  prefix: 'AUDIT_EVENTS',
  args: { user: 'ada' },
  data: [{ id: 'e1' }],
});
testResource(eventTypes, { key: 'eventTypes', prefix: 'EVENT_TYPES', data: ['user.created'] });
