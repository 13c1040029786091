import { describe, expect, jest, test } from '@jest/globals';
import { auditExportRequested } from '../../src/client/features/audit-log/audit-log.actions.ts';
import { auditEvents, eventTypes } from '../../src/client/features/audit-log/audit-log.reducer.ts';
import { auditLogFeature } from '../../src/client/features/audit-log/audit-log.saga.ts';
import { saveFile } from '../../src/client/shared/connectivity/saveFile.ts';
import { ADA } from '../support/client/fakeServer.ts';
import { testFailures, testLoad } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const filter = { user: 'a+b&c@example.test', type: '' };
const LIST = 'GET /admin/events?user=a%2Bb%26c%40example.test&limit=50';
const EXPORT = 'GET /admin/events/export?user=a%2Bb%26c%40example.test';

const start = (save = jest.fn()) =>
  startSagas(auditLogFeature, {
    as: ADA,
    stubs: [[saveFile, save]],
    routes: {
      [LIST]: [{ id: 'e1' }],
      [EXPORT]: () => new Response('time,type\r\n'),
      'GET /admin/event-types': ['user.created'],
    },
  });

testLoad(start, auditEvents, LIST, filter);
testLoad(start, eventTypes, 'GET /admin/event-types');

describe('exporting', () => {
  test('saves the events that match the filter', async () => {
    const save = jest.fn();
    expect(await start(save).dispatch(auditExportRequested(filter))).toEqual([]);
    const [[content, name]] = save.mock.calls;
    expect([await content.text(), name]).toEqual(['time,type\r\n', 'audit-log.csv']);
  });

  testFailures(start, auditExportRequested(filter), EXPORT);
});
