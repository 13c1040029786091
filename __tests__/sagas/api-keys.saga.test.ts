import { describe, expect, test } from '@jest/globals';
import * as actions from '../../src/client/features/api-keys/api-keys.actions.ts';
import { apiKeys } from '../../src/client/features/api-keys/api-keys.reducer.ts';
import { apiKeysFeature } from '../../src/client/features/api-keys/api-keys.saga.ts';
import { locationChanged } from '../../src/client/shared/navigation/location.ts';
import { notifySuccess } from '../../src/client/shared/notifications/notifications.actions.ts';
import { ADA, held, refusal, reply } from '../support/client/fakeServer.ts';
import { testEmptyReply, testFailures, testLoad } from '../support/unit/failures.ts';
import { testProof } from '../support/unit/proof.ts';
import { startSagas } from '../support/unit/sagas.ts';

const listed = { id: 'k1', name: 'Billing' };
const created = { ...listed, key: 'only-once' };
const LIST = 'GET /admin/api-keys?limit=25';
const CREATE = 'POST /admin/api-keys';
const REVOKE = 'DELETE /admin/api-keys/k1';
const reloaded = [apiKeys.requested(), apiKeys.succeeded({ data: [listed] })];

const start = (routes) =>
  startSagas(apiKeysFeature, {
    as: ADA,
    given: [locationChanged({ pathname: '/admin/api-keys' }), apiKeys.requested()],
    routes: { [LIST]: [listed], [CREATE]: created, [REVOKE]: reply(204), ...routes },
  });

testLoad(start, apiKeys, LIST);

describe('creating a key', () => {
  const input = { name: 'Billing', readOnly: true, expiresInDays: 30 };
  const create = actions.keyCreateRequested(input);

  test('puts the key, and reloads the list', async () => {
    const sagas = start();
    expect(await sagas.dispatch(create)).toEqual([actions.keyCreated(created), ...reloaded]);
    expect(sagas.sent()).toEqual([[CREATE, input], [LIST]]);
  });

  test('does not store a key that arrives after the admin has left', async () => {
    const slow = held();
    const sagas = start({ [CREATE]: slow });
    await sagas.dispatch(create);
    await sagas.dispatch(locationChanged({ pathname: '/' }));
    slow.answer(created);
    await sagas.settle();
    expect(JSON.stringify(sagas.state())).toContain('You left before the new API key was shown.');
    expect(JSON.stringify([sagas.state(), sagas.actions])).not.toContain(created.key);
  });

  testProof(start, create, CREATE);
  testEmptyReply(start, create, CREATE);
  testFailures(start, create, CREATE);
});

describe('revoking a key', () => {
  const revoke = actions.keyRevokeRequested({ id: 'k1' });

  test.each([
    ['a key', reply(204)],
    ['a key that is already gone', refusal(404, 'Not Found')],
  ])('takes %s off the list', async (_title, answer) => {
    const sagas = start({ [REVOKE]: answer });
    expect(await sagas.dispatch(revoke)).toEqual([
      actions.keyRevoked({ id: 'k1' }),
      reloaded[0],
      notifySuccess('The key is revoked.'),
      reloaded[1],
    ]);
    expect(sagas.sent()).toEqual([[REVOKE], [LIST]]);
  });

  testFailures(start, revoke, REVOKE);
});
